export interface Directive {
  verb: string;
  words: string[];
  /** Marked `// indirect`. */
  indirect: boolean;
  line: number;
}

type Block = Pick<Directive, 'verb' | 'line'>;

/** go.mod and go.work share this syntax. Each line of a block gets the block's verb. */
export function parseDirectives(text: string): { directives: Directive[]; unclosed?: Block } {
  const directives: Directive[] = [];
  let block: Block | undefined;
  for (const [index, row] of text.split('\n').entries()) {
    const tokens = row.match(/\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const comment = tokens.at(-1)?.startsWith('//') ? (tokens.pop() ?? '') : '';
    const [first, ...rest] = tokens.map((token) => token.replace(/^(["`])(.*)\1$/, '$2'));
    const indirect = /^\/\/\s*indirect\s*(;|$)/.test(comment);
    const line = index + 1;
    if (first === undefined) continue;
    if (block && first === ')') block = undefined;
    else if (block) directives.push({ verb: block.verb, words: [first, ...rest], indirect, line });
    else if (rest[0] !== '(') directives.push({ verb: first, words: rest, indirect, line });
    else if (rest[1] !== ')') block = { verb: first, line };
  }
  return { directives, unclosed: block };
}

/** The path that a go.mod gives its module. */
export function modulePathOf(directives: Directive[]): string | undefined {
  return directives.find(({ verb }) => verb === 'module')?.words[0];
}
