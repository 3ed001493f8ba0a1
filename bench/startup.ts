// What Ring costs when it has little to do: an idle hook, and `ring cycle status` on a short and a long cycle.
import path from 'node:path';
import { saveCycle } from '../scripts/workflows/cycle/store.js';
import { expectDone, playUnit, startLibrary, taskFor } from '../tests/support/cycle.js';
import { REPO_ROOT, withScratch } from '../tests/support/project.js';
import { RING, medianMs, reportAgainst } from './measure.js';

const UNITS = 500;

/** A cycle whose last unit is in hand. One unit is really played, and its record stands for each finished one. */
async function cycleOf(units: number): Promise<string> {
  const player = await startLibrary({ 'tasks.md': taskFor('T-1', 'double') + taskFor('T-2', 'twice') }, '--mode', 'automatic');
  expectDone(await playUnit(player));
  const {
    units: [done, inHand],
    ...head
  } = player.state;
  if (!done || !inHand) throw new Error('The cycle has not two units.');
  const finished = Array.from({ length: units - 1 }, (_, index) => ({ ...done, id: `D-${index}`, task: `D-${index}` }));
  const all = [...finished, inHand];
  saveCycle(player.root, { ...head, units: all, tasks: all.map(({ task, title }) => ({ id: task, title })), current: finished.length });
  return player.root;
}

const ms = await withScratch(async () => {
  const [short, long] = [await cycleOf(1), await cycleOf(UNITS)];
  const event = {
    hook_event_name: 'PreToolUse',
    session_id: 'idle',
    cwd: short,
    tool_name: 'Edit',
    tool_input: { file_path: path.join(short, 'src', 'half.js') },
  };
  const status = [...RING, 'cycle', 'status'];
  return medianMs(
    {
      bare: { argv: [process.execPath, '-e', '0'] },
      hook: { argv: [process.execPath, path.join(REPO_ROOT, 'default', 'dist', 'hooks', 'entry.cjs')], input: JSON.stringify(event) },
      short: { argv: status, cwd: short },
      long: { argv: status, cwd: long },
    },
    61,
  );
});
console.log(`node -e 0: ${ms.bare.toFixed(1)} ms`);
reportAgainst('idle hook against node -e 0', ms.hook / ms.bare, 1.3);
reportAgainst('ring cycle status against node -e 0', ms.short / ms.bare, 2);
reportAgainst(`status on ${UNITS} units against one`, ms.long / ms.short, 2);
