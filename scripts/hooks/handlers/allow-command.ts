import path from 'node:path';
import { foldersWith, resolveCommand } from '../../shared/commands.js';
import { pluginRoot } from '../../shared/install.js';
import type { Handler } from '../events.js';
import { isPreApproved } from '../pre-approval.js';
import { literalCalls, withProgramPath } from '../shell-calls.js';

/** Skips the prompt for `ring` calls that their commands mark as pre-approved, alone or in a row. */
export const handle: Handler<'shell'> = async ({ command: line, shell, cwd }) => {
  // A plugin's bin/ is not on PowerShell's PATH.
  const rewritten = shell === 'powershell' ? withProgramPath(line, path.join(pluginRoot, 'bin', 'ring'), foldersWith('command')) : line;
  const command = rewritten === line ? undefined : rewritten;
  for (const [program, ...argv] of literalCalls(line, shell))
    if (program !== 'ring' || !(await needsNoPrompt(argv, cwd))) return command ? { kind: 'rewrite-command', command } : undefined;
  return { kind: 'allow', reason: "This ring command runs none of the project's code.", command };
};

async function needsNoPrompt(argv: string[], cwd: string): Promise<boolean> {
  const resolved = await resolveCommand(argv);
  const [first, ...more] = resolved?.args ?? argv;
  if (more.length === 0 && ['--help', '-h', '--version'].includes(first ?? '')) return true;
  return resolved !== undefined && 'run' in resolved.command && isPreApproved(resolved.command, resolved.args, cwd);
}
