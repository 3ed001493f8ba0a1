// Reads YAML as Claude Code does, which is more forgiving than the spec. tests/authoring/lint/client.test.ts holds the two together.
import { CORE_SCHEMA, Type, YAMLException, load } from 'js-yaml';
import { isRecord } from '../../../shared/validate.js';

const MAX_VALUES = 10_000;
/** Data only: no tag of this schema builds a function. Like the client, it drops a tag that it does not know. */
const schema = CORE_SCHEMA.extend([new Type('!', { kind: 'scalar', multi: true })]);

/** Stands in for a comma that opens a plain value. It is a noncharacter, so no real text has it. */
const COMMA = '\uFDD0';
/** Each costs one more parse. */
const MAX_OPENING_COMMAS = 50;

interface Failure {
  error: string;
  line: number;
}

/** `repaired`: it is not valid YAML, and the client reads it all the same. */
export type YamlResult = { data: Record<string, unknown>; repaired: boolean } | Failure;

export function readYaml(text: string): YamlResult {
  const plain = plainMap(text);
  if (plain) return { data: plain, repaired: false };
  const strict = attempt(text);
  const outcome = 'error' in strict ? attempt(text.split('\n').map(repairLine).join('\n')) : strict;
  if ('error' in outcome) return outcome;
  const data = outcome.value ?? {};
  if (!isRecord(data)) return { error: 'it is not a map of keys to values (a space must follow each colon)', line: 0 };
  if (isTooLarge(data)) return { error: `it expands to more than ${MAX_VALUES} values (an alias bomb or an alias loop)`, line: 0 };
  if (outcome.commas > 0) return { data: withCommas(data) as typeof data, repaired: true };
  return { data, repaired: outcome !== strict };
}

/** A key with one line of text that YAML can take for nothing else. */
const PLAIN_LINE =
  /^([a-z][a-z_-]*): (?:((?:(?!(?:true|false|null)$)[a-z]|\d+\.\d+\.)(?:[!-9;-~\u00A1-\u2027]| (?=[^\s#])|:(?=\S))*)|"([ !#-[\]-~\u00A1-\u2027]+)")$/i;

/** Most frontmatter is only such lines, and needs no parser. */
function plainMap(text: string): Record<string, string> | undefined {
  const data: Record<string, string> = {};
  for (const line of text.split('\n')) {
    if (line === '') continue;
    const match = PLAIN_LINE.exec(line);
    const value = match?.[2] ?? match?.[3];
    if (!match?.[1] || !value || /^(true|false|null)$/i.test(match[1])) return undefined;
    data[match[1]] = value;
  }
  return data;
}

function attempt(text: string, commas = 0): { value: unknown; commas: number } | Failure {
  try {
    // `json` lets the last of two equal keys win.
    return { value: load(text, { schema, json: true }), commas };
  } catch (error) {
    if (!(error instanceof YAMLException)) return { error: 'it nests too deeply', line: 0 };
    const { position = 0, line = 0 } = error.mark ?? {};
    // The spec lets no value start with a comma. The client does, except between brackets.
    const opensValue = text[position] === ',' && !error.reason.includes('expected the node content');
    if (!opensValue || commas === MAX_OPENING_COMMAS) return { error: error.reason, line };
    return attempt(text.slice(0, position) + COMMA + text.slice(position + 1), commas + 1);
  }
}

function withCommas(value: unknown): unknown {
  if (typeof value === 'string') return value.replaceAll(COMMA, ',');
  if (Array.isArray(value)) return value.map(withCommas);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map((entry) => entry.map(withCommas))) : value;
}

/** The client's second attempt: it quotes each one-line value with a special character, and turns leading tabs into spaces. */
function repairLine(line: string): string {
  const [, key, value] = /^([a-zA-Z_-]+):\s+(\S.*)$/.exec(line) ?? [];
  if (value === undefined) return line.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length));
  const isQuoted = /^(".*"|'.*')$/.test(value);
  const isList = value.startsWith('[') && value.endsWith(']') && !('error' in attempt(value));
  return isQuoted || isList || !/[{}[\]*&#!|>%@`]|: /.test(value) ? line : `${key}: ${JSON.stringify(value)}`;
}

function isTooLarge(data: unknown): boolean {
  const pending = [data];
  for (const value of pending) {
    for (const child of typeof value === 'object' && value !== null ? Object.values(value) : []) {
      if (pending.push(child) > MAX_VALUES) return true;
    }
  }
  return false;
}
