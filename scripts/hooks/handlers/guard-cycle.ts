import path from 'node:path';
import { STATE_FILES, isOpen, loadCycle } from '../../workflows/cycle/api.js';
import { userMessageSince } from '../../agents/user-consent.js';
import { fromShellPath } from '../../shared/real-path.js';
import { isInside, relativePath } from '../../shared/workspace.js';
import type { Decision, Handler } from '../events.js';
import { filesWrittenBy } from '../shell-writes.js';

/** Plans and settings are not the unit's source, and not Ring's records. */
const PLANNING_FILE = /^docs\/(PROJECT_RULES\.md$|pre-dev\/|refactor\/)|^\.ring\/(config\.json$|drafts\/)/i;

const deny = (reason: string): Decision => ({ kind: 'deny', reason });
/** Windows and macOS ignore letter case. */
const isSame = (file: string, other: string | undefined): boolean => file.toLowerCase() === other?.toLowerCase();

/** Runs only in the conversation that runs the cycle, and in its agents. */
export const handle: Handler<'shell' | 'edit'> = (event, root) => {
  const { agentId, session, cwd } = event;
  if (!root) return undefined;
  if (agentId && event.kind === 'shell' && /(^|[;&|(]\s*)ring\s+cycle\s+(?!status|next|report)\w/im.test(event.command))
    return deny('Only the orchestrator advances the cycle. Finish your work and give your answer.');
  const files = (event.kind === 'shell' ? filesWrittenBy(event.command, event.shell).map(fromShellPath) : event.files)
    .map((file) => path.resolve(cwd, file))
    .filter((file) => isInside(root, file))
    .map((file) => relativePath(root, file));
  const record = files.find(
    (file) => Object.values(STATE_FILES).some((state) => isSame(file, state)) || (/^\.ring\//i.test(file) && !PLANNING_FILE.test(file)),
  );
  if (record) return deny(`Only \`ring\` writes ${record}. Run \`ring cycle next\` for the next step.`);
  if (agentId || files.length === 0) return undefined;
  const cycle = loadCycle(root, 'current-unit');
  // A pause frees the conversation only once the user has spoken: the model alone can pause.
  if (!cycle || !isOpen(cycle) || (cycle.pause && userMessageSince(root, session, cycle.pause.at))) return undefined;
  const source = files.find((file) => !PLANNING_FILE.test(file) && !isSame(file, cycle.source));
  if (!source) return undefined;
  return deny(
    `This conversation runs a cycle, so agents make the edits (${source}). Run \`ring cycle next\`. ` +
      'If the user wants this edit from you, run `ring cycle pause`, ask them to confirm, and end your turn.',
  );
};
