import { count, oneLine, paragraphs, plain } from '../../../shared/markdown.js';
import type { PhaseRecord } from '../phases.js';
import { SECTIONS, type Facts, type SectionName } from './sections.js';

export const MAX_SUMMARY_BYTES = 6_000;
const MAX_OVERVIEW_BYTES = 24_000;
const MAX_NOTES = 6;
/** Room for a section's heading and its closing "… and N more". */
const SECTION_OVERHEAD = 120;

/** What each reviewer hunts, most useful first. */
export const REVIEWER_SECTIONS: Record<string, SectionName[]> = {
  'code-reviewer': ['dangling', 'lint', 'declarations', 'imports'],
  'business-logic-reviewer': ['declarations', 'callers', 'untested'],
  'security-reviewer': ['taint', 'securityLint', 'imports', 'contracts'],
  'test-reviewer': ['untested', 'removedTests', 'tested'],
  'nil-safety-reviewer': ['nil', 'contracts', 'callers'],
  'consequences-reviewer': ['dangling', 'contracts', 'callers'],
  'dead-code-reviewer': ['orphans', 'uncalled', 'unusedLint', 'dangling'],
  'performance-reviewer': ['callers', 'declarations'],
  'multi-tenant-reviewer': ['taint', 'declarations', 'callers'],
  'lib-commons-reviewer': ['imports', 'declarations'],
};
const GENERAL_SECTIONS: SectionName[] = ['dangling', 'taint', 'nil', 'lint', 'declarations', 'callers', 'untested', 'orphans'];

const size = (text: string): number => Buffer.byteLength(text) + 1;

function header({ scope }: Facts, phases: PhaseRecord[]): string {
  const files = scope?.files ?? [];
  const sum = (key: 'additions' | 'deletions'): number => files.reduce((total, file) => total + file[key], 0);
  const gaps = phases.flatMap(({ name, status, notes }) => {
    const isWhole = status === 'completed' || status === 'empty';
    const said = plain(oneLine(notes.join(' '), 250));
    return isWhole && !said ? [] : [`- ${name}${isWhole ? '' : ` (${status.replace('_', ' ')})`}${said && `: ${said}`}`];
  });
  const lead = `${count(files.length, 'file')} (+${sum('additions')} −${sum('deletions')}). These are leads from reading syntax: confirm each in the code. Silence proves nothing.`;
  return [lead, ...gaps.slice(0, MAX_NOTES)].join('\n');
}

/** Sections take a line each in turn, so that a long one cannot crowd out the others. */
function render(names: SectionName[], facts: Facts, phases: PhaseRecord[], maxBytes: number): string {
  const top = header(facts, phases);
  const sections = names
    .map((name) => ({ ...SECTIONS[name], all: SECTIONS[name].lines(facts), shown: [] as string[] }))
    .filter(({ all }) => all.length > 0);
  let room = maxBytes - size(top) - sections.length * SECTION_OVERHEAD;
  for (let open = sections; open.length > 0;) {
    open = open.filter(({ all, shown }) => {
      const line = shown.length < all.length ? `- ${all[shown.length]}` : undefined;
      if (line === undefined || size(line) > room) return false;
      room -= size(line);
      shown.push(line);
      return true;
    });
  }
  const blocks = sections.map(({ title, file, all, shown }) => {
    const more = all.length > shown.length ? [`- … and ${all.length - shown.length} more in ${file}`] : [];
    return [`### ${title}`, ...shown, ...more].join('\n');
  });
  return paragraphs(top, ...(blocks.length > 0 ? blocks : ['Nothing to list.']));
}

/** Takes `security-reviewer` or `ring:security-reviewer`. Any other reviewer gets a little of everything. */
export function summarise(reviewer: string, facts: Facts, phases: PhaseRecord[]): string {
  const name = reviewer.replace(/^.*:/, '');
  return render((Object.hasOwn(REVIEWER_SECTIONS, name) && REVIEWER_SECTIONS[name]) || GENERAL_SECTIONS, facts, phases, MAX_SUMMARY_BYTES);
}

export function overview(facts: Facts, phases: PhaseRecord[]): string {
  return `# Analysis of the change\n\n${render([...GENERAL_SECTIONS, 'uncalled', 'tested', 'imports'], facts, phases, MAX_OVERVIEW_BYTES - 100)}\n`;
}
