// Compares `ring release facts` with git and with a line-by-line reading of the diff that shares none of its code.
// Usage: npx tsx bench/release-facts.ts CORPUS [TAG…]   (each pair of neighbouring tags; by default every vX.Y.0)
import { execFileSync, spawnSync } from 'node:child_process';
import type { Facts } from '../scripts/workflows/release/facts.js';
import { RING, corpusArgument } from './measure.js';

const corpus = corpusArgument('npx tsx bench/release-facts.ts CORPUS [TAG…]');
const named = process.argv.slice(3);
const run = ([program = '', ...args]: string[]): string =>
  execFileSync(program, args, { cwd: corpus, encoding: 'utf8', maxBuffer: 1 << 30 });
const gitLines = (...args: string[]): string[] =>
  run(['git', ...args])
    .split('\n')
    .filter(Boolean);
const VARIABLE = /env:"(\w+)|(?:Getenv|LookupEnv)\w*\("(\w+)"|process\.env\.(\w+)/g;
const NOT_SHIPPED = /_test\.go$|\.(test|spec)\.\w+$|(^|\/)(tests?|e2e|__tests__)\//;

/** The names on added lines and on no removed line, and the reverse, that the other tag does not hold as a word in such files. */
function variablesInDiff(base: string, target: string): string[] {
  const paths = ['*.go', '*.ts', '*.tsx', '*.js', '*.env.example'];
  const seen = { '+': new Set<string>(), '-': new Set<string>() };
  let file = '';
  for (const line of gitLines('diff', '--no-renames', '-U0', `${base}...${target}`, '--', ...paths)) {
    if (line.startsWith('diff --git')) file = line.split(' b/')[1] ?? '';
    const [sign, code] = [line[0], line.slice(1).replace(/(^|\s)\/\/.*|^\s*\*.*/, '')];
    if ((sign !== '+' && sign !== '-') || NOT_SHIPPED.test(file)) continue;
    const matches = file.endsWith('.env.example') ? code.matchAll(/^(\w+)=/g) : code.matchAll(VARIABLE);
    for (const [, ...groups] of matches) seen[sign].add(groups.find(Boolean) ?? '');
  }
  const absentFrom = (ref: string, names: Set<string>): string[] => {
    const args = ['grep', '-o', '-w', '-F', ...[...names].flatMap((name) => ['-e', name]), ref, '--', ...paths];
    const hits = names.size === 0 ? [] : spawnSync('git', args, { cwd: corpus, encoding: 'utf8', maxBuffer: 1 << 30 }).stdout.split('\n');
    const present = new Set(
      hits
        .map((hit) => hit.split(':'))
        .filter(([, name = '']) => !NOT_SHIPPED.test(name))
        .map(([, , word]) => word),
    );
    return [...names].filter((name) => !present.has(name));
  };
  const start = gitLines('merge-base', base, target)[0] ?? base;
  return [
    ...absentFrom(start, seen['+']).map((name) => `added ${name}`),
    ...absentFrom(target, seen['-']).map((name) => `removed ${name}`),
  ];
}

const tags = named.length > 0 ? named : gitLines('tag', '--sort=v:refname').filter((tag) => /^v\d+\.\d+\.0$/.test(tag));
const totals = { ranges: 0, commits: 0, migrationFiles: 0, variables: 0, disagreements: 0 };
for (const [index, target] of tags.slice(1).entries()) {
  const base = tags[index] ?? '';
  const facts = JSON.parse(run([...RING, 'release', 'facts', base, target, '--json'])) as Facts;
  const commits = gitLines('rev-list', '--no-merges', `${base}..${target}`);
  const migrationFiles = gitLines(
    'diff',
    '--no-renames',
    '--name-only',
    `${base}...${target}`,
    '--',
    '*migrations/*.up.sql',
    '*migrations/*.down.sql',
  );
  const listed = facts.migrations.flatMap(({ file, down_file, previous_file }) => [
    file,
    down_file,
    previous_file,
    previous_file?.replace('.up.', '.down.'),
  ]);
  const variables = variablesInDiff(base, target);
  const disagreements = [
    ...(facts.target_sha === gitLines('rev-parse', `${target}^{commit}`)[0] &&
    facts.base_sha === gitLines('rev-parse', `${base}^{commit}`)[0]
      ? []
      : ['refs']),
    ...(facts.commits
      .map(({ sha }) => sha)
      .sort()
      .join() === commits.sort().join()
      ? []
      : ['commits']),
    ...migrationFiles.filter((file) => !listed.includes(file)),
    ...variables.filter((expected) => !facts.variables.some(({ change, name }) => expected === `${change} ${name}`)),
  ];
  console.log(
    `${base}..${target}: ${commits.length} commits, ${migrationFiles.length} migration files, ${variables.length} variables; missed: ${disagreements.join(', ') || 'none'}`,
  );
  totals.ranges++;
  totals.commits += commits.length;
  totals.migrationFiles += migrationFiles.length;
  totals.variables += variables.length;
  totals.disagreements += disagreements.length;
}
console.log(totals);
process.exitCode = totals.disagreements > 0 ? 1 : 0;
