import { RingError } from '../../shared/errors.js';
import { headline } from './overview.js';
import { ownerOf } from './owner.js';
import { isOpen, loadCycle } from './store.js';

/** A few lines for a conversation that knows nothing of the cycle. Undefined when none is open. */
export function describeForNewContext(root: string, session: string): string | undefined {
  try {
    const cycle = loadCycle(root, 'current-unit');
    if (!cycle || !isOpen(cycle)) return undefined;
    const advice =
      ownerOf(root) === session
        ? 'This conversation runs it. Run `ring cycle next` and do what it says; agents make the edits.'
        : 'Leave it alone unless the user asks to go on: /ring:dev-cycle --resume.';
    return `A Ring cycle is open in this project. ${headline(cycle)}\n${advice}`;
  } catch (error) {
    if (error instanceof RingError) return `Ring: ${error.message}`;
    throw error;
  }
}
