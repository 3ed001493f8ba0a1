// Generated from scripts/project/go-mod.ts by `npm run compile`. Do not edit.
export function parseDirectives(text) {
  const directives = [];
  let block;
  for (const [index, row] of text.split("\n").entries()) {
    const tokens = row.match(/\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const comment = tokens.at(-1)?.startsWith("//") ? tokens.pop() ?? "" : "";
    const [first, ...rest] = tokens.map((token) => token.replace(/^(["`])(.*)\1$/, "$2"));
    const indirect = /^\/\/\s*indirect\s*(;|$)/.test(comment);
    const line = index + 1;
    if (first === void 0) continue;
    if (block && first === ")") block = void 0;
    else if (block) directives.push({ verb: block.verb, words: [first, ...rest], indirect, line });
    else if (rest[0] !== "(") directives.push({ verb: first, words: rest, indirect, line });
    else if (rest[1] !== ")") block = { verb: first, line };
  }
  return { directives, unclosed: block };
}
export function modulePathOf(directives) {
  return directives.find(({ verb }) => verb === "module")?.words[0];
}
