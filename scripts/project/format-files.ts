import fs from 'node:fs';
import path from 'node:path';
import { readFromTree } from '../git/tree.js';
import { isFile } from '../shared/is-file.js';
import { oneLine } from '../shared/markdown.js';
import { asScript, runProcess } from '../shared/process.js';
import { relativePath } from '../shared/workspace.js';
import { isGenerated, isVendored } from './file-kinds.js';
import type { Package } from './package-format.js';
import { extensionOf, ownersOf } from './packages.js';

export interface FormatRequest {
  root: string;
  packages: Package[];
  files: string[];
  /** A snapshot or commit. A file that was not formatted there is left alone, or a small fix would rewrite all of it. */
  base?: string;
}

/** Runs each file's own formatter. A file that it cannot format stays as it is. */
export async function formatFiles({ root, packages, files, base }: FormatRequest): Promise<{ changed: string[]; problems: string[] }> {
  const changed: string[] = [];
  const problems = new Set<string>();
  for (const file of files) {
    const full = path.join(root, file);
    const [owner] = ownersOf(
      packages.filter(({ formatter }) => formatter?.extensions.includes(extensionOf(file))),
      file,
    );
    if (!owner?.formatter || isVendored(file) || !isFile(full) || fs.lstatSync(full).isSymbolicLink()) continue;
    const bytes = fs.readFileSync(full);
    const text = bytes.toString();
    if (isGenerated(file, text) || !bytes.equals(Buffer.from(text))) continue;
    const cwd = path.join(root, owner.dir);
    const words = owner.formatter.command.map((word) => word.replace('{file}', () => relativePath(cwd, full)));
    const format = async (input: string): Promise<string | undefined> => {
      const { argv, env } = asScript(cwd, words);
      const { outcome, exitCode, stdout, stderr } = await runProcess(argv, { cwd, env, input, timeoutMs: 60_000 });
      if (exitCode === 0) return stdout || input;
      problems.add(outcome === 'not-found' ? `${argv[0]} is not installed.` : `${argv[0]} cannot format ${file}: ${oneLine(stderr, 200)}`);
      return undefined;
    };
    const formatted = await format(text);
    if (formatted === undefined || formatted === text) continue;
    const before = base && readFromTree(root, base, file)?.toString();
    if (before && (await format(before)) !== before) continue;
    fs.writeFileSync(full, formatted);
    changed.push(file);
  }
  return { changed, problems: [...problems] };
}
