// Reads YAML as Claude Code does, which is more forgiving than the spec. tests/lint/client.test.ts holds the two together.
import { CORE_SCHEMA, Type, YAMLException, load } from 'js-yaml';
import { isRecord } from '../../shared/validate.js';

const MAX_VALUES = 10_000;
/** Data only: no tag of this schema builds a function. Like the client, it drops a tag that it does not know. */
const schema = CORE_SCHEMA.extend([new Type('!', { kind: 'scalar', multi: true })]);

export type YamlResult = { data: Record<string, unknown>; repaired: boolean } | { error: string; line: number };

export function readYaml(text: string): YamlResult {
  const strict = attempt(text);
  const outcome = 'error' in strict ? attempt(text.split('\n').map(repairLine).join('\n')) : strict;
  if ('error' in outcome) return outcome;
  const data = outcome.value ?? {};
  if (!isRecord(data)) return { error: 'it is not a map of keys to values (a space must follow each colon)', line: 0 };
  if (isTooLarge(data)) return { error: `it expands to more than ${MAX_VALUES} values (an alias bomb or an alias loop)`, line: 0 };
  return { data, repaired: outcome !== strict };
}

function attempt(text: string): { value: unknown } | { error: string; line: number } {
  try {
    // `json` lets the last of two equal keys win.
    return { value: load(text, { schema, json: true }) };
  } catch (error) {
    return error instanceof YAMLException
      ? { error: error.reason, line: error.mark?.line ?? 0 }
      : { error: 'it nests too deeply', line: 0 };
  }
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
