import { oneLine } from '../../shared/markdown.js';
import { readFromTree } from '../../shared/tree.js';
import { relativePath } from '../../shared/workspace.js';
import type { UnitContext } from '../context.js';

/** Models miscount lines a little. */
const LINE_SLACK = 3;

/** Why a place that an agent cites is not in the tree. Undefined when it is. */
export function citationProblem(
  { root, tree }: UnitContext,
  { file, line, quote }: { file: string; line: number; quote?: string },
): string | undefined {
  const place = oneLine(`${file}:${line}`, 200);
  const lines = readFromTree(root, tree, relativePath(root, file))
    ?.toString()
    .replace(/\r?\n$/, '')
    .split('\n');
  if (!lines) return `${place} is cited, but there is no such file.`;
  if (line > lines.length) return `${place} is cited, but the file has ${lines.length} lines.`;
  if (quote === undefined) return undefined;
  const nearby = lines.slice(Math.max(0, line - 1 - LINE_SLACK), line + LINE_SLACK + quote.split('\n').length).join('');
  const squeeze = (text: string): string => text.replace(/\s+/g, '');
  return squeeze(nearby).includes(squeeze(quote)) ? undefined : `${place} does not hold the quoted code "${oneLine(quote, 80)}".`;
}
