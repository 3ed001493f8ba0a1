import type { Edit } from './edit.js';
import type { DataPath, Located } from './json.js';
import type { Source } from './source.js';
import { readYaml } from './yaml.js';

/** One top-level key as it was typed. */
export interface Entry {
  key: string;
  at: number;
  valueAt: number;
  /** The value's text, with its continuation lines. */
  raw: string;
}

/** `absent`: none was meant. `misplaced`, `unclosed` and `foreign`: the client sees none. `dropped`: it sees one, and cannot parse it. */
export type FrontmatterState = 'read' | 'absent' | 'misplaced' | 'unclosed' | 'foreign' | 'dropped';

export interface Frontmatter extends Located {
  state: FrontmatterState;
  /** Where the fault that `state` names is. */
  faultAt: number;
  error?: string;
  /** It is not valid YAML, and the client reads it all the same. */
  repaired: boolean;
  entries: Entry[];
  yaml: string;
  yamlAt: number;
  bodyAt: number;
}

const OPENING = /^---[ \t]*\n/;
const ENTRY = /^(["']?)([^\s:#"'-][^:\n]{0,80}?)\1 {0,8}:(?=\s|$)[ \t]*(.*(?:\n+(?:[ \t]|- ).*)*)/gm;

export function readFrontmatter({ file, text }: Source): Frontmatter {
  const opening = OPENING.exec(text)?.[0];
  const yamlAt = opening?.length ?? 0;
  const closing = opening === undefined ? null : /^---.*\n?/m.exec(text.slice(yamlAt));
  const yaml = closing ? text.slice(yamlAt, yamlAt + closing.index) : '';
  const entries: Entry[] = [];
  for (let match = ENTRY.exec(yaml); match; match = ENTRY.exec(yaml)) {
    const [at, raw] = [yamlAt + match.index, match[3] ?? ''];
    entries.push({ key: match[2] ?? '', at, valueAt: at + match[0].length - raw.length, raw: raw.trimEnd() });
  }
  const entryOf = ([key]: DataPath): Entry | undefined => entries.findLast((entry) => entry.key === key);
  const keyAt = (path: DataPath): number => {
    const entry = entryOf(path);
    return entry && path.length > 1 ? entry.valueAt + offsetWithin(entry.raw, path.slice(1)) : (entry?.at ?? 0);
  };
  const valueAt = (path: DataPath): number => (path.length > 1 ? keyAt(path) : (entryOf(path)?.valueAt ?? 0));
  const bodyAt = closing ? yamlAt + closing.index + closing[0].length : 0;
  const empty = { file, data: {}, repaired: false, faultAt: 0, entries, yaml, yamlAt, bodyAt, keyAt, valueAt, replace: () => undefined };
  if (opening === undefined) return { ...empty, ...whyUnseen(text) };
  if (!closing) return { ...empty, state: 'unclosed' };
  const result = readYaml(yaml);
  if ('data' in result) return Object.assign(empty, result, { state: 'read' as const });
  const linesBefore = yaml.trimEnd().split('\n').slice(0, -1).slice(0, result.line);
  return { ...empty, state: 'dropped', error: result.error, faultAt: linesBefore.reduce((at, line) => at + line.length + 1, yamlAt) };
}

/** Follows keys and list items through a value's text, as far as they can be found. */
function offsetWithin(raw: string, path: DataPath): number {
  let at = 0;
  for (const step of path) {
    const rest = raw.slice(at);
    if (typeof step === 'string') {
      at += Math.max(0, rest.indexOf(`${step}:`));
      continue;
    }
    const indent = /^.*\n+([ \t]*)- /.exec(rest)?.[1];
    const item = indent === undefined ? undefined : [...rest.matchAll(new RegExp(`\n${indent}- +`, 'g'))][step];
    if (item) at += item.index + item[0].length;
  }
  return at;
}

function whyUnseen(text: string): Pick<Frontmatter, 'state' | 'faultAt'> {
  if (/^(---+[a-z]+|----+|\+\+\+)[ \t]*\n/i.test(text) || /^--- +[a-z]+ *\n/.test(text)) return { state: 'foreign', faultAt: 0 };
  const head = text.slice(0, 2000);
  const late = /^[ \t]*---[ \t]*\n(?=(?:[\w-]+:.*\n|[ \t].*\n)*?(?:name|description|paths):)/im.exec(head);
  const isNearTop = late !== null && !head.slice(0, late.index).includes('```');
  return isNearTop ? { state: 'misplaced', faultAt: late.index + late[0].indexOf('-') } : { state: 'absent', faultAt: 0 };
}

/** Puts a plain value in double quotes, so that it is read as typed. Undefined for any other kind of value. */
export function quoteValue({ raw, valueAt }: Entry): Edit | undefined {
  const value = raw.trimStart();
  if (/^(["'|>[{]|- )/.test(value)) return undefined;
  const start = valueAt + raw.length - value.length;
  return { start, end: start + value.length, text: `"${value.replace(/["\\]/g, '\\$&')}"` };
}
