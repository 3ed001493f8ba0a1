// Reads a command line only as far as its meaning is certain. Each pattern lists what a shell takes literally, so
// anything unlisted, such as a glob, `~`, a variable or a redirect, makes the line unreadable.
import { joinWords, type Shell } from '../shared/command-line.js';

interface Grammar {
  word: RegExp;
  unquote(word: string): string;
}

const END_OF_CALL = /(?: 2>&1)?(?: && |; |$)/y;

const GRAMMARS: Record<Shell, Grammar> = {
  posix: {
    // `~` is expanded at a word's start and after `=` or `:`, and zsh expands a leading `=`.
    word: /(?!=)(?:'[^']*'|"(?:[^"$`\\!]|\\[^$`\\\n!]|!(?=[ "]))*"|\\'|[\p{L}\p{N}_@%+=:,./-]|(?<=[\p{L}\p{N}])~)+/uy,
    unquote: (word) =>
      word.replace(
        /'([^']*)'|"((?:[^"\\]|\\.)*)"|\\'/gs,
        (_, single?: string, double?: string) => single ?? double?.replaceAll('\\"', '"') ?? "'",
      ),
  },
  powershell: {
    // It takes curly quotes as quotes, and splits `-a.b` and `-a:b`. Before 7.3 it also drops an empty argument, and
    // passes `"` and a last `\` on unescaped.
    word: /'(?:[^'"\u2018-\u201e]|'')+(?<!\\)'|"[^"$`\u2018-\u201e]+(?<!\\)"|-[\w-]*|[\p{L}\p{N}_./\\](?:[\p{L}\p{N}_=:./\\-]|(?<=\w)~)*/uy,
    unquote: (word) => (word.startsWith("'") ? word.slice(1, -1).replaceAll("''", "'") : word.replaceAll('"', '')),
  },
};

/** The words of each call in a row of calls, as the programs will get them. One empty call for any other line. */
export function literalCalls(commandLine: string, shell: Shell): string[][] {
  const { word, unquote } = GRAMMARS[shell];
  const line = (shell === 'posix' ? withoutInput(commandLine) : commandLine).replace(/^[ \t\n]+/, '').replace(/(?<![ \t\n])[ \t\n]+$/, '');
  const calls: string[][] = [];
  let words: string[] = [];
  let at = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const text = pattern.exec(line)?.[0];
    at += text?.length ?? 0;
    return text;
  };
  for (let text = take(word); text !== undefined && !text.includes('\0'); text = take(word)) {
    words.push(unquote(text));
    if (take(END_OF_CALL) !== undefined) {
      calls.push(words);
      if (at === line.length) return calls;
      words = [];
    } else if (take(/[ \t]+/y) === undefined) break;
  }
  return [[]];
}

/** A here-document with a quoted delimiter is only text, provided that nothing follows its end. */
function withoutInput(commandLine: string): string {
  const [first = '', ...rest] = commandLine.trimEnd().split('\n');
  const [, call, delimiter = ''] = /^([^<]*) << ?'(\w+)'$/.exec(first) ?? [];
  return call !== undefined && rest.length > 0 && rest.indexOf(delimiter) === rest.length - 1 ? call : commandLine;
}

/** What each shell takes as text: strings and here-documents. */
const TEXT: Record<Shell, string> = {
  posix: String.raw`(?<!<)<<-? *['"\\]?(\w+)[^]*?(?:\n\t*\2(?=\n|$)|$)|\\[^]|'[^']*'|"(?:[^"\\]|\\[^])*"`,
  powershell: String.raw`@'\r?\n[^]*?\n'@|@"\r?\n[^]*?\n"@|'[^']*'|"(?:[^"\x60]|\x60[^])*"`,
};

/** A line in which each call of one of these `ring` commands names the program by its path. */
export function withProgramPath(line: string, program: string, commands: string[], shell: Shell = 'powershell'): string {
  const call = String.raw`(?<=(?:^|[;|(={\n]|&&)[ \t]*)ring(?=[ \t]+(?:${commands.join('|')}|--help|-h|--version)(?![\w-]))`;
  const byPath = shell === 'posix' ? joinWords([program]) : `node '${program.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
  return line.replace(new RegExp(`(${TEXT[shell]})|${call}`, 'g'), (_, kept?: string) => kept ?? byPath);
}
