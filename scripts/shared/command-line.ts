/** Single quotes, double quotes, plain text or the `\'` that joins two quoted parts, and space. */
const WORD_PART = /'([^']*)'|"([^"$`\\]*(?:\\[^$`\\\n][^"$`\\]*)*)"|([^\s'"$`\\;&|<>()#!{}]+|\\')|([ \t]+)/y;

/**
 * The words of a command line that is only words and quotes. Undefined when it holds anything that a shell would
 * act on: a pipe, a redirect, a second command, a substitution. Globs are left as they are.
 */
export function splitWords(line: string): string[] | undefined {
  const text = line.trim();
  const words: string[] = [];
  let word: string | undefined;
  for (let at = 0; at < text.length; at = WORD_PART.lastIndex) {
    WORD_PART.lastIndex = at;
    const match = WORD_PART.exec(text);
    if (!match) return undefined;
    const [, single, double, bare, space] = match;
    if (space === undefined) word = (word ?? '') + (single ?? double?.replaceAll('\\"', '"') ?? bare?.replace("\\'", "'"));
    else {
      words.push(word ?? '');
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

/** A command line that a POSIX shell reads back as these words. */
export function joinWords(words: readonly string[]): string {
  return words.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`)).join(' ');
}

export type Shell = 'posix' | 'powershell';
