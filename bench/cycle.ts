// What Ring's own commands cost for two small fixes, against one run of the project's tests. The corpus is a Go module.
// The agents' part is played at once and is not timed. The fixes are in a package that this script adds to a clone.
import path from 'node:path';
import { Player, expectDone } from '../tests/support/cycle.js';
import { commitAll, git, run, withScratch, writeFiles, type Run } from '../tests/support/project.js';
import { corpusArgument, reportAgainst } from './measure.js';

const corpus = corpusArgument('npx tsx bench/cycle.ts GO_REPOSITORY');
const SUITE = ['go', 'test', '-count=1', './...'];

const source = (name: string, result: string): Record<string, string> => ({
  [`ringbench/${name.toLowerCase()}.go`]: `package ringbench\n\nfunc ${name}(n int) int {\n\treturn ${result}\n}\n`,
});
const testOf = (name: string): Record<string, string> => ({
  [`ringbench/${name.toLowerCase()}_test.go`]: `package ringbench\n\nimport "testing"\n\nfunc Test${name}(t *testing.T) {\n\tif got := ${name}(3); got != 6 {\n\t\tt.Fatalf("got %d, want 6", got)\n\t}\n}\n`,
});

async function seconds(steps: Record<string, () => Promise<Run>>): Promise<number> {
  const times = new Map<string, number>();
  for (const [name, step] of Object.entries(steps)) {
    const start = performance.now();
    expectDone(await step());
    times.set(name, (performance.now() - start) / 1000);
  }
  console.log([...times].map(([name, time]) => `${name} ${time.toFixed(1)} s`).join(', '));
  return [...times.values()].reduce((sum, time) => sum + time);
}

await withScratch(async (dir) => {
  const root = path.join(dir, 'project');
  git(dir, 'clone', '-q', corpus, root);
  writeFiles(root, { ...source('Double', 'n'), ...source('Twice', 'n') });
  commitAll(root, 'Add two bugs');
  const player = new Player(root, 'cycle', { env: { RING_MUTATION: undefined } });
  const suite = (): Promise<number> => seconds({ suite: () => run(root, SUITE) });
  const fix = async (name: string): Promise<number> => {
    let briefBytes = 0;
    const time = await seconds({
      start: () => player.run('quick', '--prompt', `${name}(3) should be 6`),
      red: () => player.work(testOf(name)),
      green: () => {
        briefBytes = Buffer.byteLength(player.briefText());
        return player.work(source(name, 'n * 2'), { criteria: { AC1: [`Test${name}`] } });
      },
      review: () => player.review(),
      commit: () => player.run('approve'),
    });
    if (player.state.status !== 'completed') throw new Error(`The fix stopped at ${player.state.step}.`);
    reportAgainst(`The engineer's brief for ${name}`, briefBytes / 1000, 3, ' KB');
    return time;
  };

  // The first run fills Go's build cache.
  await suite();
  const [before, first, second, after] = [await suite(), await fix('Double'), await fix('Twice'), await suite()];
  const once = (before + after) / 2;
  reportAgainst("Ring's commands for one fix", first / once, 2.5);
  reportAgainst("Ring's commands for a second fix", second / once, 1.5);
});
