import type { Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { withLock } from '../../shared/lock.js';
import { setLeftOutFiles } from '../../git/tree.js';
import { hooksRan } from '../../agents/hooks-seen.js';
import { currentSession } from '../../agents/user-consent.js';
import { projectRoot } from '../../shared/workspace.js';
import type { Progress } from './machine.js';
import { nextOf } from './next.js';
import { NONE_STARTED, statusOf } from './overview.js';
import { ownerOf, setOwner } from './owner.js';
import { commandOf, type Cycle } from './state.js';
import { isOpen, loadCycle, type Scope } from './store.js';

export function noCycle(scope: Scope): Refusal {
  return new Refusal(NONE_STARTED[scope]);
}

/** Runs a command that changes the open cycle: under its lock, and only from the terminal or the conversation that runs it. */
export async function changeCycle(
  cwd: string,
  scope: Scope,
  change: (root: string, cycle: Cycle) => Progress | Promise<Progress>,
  { takeOver = false } = {},
): Promise<Result> {
  const root = projectRoot(cwd);
  if (!loadCycle(root, 'current-unit', scope)) throw noCycle(scope);
  return withLock(root, scope, async () => {
    const cycle = loadCycle(root, 'whole', scope);
    if (!cycle) throw noCycle(scope);
    if (!isOpen(cycle))
      throw new Refusal(
        `The last ${scope === 'gate' ? 'run' : 'cycle'} is ${cycle.status}. Begin another with \`${commandOf(cycle)} start\`.`,
      );
    if (scope === 'cycle') {
      noteMissingHooks(root, cycle);
      claim(root, takeOver);
    }
    return resultOf(root, cycle, await change(root, cycle));
  });
}

function claim(root: string, takeOver: boolean): void {
  const [session, owner] = [currentSession(), ownerOf(root)];
  if (session === undefined || session === owner) return;
  if (owner !== undefined && !takeOver)
    throw new Refusal('Another conversation runs this cycle. If the user wants to go on here, `ring cycle resume` takes it over.');
  setOwner(root, session);
}

/** Not for the command that takes a cycle over: in a fresh clone, the hook had no `.ring/` to write in. */
function noteMissingHooks(root: string, { units, current }: Cycle): void {
  const [session, unit] = [currentSession(), units[current]];
  if (unit && session !== undefined && session === ownerOf(root) && !hooksRan(root, session)) unit.hooks_off = true;
}

/** What a saved state comes to. One that has ended lets go of the project here, after the save, so a crash between loses nothing. */
export function resultOf(root: string, cycle: Cycle, { lines, refused }: Progress): Result {
  const outer = cycle.kind === 'gate' && !isOpen(cycle) ? loadCycle(root, 'current-unit') : cycle;
  if (!outer || !isOpen(outer)) {
    setLeftOutFiles(root, []);
    setOwner(root, undefined);
  }
  const next = nextOf(root, cycle);
  return { text: [...lines, next.text].join('\n'), json: { ...statusOf(cycle), ...next, recorded: lines }, exitCode: refused ? 1 : 0 };
}
