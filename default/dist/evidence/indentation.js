// Generated from scripts/evidence/indentation.ts by `npm run compile`. Do not edit.
const indentOf = (line) => line.search(/\S/);
export function blockEnd(lines, first) {
  const head = lines.findIndex((line, at) => at >= first && !/^\s*($|@|#|\/\/|\/?\*)/.test(line));
  const depth = indentOf(lines[head] ?? "");
  const end = lines.findIndex((line, at) => at > head && line.trim() !== "" && indentOf(line) <= depth && !/^\s*[{})\]]/.test(line));
  return head < 0 || end < 0 ? lines.length : end;
}
