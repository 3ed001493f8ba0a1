const WORD = /'[^']*'|"[^"]*"|>>?|[;&|\n()]|[^\s'";&|()>]+/g;

/**
 * The files that a command line plainly writes: by a redirect, `tee`, `sed -i`, `cp`, `mv` or `rm`. This catches
 * the usual way round a refused edit. It is no sandbox.
 */
export function filesWrittenBy(commandLine: string): string[] {
  const withoutHeredocs = commandLine.replace(/<<-?\s*['"]?(\w+)['"]?([^\n]*)\n[^]*?\n\s*\1(?=\n|$)/g, '$2');
  const written: string[] = [];
  let words: string[] = [];
  let redirected = false;
  for (const token of [...(withoutHeredocs.replace(/\d?>&\d/g, '').match(WORD) ?? []), ';']) {
    if (token.startsWith('>')) redirected = true;
    else if (/^[;&|\n()]$/.test(token)) {
      // After a `cd` the paths are relative to somewhere else.
      if (words[0] === 'cd' && /^(\/tmp|~|\$)/.test(words[1] ?? '')) break;
      written.push(...operandsWritten(words));
      words = [];
    } else {
      (redirected ? written : words).push(token.replace(/^(['"])(.*)\1$/s, '$2'));
      redirected = false;
    }
  }
  return written.filter((file) => file && !/^[$~]/.test(file));
}

function operandsWritten([program = '', ...args]: string[]): string[] {
  const operands = args.filter((arg) => !arg.startsWith('-'));
  if (['tee', 'rm', 'mv'].includes(program)) return operands;
  const editsInPlace = ['sed', 'perl'].includes(program) && args.some((arg) => /^(-[a-zA-Z]*i|--in-place)/.test(arg));
  return program === 'cp' || editsInPlace ? operands.slice(-1) : [];
}
