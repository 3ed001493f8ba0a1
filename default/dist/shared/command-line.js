// Generated from scripts/shared/command-line.ts by `npm run compile`. Do not edit.
const WORD_PART = /'([^']*)'|"([^"$`\\]*(?:\\[^$`\\\n][^"$`\\]*)*)"|([^\s'"$`\\;&|<>()#!{}]+|\\')|([ \t]+)/y;
export function splitWords(line) {
  const text = line.trim();
  const words = [];
  let word;
  for (let at = 0; at < text.length; at = WORD_PART.lastIndex) {
    WORD_PART.lastIndex = at;
    const match = WORD_PART.exec(text);
    if (!match) return void 0;
    const [, single, double, bare, space] = match;
    if (space === void 0) word = (word ?? "") + (single ?? double?.replaceAll('\\"', '"') ?? bare?.replace("\\'", "'"));
    else {
      words.push(word ?? "");
      word = void 0;
    }
  }
  return word === void 0 ? words : [...words, word];
}
export function joinWords(words) {
  return words.map((word) => /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`).join(" ");
}
