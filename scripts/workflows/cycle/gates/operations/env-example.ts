import { environmentReads, mayReadEnvironment } from '../../../../code/env-vars.js';
import { changedLines, readFromTree } from '../../../../git/tree.js';
import { isTestFile, isVendored } from '../../../../project/file-kinds.js';
import { shortList } from '../../../../shared/markdown.js';
import type { UnitContext } from '../../context.js';

/** The system sets these, not whoever deploys the service. */
const AMBIENT = new Set(['PATH', 'HOME', 'USER', 'PWD', 'SHELL', 'TERM', 'TMPDIR', 'HOSTNAME', 'CI']);

/** A commented-out assignment names its variable too, with no value: that is how optional ones are usually shown. */
export function parseEnvExample(file: string, text: string): { values: Map<string, string>; problems: string[] } {
  const values = new Map<string, string>();
  const problems: string[] = [];
  let openQuote: string | undefined;
  text.split('\n').forEach((line, index) => {
    if (openQuote) {
      if (line.includes(openQuote)) openQuote = undefined;
      return;
    }
    const [, comment, name, value = ''] = /^\s*(#+\s*)?(?:export\s+)?([A-Za-z_][\w.]*)\s*=\s*(.*)$/.exec(line) ?? [];
    if (name) values.set(name, comment ? (values.get(name) ?? '') : value.replace(/^(["'])(.*)\1.*|\s+#.*/, '$2'));
    else if (!/^\s*(#|$)/.test(line)) problems.push(`${file}:${index + 1}: expected NAME=value.`);
    if (!comment) openQuote = /^(["'])(?!.*\1)/.exec(value)?.[1];
  });
  return { values, problems: [...problems.slice(0, 3), ...(openQuote ? [`${file}: a ${openQuote} is never closed.`] : [])] };
}

/** Variables read on changed lines that the example lacks. A quick fix answers only for those that it starts to read. */
export async function missingVariables(context: UnitContext, example: string, named: Map<string, string>): Promise<string[]> {
  const { root, base, tree, cycle } = context;
  const readsIn = (side: string, file: string): ReturnType<typeof environmentReads> =>
    environmentReads(file, String(readFromTree(root, side, file) ?? ''));
  const isRead = (file: string): boolean => mayReadEnvironment(file) && !isTestFile(file) && !isVendored(file) && !file.endsWith('.sh');
  const missing = new Map<string, string>();
  for (const change of context.changes().filter(({ path, status }) => status !== 'deleted' && isRead(path))) {
    const reads = (await readsIn(tree, change.path)).filter(({ name }) => !named.has(name) && !AMBIENT.has(name));
    if (reads.length === 0) continue;
    const lines = new Set(changedLines(root, base, tree, change));
    const old = cycle.kind === 'quick' ? await readsIn(base, change.oldPath ?? change.path) : [];
    for (const { name, line } of reads)
      if (lines.has(line) && !old.some((read) => read.name === name)) missing.set(name, `${name} (${change.path}:${line})`);
  }
  return missing.size > 0 ? [`${example} must name variables that the change reads: ${shortList([...missing.values()], 40)}.`] : [];
}
