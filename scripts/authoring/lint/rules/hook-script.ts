import fs from 'node:fs';
import path from 'node:path';
import { tryGit } from '../../../git/git.js';
import { hooks } from '../examples.js';
import { hookCommands, type HookCommand } from '../model/hooks.js';
import { contains } from '../model/paths.js';
import { shellWords, type ShellWord } from '../model/shell-words.js';
import type { Workspace } from '../model/types.js';
import { spelt } from '../model/values.js';
import { faultOnDisk } from '../refs/fixes.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const INTERPRETER = /(^|\/)((ba|z)?sh|source|\.|node|bun|deno|npx|tsx|python[\d.]*|uv|ruby|perl|pwsh)$/;
/** Its lines are a command's input, such as the PowerShell half of a hook that serves both shells. */
const HERE_DOCUMENT = /(<<-? ?['"]?(\w{1,40})\b.{0,200})\n[^]{0,5000}?^\t*\2$/gm;
const script = '#!/bin/sh\necho ready\n';

export const rule: Rule = {
  id: 'hook-script',
  severity: 'error',
  description:
    'A hook whose script is missing, outside the plugin, ignored by git, or run directly without being executable. ' +
    "Also a plugin's script named by a relative path, because hooks run in the user's project.",
  fixable: true,
  given: hooks('SessionStart', '"${CLAUDE_PLUGIN_ROOT}/hooks/start.sh"'),
  bad: { 'hooks/start.sh': script },
  good: { 'hooks/start.sh': { text: script, savedAs: 'executable' } },
  *check(workspace) {
    for (const hook of hookCommands(workspace)) {
      const { owner, path: at, command, args } = hook;
      const words = args
        ? [command, ...args].map((text, index) => ({ text: spelt(text), isProgram: index === 0, isOutput: false }))
        : shellWords(command.replace(HERE_DOCUMENT, '$1'));
      for (const [index, word] of words.entries()) {
        const fault = word.isOutput ? undefined : faultOf(word, isRun(words, index), hook, workspace);
        if (fault)
          yield {
            file: owner.file,
            at: owner.valueAt(at),
            ...fault,
            cause: `${owner.file} ${fault.message}`,
            message: `${quoted(word.text)} ${fault.message}.`,
          };
      }
    }
  },
};

/** Whether the word is the program, or the script that an interpreter is given. What a script does with its arguments is unknown. */
function isRun(words: ShellWord[], index: number): boolean {
  const start = words.findLastIndex(({ isProgram }, at) => isProgram && at <= index);
  const [program = '', ...between] = words.slice(start, index).map(({ text }) => text);
  return start === index || (INTERPRETER.test(program) && between.every((word) => /^(run|tsx|-(?![ecp]$|-eval).*)$/.test(word)));
}

function faultOf(
  { text, isProgram }: ShellWord,
  isStarted: boolean,
  { plugin, command }: HookCommand,
  workspace: Workspace,
): Omit<Problem, 'file'> | undefined {
  const isProject = plugin.type === 'project';
  const isScript = isProgram || /\.(sh|bash|[cm]?[jt]s|py|rb|pl|ps1|cmd)$/.test(text);
  const [, variable, rest] = /^\$\{?CLAUDE_(PLUGIN_ROOT|PROJECT_DIR)\}?(\/[^$*?`{]+)$/.exec(text) ?? [];
  if (rest === undefined) {
    const isOwn =
      !isProject &&
      isScript &&
      isStarted &&
      /^[\w.].*\//.test(text) &&
      workspace.disk.has(path.resolve(plugin.dir, text)) &&
      !/\bcd\s/.test(command);
    return isOwn ? { message: "is looked for in the user's project", fix: 'Start it with "${CLAUDE_PLUGIN_ROOT}/".' } : undefined;
  }
  if ((variable === 'PROJECT_DIR') !== isProject || !isScript || rest.includes('/node_modules/')) return undefined;
  const file = path.resolve(isProject ? path.dirname(plugin.dir) : plugin.dir, `.${rest}`);
  if (!isProject && !contains(plugin.dir, file)) return { message: 'leaves the plugin', fix: 'Move the script into the plugin.' };
  const fault = faultOnDisk(file, 'file', workspace);
  // A command that first tests for the file expects that it may be absent.
  if (fault) return /(\[|\btest) +(! +)?-[efx] /.test(command) ? undefined : fault;
  if (!isProject && workspace.isGitIgnored(file)) return { message: 'is ignored by git', fix: 'Commit it.' };
  if (!isProgram || isExecutable(file)) return undefined;
  const autofix = process.platform === 'win32' ? undefined : { makeExecutable: file };
  return { message: 'is not executable', fix: 'Run `git add --chmod=+x` and `chmod +x` on it, or name its interpreter.', autofix };
}

/** Windows has no such bit, so there git's record is asked. */
function isExecutable(file: string): boolean {
  if (process.platform !== 'win32') return (fs.statSync(file).mode & 0o100) !== 0;
  return !tryGit(path.dirname(file), ['ls-files', '--stage', '--', path.basename(file)])?.startsWith('100644');
}
