// Task files in which a numbered box starts each piece of work: spec-kit's, OpenSpec's and Kiro's.
import { count, paragraphs, shortList } from '../../shared/markdown.js';
import { boxOf, linesOf, type Line } from './markdown-lines.js';
import type { Spec } from './spec-criteria.js';
import { TaskFileError, type PlacedTask, type TaskType, type Warn } from './task.js';

const NUMBERED = /^[*_]*(T\d+[a-z]?(?:[.-]\d+)?|\d+[a-z]?(?:\.\d+[a-z]?)*(?=[.)])|\d+[a-z]?(?:\.\d+[a-z]?)+)[.:)]?[*_]*:?\s+(.*)$/;
const LEADING_TAGS = /^(?:\[[^\]]{1,12}\]\s*)+/;
const GROUP_HEADING = /^\W*(\d+[a-z]?)[.)]\s+(.*)$/;
const STORY_HEADING = /^(?:\W*phase \d+\W+)?(?:user story |US)(\d+)\W*(.*?)\s*(?:\((?:priority|P\d).*)?$/i;

const ONLY_CHECKS =
  /^((final )?checkpoint|run |re-?run |verify |confirm |manually |audit |commit |(create|open) (a |the )?(PR|pull request) |ensure all tests|(final )?(verification|validation)$)/i;
const ONLY_TESTS =
  /^((write|add|create|update|extend) ([\w/-]+ ){0,3}|(unit|contract|integration|e2e|property|end-to-end) )?(tests?|testing)\b/i;
const DOCS =
  /^(document(ation)?|docs)\b(?! (upload|model|service))|^(update|write|add|create) (\S+ ){0,2}`?(readme|docs|documentation|changelog|jsdoc|\S+\.md)\b/i;
const SET_UP = /^(phase [\d.]+\W+)?(project )?set ?up\b(?! \w)|^(set ?up|initiali[sz]e|create) (the )?([\w.+-]+ ){0,2}project\b|^install /i;

/** One task to be: a box with what is under it, or a heading with its boxes. */
interface Entry {
  id: string;
  title: string;
  line: number;
  section: string;
  lines: Line[];
  /** Whether each of its boxes is ticked. */
  ticks: boolean[];
}

export function parseChecklist(source: string, file: string, warn: Warn, spec: Spec): PlacedTask[] {
  const lines = linesOf(source, file);
  const all = entriesIn(spec.files.some((name) => /(^|\/)proposal\.md$/.test(name)) ? withNumberedGroups(lines) : lines, warn);
  if (all.length === 0) return [];
  const done = all.filter(({ ticks }) => ticks.every(Boolean));
  const open = withStepsFoldedIn(
    all.filter((entry) => !done.includes(entry)),
    warn,
  );
  if (open.length === 0) throw new TaskFileError({ file, line: 1 }, 'nothing is left to build: each task is ticked, or only runs checks.');
  if (done[0])
    warn(done[0].line, `${count(done.length, 'ticked task is', 'ticked tasks are')} left out: ${shortList(done.map(({ id }) => id))}.`);

  const ids = new Set(open.map(({ id }) => id));
  const tasks = open.map((entry): PlacedTask => {
    const text = entry.lines
      .map((line) => line.text)
      .join('\n')
      .replace(/\n-{3,}\s*$/, '')
      .replace(/^\n+|\s+$/g, '');
    const named = /\(depends on ([^)]*)\)/i.exec(entry.title)?.[1]?.match(/T\d+[a-z]?|\d+(?:\.\d+)*/g) ?? [];
    const files = [
      ...new Set([...`${entry.title}\n${text}`.matchAll(/(?<=^|[\s`(])[\w.@-]+(?:\/[\w.@-]+)+\.[a-z]{1,5}\b/g)].map(([name]) => name)),
    ];
    const type = typeOf(entry);
    return {
      ...{
        id: entry.id,
        title: entry.title,
        file,
        line: entry.line,
        subtasks: [],
        ...(type && { type }),
        ...(files.length > 0 && { files }),
      },
      description: paragraphs(text, spec.files.length > 0 && `The plan's other documents: ${spec.files.join(', ')}.`),
      acceptance_criteria: [],
      // One that is ticked, or a step of another task, has come before by the file's order.
      depends_on: named.filter((id) => ids.has(id) && id !== entry.id),
    };
  });
  giveCriteria(tasks, spec, warn);
  return tasks;
}

/** Many OpenSpec changes number nothing. Their headings are still the groups. */
function withNumberedGroups(lines: Line[]): Line[] {
  if (lines.some((line) => GROUP_HEADING.test(line.heading?.title ?? '') || NUMBERED.test(boxOf(line)?.text ?? ''))) return lines;
  let number = 0;
  return lines.map((line) =>
    line.heading?.level === 2 ? { ...line, heading: { level: 2, title: `${++number}. ${line.heading.title}` } } : line,
  );
}

function entriesIn(lines: Line[], warn: Warn): Entry[] {
  const entries: Entry[] = [];
  const strays: Line[] = [];
  let section = '';
  let group: { entry: Entry; level: number } | undefined;
  let item: { entry: Entry; indent: number } | undefined;
  for (const line of lines) {
    if (line.heading) {
      const { level, title } = line.heading;
      item = undefined;
      if (group && level <= group.level) group = undefined;
      if (!group) {
        if (level <= 2) section = title;
        const [, story, storyTitle] = STORY_HEADING.exec(title) ?? [];
        const [, number, groupTitle] = GROUP_HEADING.exec(title) ?? [];
        const id = story ? `US${story}` : number;
        const entry = id && { id, title: storyTitle || groupTitle || title, line: line.number, section: '', lines: [], ticks: [] };
        if (entry) group = { entry, level };
        continue;
      }
    }
    const box = boxOf(line);
    const [, id, rest = ''] = NUMBERED.exec(box?.text ?? '') ?? [];
    if (box?.oddMark) warn(line.number, `Ring does not know the mark [${box.oddMark}], so this counts as not done.`);
    if (group && box && group.entry.ticks.length === 0) entries.push(group.entry);
    const isWithinItem = item && box && (box.indent > item.indent || id?.startsWith(`${item.entry.id}.`));
    if (!group && box && !isWithinItem) {
      const title = rest.replace(LEADING_TAGS, '').replaceAll('**', '');
      item =
        id && title ? { entry: { id, title, line: line.number, section, lines: [], ticks: [box.ticked] }, indent: box.indent } : undefined;
      if (item) entries.push(item.entry);
      else strays.push(line);
      continue;
    }
    if (item && !box && !line.literal && /^[^\s-]/.test(line.text)) item = undefined;
    const holder = (group ?? item)?.entry;
    holder?.lines.push(line);
    // A ticked box stands for those under it, which may be optional.
    if (box && (group || !holder?.ticks[0])) holder?.ticks.push(box.ticked);
  }
  if (entries.length > 0)
    for (const { number } of strays) warn(number, 'this checkbox has no number and is outside any task, so it is not used.');
  return entries;
}

/** A unit writes its own tests, and the gates run them. So an entry that does only that is a step of its neighbour. */
function withStepsFoldedIn(entries: Entry[], warn: Warn): Entry[] {
  const isStep = ({ title }: Entry): boolean => ONLY_CHECKS.test(title) || ONLY_TESTS.test(title);
  const kept: Entry[] = [];
  for (const entry of entries) {
    const host = kept.findLast((other) => other.section === entry.section && !typeOf(other));
    const testsWhatIsBuilt = ONLY_TESTS.test(entry.title) && !/tests? first|TDD/i.test(entry.section);
    if (!isStep(entry) || (!host && testsWhatIsBuilt)) kept.push(entry);
    else if (host) host.lines.push({ text: `- [ ] ${entry.id} ${entry.title}`, number: entry.line, literal: false }, ...entry.lines);
    else warn(entry.line, `${entry.id} is left out: each task writes its own tests first, and the gates run them.`);
  }
  return kept;
}

function typeOf({ title, section }: Entry): TaskType | undefined {
  if (DOCS.test(title)) return 'docs';
  if (/^(refactor|(code )?clean ?up|remove duplication)/i.test(title)) return 'refactor';
  return SET_UP.test(title) || SET_UP.test(section) || ONLY_TESTS.test(title) ? 'chore' : undefined;
}

/** A criterion that several tasks cite can be proven only by the last of them. */
function giveCriteria(tasks: PlacedTask[], { cited, scenarios }: Spec, warn: Warn): void {
  const given = new Set<string>();
  // Tasks that change behaviour choose first.
  for (const task of [...tasks.filter(({ type }) => type), ...tasks.filter(({ type }) => !type)].reverse()) {
    const lists = [...(task.description ?? '').matchAll(/requirements?:?[*_]*\s+(\d[\d., ]*)/gi)];
    const numbers = [...new Set(lists.flatMap(([, list = '']) => list.match(/\d+(?:\.\d+)?/g) ?? []))];
    if (numbers.length > 0) task.requirements = numbers;
    const unknown = numbers.filter((number) => !cited.has(number));
    if (unknown.length > 0) warn(task.line, `${task.id} cites ${shortList(unknown)}, which no requirements.md beside this file has.`);
    const own = task.id.startsWith('US') ? (cited.get(task.id) ?? independentTestOf(task)) : [];
    const texts = [...own, ...(task.type ? [] : [...numbers.flatMap((number) => cited.get(number) ?? []), ...scenarios])];
    task.acceptance_criteria = [...new Set(texts)].filter((text) => !given.has(text));
    for (const text of texts) given.add(text);
  }
}

function independentTestOf({ description = '' }: PlacedTask): string[] {
  return /^\W*independent test\W*:[*_]*[ \t]*(\S.*)$/im.exec(description)?.slice(1) ?? [];
}
