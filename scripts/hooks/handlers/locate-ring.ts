import path from 'node:path';
import { foldersWith } from '../../shared/commands.js';
import { pluginRoot } from '../../shared/install.js';
import type { Handler } from '../events.js';
import { withProgramPath } from '../shell-calls.js';

/** Names `ring` by its path, for a client that puts no plugin on the PATH. */
export const handle: Handler<'shell'> = ({ command: line, shell }) => {
  const command = withProgramPath(line, path.join(pluginRoot, 'bin', 'ring'), foldersWith('command'), shell);
  return command === line ? undefined : { kind: 'rewrite-command', command };
};
