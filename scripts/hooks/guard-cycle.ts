import path from 'node:path';
import { STATE_FILES, isOpen, loadCycle } from '../workflows/cycle/api.js';
import { userMessageSince } from '../agents/user-consent.js';
import { isInside, relativePath } from '../shared/workspace.js';
import { permission, type Handler } from './event.js';
import { filesWrittenBy } from './shell-writes.js';

/** Plans and settings are not the unit's source, and not Ring's records. */
const PLANNING_FILE = /^docs\/(PROJECT_RULES\.md$|pre-dev\/|refactor\/)|^\.ring\/(config\.json$|drafts\/)/;

/** Runs only in the conversation that runs the cycle, and in its agents. */
export const handle: Handler = ({ tool_name: tool, tool_input: input = {}, agent_id: agent, session_id, cwd }, root) => {
  if (!root) return undefined;
  const command = tool === 'Bash' ? (input.command ?? '') : '';
  if (agent && /(^|[;&|(]\s*)ring\s+cycle\s+(?!status|next|report)\w/m.test(command)) {
    return permission('deny', 'Only the orchestrator moves the cycle. Finish your work and give your answer.');
  }
  const files = (tool === 'Bash' ? filesWrittenBy(command) : [input.file_path ?? input.notebook_path ?? ''])
    .map((file) => path.resolve(cwd, file))
    .filter((file) => isInside(root, file))
    .map((file) => relativePath(root, file));
  const record = files.find(
    (file) => Object.values(STATE_FILES).includes(file) || (file.startsWith('.ring/') && !PLANNING_FILE.test(file)),
  );
  if (record) return permission('deny', `Only \`ring\` writes ${record}. Run \`ring cycle next\` for the next step.`);
  if (agent || files.length === 0) return undefined;
  const cycle = loadCycle(root, 'current-unit');
  // A pause frees the conversation only once the user has spoken: the model alone can pause.
  if (!cycle || !isOpen(cycle) || (cycle.pause && userMessageSince(root, session_id, cycle.pause.at))) return undefined;
  const source = files.find((file) => !PLANNING_FILE.test(file) && file !== cycle.source);
  if (!source) return undefined;
  return permission(
    'deny',
    `This conversation runs a cycle, so agents make the edits (${source}). Run \`ring cycle next\`. ` +
      'If the user wants this edit from you, run `ring cycle pause`, ask them to confirm, and end your turn.',
  );
};
