// ring lint against skill-check on one marketplace, against itself on one ten times the size, and against an edit in the language server.
import fs from 'node:fs';
import path from 'node:path';
import { openEditor } from '../tests/support/language-client.js';
import { withScratch } from '../tests/support/project.js';
import { RING, corpusArgument, medianMs, peakMegabytes, reportAgainst, type Subject } from './measure.js';

const COPIES = 10;
const ROUNDS = 15;
const INDEX = '.claude-plugin/marketplace.json';

interface Index {
  plugins: { name: string; source: unknown }[];
}

/** One marketplace that lists every plugin ten times, each copy under a name of its own. */
function enlarge(corpus: string, target: string): void {
  const index = JSON.parse(fs.readFileSync(path.join(corpus, INDEX), 'utf8')) as Index;
  const names = new RegExp(`(?<![\\w-])(${index.plugins.map(({ name }) => name).join('|')})(?=::?[a-z])`, 'g');
  const plugins = Array.from({ length: COPIES }, (_, copy) => {
    const dir = path.join(target, `copy-${copy}`);
    fs.cpSync(corpus, dir, { recursive: true, verbatimSymlinks: true, filter: (file) => !/[\\/]\.git$|marketplace\.json$/.test(file) });
    for (const entry of fs.readdirSync(dir, { recursive: true, withFileTypes: true }).filter((item) => item.isFile())) {
      const file = path.join(entry.parentPath, entry.name);
      const rewrite = (pattern: RegExp): void => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(pattern, `$&-${copy}`));
      if (entry.name === 'plugin.json') rewrite(/"name": *"[^"]+/);
      else if (entry.name.endsWith('.md')) rewrite(names);
    }
    return index.plugins.map(({ name, source, ...rest }) => {
      return {
        ...rest,
        name: `${name}-${copy}`,
        source: typeof source === 'string' ? `./${path.posix.join(`copy-${copy}`, source)}` : source,
      };
    });
  });
  fs.mkdirSync(path.dirname(path.join(target, INDEX)));
  fs.writeFileSync(path.join(target, INDEX), JSON.stringify({ ...index, plugins: plugins.flat() }, null, 2));
}

/** The median time from an edit of a skill to its findings. Each edit adds a dead link, so that each answer differs. */
async function editMs(corpus: string): Promise<number> {
  const skills = fs.readdirSync(corpus, { recursive: true, encoding: 'utf8' }).filter((file) => path.basename(file) === 'SKILL.md');
  const skill = skills.sort()[skills.length >> 1] ?? '';
  const editor = await openEditor(corpus);
  const text = fs.readFileSync(path.join(corpus, skill), 'utf8');
  const times: number[] = [];
  await editor.type(skill, text);
  for (let edit = 0; edit < 3 * ROUNDS; edit++) {
    const start = performance.now();
    const diagnostics = await editor.type(skill, `${text}\n[a](gone-${edit}.md)\n`);
    times.push(performance.now() - start);
    if (!JSON.stringify(diagnostics).includes(`gone-${edit}.md`)) throw new Error(`The edit of ${skill} gave no finding.`);
  }
  editor.server.kill();
  return times.sort((a, b) => a - b)[times.length >> 1] ?? NaN;
}

const corpus = corpusArgument('npx tsx bench/lint.ts MARKETPLACE');
await withScratch(async (large) => {
  enlarge(corpus, large);
  const lintIn = (cwd: string): Subject => ({ argv: [...RING, 'lint', '.'], cwd, exitCodes: [0, 1] });
  const skillCheck = fs.realpathSync(path.join(import.meta.dirname, '..', 'node_modules', '.bin', 'skill-check'));
  const rival = {
    argv: [process.execPath, skillCheck, 'check', '.', '--no-security-scan', '--no-installs'],
    cwd: corpus,
    exitCodes: [0, 1],
  };
  const times = medianMs({ rival, ring: lintIn(corpus), large: lintIn(large) }, ROUNDS);
  console.log(
    `skill-check ${times.rival.toFixed(0)} ms, ring lint ${times.ring.toFixed(0)} ms, at ten times the size ${times.large.toFixed(0)} ms`,
  );
  reportAgainst('ring lint against skill-check', times.ring / times.rival, 1.3);
  reportAgainst('An edit against a cold run', (await editMs(corpus)) / times.ring, 0.1);
  reportAgainst('Ten times the size', times.large / times.ring, 12);
  console.log(`Peak memory: skill-check ${peakMegabytes(rival).toFixed(0)} MB, ring lint ${peakMegabytes(lintIn(corpus)).toFixed(0)} MB`);
  reportAgainst('Peak memory at ten times the size', peakMegabytes(lintIn(large)), 500, ' MB');
});
