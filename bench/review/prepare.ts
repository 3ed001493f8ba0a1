// Makes a repository for each case of the review benchmark, from clones at CLONES/OWNER/NAME.
// Each has two commits, the change and its parent, so that a reader cannot see the later fix.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

interface Case {
  repository: string;
  commit: string;
}

const [clones, out] = process.argv.slice(2).map((dir) => path.resolve(dir));
if (!clones || !out) {
  console.error('Usage: npx tsx bench/review/prepare.ts CLONES OUT');
  process.exit(2);
}

const git = (dir: string, ...args: string[]): string => execFileSync('git', ['-C', dir, ...args], { encoding: 'utf8' }).trim();
const cases = JSON.parse(fs.readFileSync(path.join(import.meta.dirname, 'cases.json'), 'utf8')) as Case[];

for (const { repository, commit } of cases) {
  const dir = path.join(out, `${path.basename(repository)}-${commit.slice(0, 7)}`);
  fs.mkdirSync(dir, { recursive: true });
  git(dir, 'init', '-q');
  git(dir, 'fetch', '-q', '--depth=2', '--no-tags', path.join(clones, repository), commit);
  git(dir, 'checkout', '-q', '-B', 'change', commit);
  git(dir, 'branch', '-f', 'main', 'HEAD^');
  console.log(`${path.basename(dir)}: ${git(dir, 'diff', '--shortstat', 'main')}`);
}
