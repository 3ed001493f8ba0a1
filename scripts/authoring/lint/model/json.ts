import type { Node, ParseError } from 'jsonc-parser';
import { messageOf } from '../../../shared/errors.js';
import { isRecord } from '../../../shared/validate.js';
import { oncePer } from '../caches.js';
import { jsoncPackage } from '../packages.js';
import type { Edit } from './edit.js';
import type { Source } from './source.js';

export type DataPath = (string | number)[];

/** Data that knows where in its file each part stands: a JSON file, or a Markdown file's frontmatter. */
export interface Located {
  file: string;
  data: Record<string, unknown>;
  /** The offset of the value at this path, or of the nearest one above it. */
  valueAt(path: DataPath): number;
  keyAt(path: DataPath): number;
  /** The edit that gives this string a new value, where that can be done in place. */
  replace(path: DataPath, value: string): Edit | undefined;
}

export interface JsonFile extends Located {
  source: Source;
  /** Why `data` is empty. */
  error?: { message: string; at: number };
}

export const jsonTree = oncePer(({ text }: Source): { root?: Node; errors: ParseError[] } => {
  const { parseTree } = jsoncPackage();
  const errors: ParseError[] = [];
  try {
    return { root: parseTree(text, errors, { disallowComments: true }), errors };
  } catch {
    // Nested too deeply for the parser's stack. Findings then point at the first line.
    return { errors };
  }
});

export function readJsonFile(source: Source): JsonFile {
  const exactly = (path: DataPath): Node | undefined => {
    const { root } = jsonTree(source);
    return root && jsoncPackage().findNodeAtLocation(root, [...path]);
  };
  const nearest = (path: DataPath): Node | undefined => exactly(path) ?? (path.length > 0 ? nearest(path.slice(0, -1)) : undefined);
  return {
    file: source.file,
    source,
    ...parse(source),
    valueAt: (path) => nearest(path)?.offset ?? 0,
    keyAt(path) {
      const node = nearest(path);
      return (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
    },
    replace(path, value) {
      const node = exactly(path);
      return node && { start: node.offset, end: node.offset + node.length, text: JSON.stringify(value) };
    },
  };
}

function parse(source: Source): Pick<JsonFile, 'data' | 'error'> {
  try {
    const data: unknown = JSON.parse(source.text);
    return isRecord(data) ? { data } : { data: {}, error: { message: 'the top level is not an object', at: 0 } };
  } catch (error) {
    const message = messageOf(error).replace(/ in JSON at position.*|, (\.\.\.)?".*/s, '');
    return { data: {}, error: { message, at: jsonTree(source).errors[0]?.offset ?? 0 } };
  }
}

/** The part of `whole` at this path, such as one entry of a marketplace. */
export function partOf(whole: Located, prefix: DataPath, data: Record<string, unknown>): Located {
  return {
    file: whole.file,
    data,
    valueAt: (path) => whole.valueAt([...prefix, ...path]),
    keyAt: (path) => whole.keyAt([...prefix, ...path]),
    replace: (path, value) => whole.replace([...prefix, ...path], value),
  };
}

/** The items of a field that takes one value or a list, each with its path. */
export function itemsOf(value: unknown, path: DataPath): { value: unknown; path: DataPath }[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value.map((item: unknown, index) => ({ value: item, path: [...path, index] })) : [{ value, path }];
}

export function textField({ data }: Pick<Located, 'data'>, key: string): string | undefined {
  const value = data[key];
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}
