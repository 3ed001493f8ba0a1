import { distance, findQuote } from '../../review/api.js';
import { oneLine } from '../../../shared/markdown.js';
import { readFromTree } from '../../../git/tree.js';
import { relativePath } from '../../../shared/workspace.js';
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
  const [nearest] = findQuote(lines.join('\n'), quote, line);
  return nearest && distance(nearest, line) <= LINE_SLACK
    ? undefined
    : `${place} does not contain the quoted code "${oneLine(quote, 80)}".`;
}
