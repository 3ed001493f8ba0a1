import { oneLine, paragraphs, plain } from '../../../shared/markdown.js';
import type { PhaseRecord } from '../phases.js';
import { SECTIONS, type Facts, type SectionName } from './sections.js';

export const MAX_SUMMARY_BYTES = 6_000;
const MAX_OVERVIEW_BYTES = 24_000;
const MAX_NOTES = 6;
/** Room for a section's heading and its closing "… and N more". */
const SECTION_OVERHEAD = 120;

const CAVEAT = 'Found from syntax alone, so the lists may be incomplete. Confirm each item in the code.';

/** What each reviewer looks for, most useful first. */
export const REVIEWER_SECTIONS: Record<string, SectionName[]> = {
  'code-reviewer': ['dangling', 'nil', 'lint'],
  'business-logic-reviewer': ['callers', 'untested'],
  'security-reviewer': ['taint', 'securityLint'],
  'test-reviewer': ['untested', 'tested'],
  'nil-safety-reviewer': ['nil', 'callers'],
  'consequences-reviewer': ['dangling', 'callers'],
  'dead-code-reviewer': ['orphans', 'uncalled', 'unusedLint', 'dangling'],
  'performance-reviewer': ['callers'],
  'multi-tenant-reviewer': ['taint', 'callers'],
  'lib-commons-reviewer': [],
};
const GENERAL_SECTIONS: SectionName[] = ['dangling', 'taint', 'nil', 'lint', 'callers', 'untested', 'orphans'];

const size = (text: string): number => Buffer.byteLength(text) + 1;

/** What was left out. */
function gaps(phases: PhaseRecord[]): string {
  const lines = phases.flatMap(({ name, status, notes }) => {
    const isWhole = status === 'completed' || status === 'empty';
    const said = plain(oneLine(notes.join(' '), 250));
    return isWhole && !said ? [] : [`- ${name}${isWhole ? '' : ` (${status.replace('_', ' ')})`}${said && `: ${said}`}`];
  });
  return lines.slice(0, MAX_NOTES).join('\n');
}

/** Sections take a line each in turn, so that a long one cannot crowd out the others. */
function render(names: SectionName[], facts: Facts, phases: PhaseRecord[], maxBytes: number): string {
  const top = gaps(phases);
  const sections = names
    .map((name) => ({ ...SECTIONS[name], all: SECTIONS[name].lines(facts), shown: [] as string[] }))
    .filter(({ all }) => all.length > 0);
  let room = maxBytes - size(top) - size(CAVEAT) - 2 - sections.length * SECTION_OVERHEAD;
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
  return paragraphs(blocks.length > 0 ? CAVEAT : 'Nothing found beyond what the diff shows.', top, ...blocks);
}

/** Takes `security-reviewer` or `ring:security-reviewer`. Any other reviewer gets a little of everything. */
export function summarise(reviewer: string, facts: Facts, phases: PhaseRecord[]): string {
  const name = reviewer.replace(/^.*:/, '');
  return render((Object.hasOwn(REVIEWER_SECTIONS, name) && REVIEWER_SECTIONS[name]) || GENERAL_SECTIONS, facts, phases, MAX_SUMMARY_BYTES);
}

export function overview(facts: Facts, phases: PhaseRecord[]): string {
  return `# Analysis of the change\n\n${render([...GENERAL_SECTIONS, 'uncalled', 'tested'], facts, phases, MAX_OVERVIEW_BYTES - 100)}\n`;
}
