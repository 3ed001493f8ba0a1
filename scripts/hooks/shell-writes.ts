import type { Shell } from '../shared/command-line.js';

const WORD = /'[^']*'|"[^"]*"|>>?|[;&|\n()]|[^\s'";&|()>]+/g;

/**
 * The files that a command line plainly writes: by a redirect, `tee`, `sed -i`, `cp`, `mv` or `rm`, or their
 * PowerShell counterparts. This catches the usual way round a refused edit. It is not a sandbox.
 */
export function filesWrittenBy(commandLine: string, shell: Shell = 'posix'): string[] {
  const withoutHeredocs = commandLine
    .replace(/@(['"])\r?\n[^]*?\n\1@/g, "''")
    .replace(/<<-?\s*['"]?(\w+)['"]?([^\n]*)\n[^]*?\n\s*\1(?=\n|$)/g, '$2');
  const written: string[] = [];
  let words: string[] = [];
  let redirected = false;
  for (const token of [...(withoutHeredocs.replace(/\d?>&\d/g, '').match(WORD) ?? []), ';']) {
    if (token.startsWith('>')) redirected = true;
    else if (/^[;&|\n()]$/.test(token)) {
      // After a `cd` the paths are relative to somewhere else.
      if (words[0] === 'cd' && /^(\/tmp|~|\$)/.test(words[1] ?? '')) break;
      written.push(...(shell === 'powershell' ? cmdletWrites(words) : operandsWritten(words)));
      words = [];
    } else {
      (redirected ? written : words).push(token.replace(/^(['"])(.*)\1$/s, '$2'));
      redirected = false;
    }
  }
  return written.filter((file) => file && !/^[$~]/.test(file)).map((file) => (shell === 'powershell' ? file.replaceAll('\\', '/') : file));
}

function operandsWritten([program = '', ...args]: string[]): string[] {
  const operands = args.filter((arg) => !arg.startsWith('-'));
  if (['tee', 'rm', 'mv'].includes(program)) return operands;
  const editsInPlace = ['sed', 'perl'].includes(program) && args.some((arg) => /^(-[a-zA-Z]*i|--in-place)/.test(arg));
  return program === 'cp' || editsInPlace ? operands.slice(-1) : [];
}

const WRITES_FIRST =
  /^(set-content|add-content|clear-content|out-file|new-item|tee-object|remove-item|rename-item|ac|ni|tee|rm|ri|del|erase|ren)$/i;
const MOVES = /^(move-item|mv|mi|move)$/i;
const COPIES = /^(copy-item|cp|cpi|copy)$/i;
const SWITCH = /^-(force|recurse|append|nonewline|noclobber|passthru|confirm.*)$/i;

function cmdletWrites([cmdlet = '', ...args]: string[]): string[] {
  const named = (parameter: RegExp): string | undefined => args.find((_, index) => parameter.test(args[index - 1] ?? ''));
  const isValue = (index: number): boolean => (args[index - 1] ?? '').startsWith('-') && !SWITCH.test(args[index - 1] ?? '');
  const operands = args.filter((arg, index) => !arg.startsWith('-') && !isValue(index));
  const source = named(/^-(literal|file)?path$/i) ?? operands.shift() ?? '';
  const destination = named(/^-destination$/i) ?? operands.shift() ?? '';
  if (MOVES.test(cmdlet)) return [source, destination];
  return COPIES.test(cmdlet) ? [destination] : WRITES_FIRST.test(cmdlet) ? source.split(',') : [];
}
