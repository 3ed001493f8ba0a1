// Generated from scripts/shared/markdown.ts by `npm run compile`. Do not edit.
export function fenced(text, language = "") {
  const longest = (text.match(/`{3,}/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}
${text.replace(/\n$/, "")}
${fence}`;
}
export function oneLine(text, maxLength = Infinity) {
  const line = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
  return line.length > maxLength ? `${line.slice(0, maxLength - 1)}\u2026` : line;
}
export function plain(text) {
  return oneLine(text).replace(/[\\`*[\]<>|&~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");
}
export function table(header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  return [line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line)].join("\n");
}
export function bullets(items) {
  return items.map((item) => `- ${item.replaceAll("\n", "\n  ")}`).join("\n");
}
export function paragraphs(...parts) {
  return parts.filter(Boolean).join("\n\n");
}
export function shortList(items, most = 5) {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}
export function firstLines(lines, most, where = "") {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more ${where}`.trimEnd()] : lines;
}
export function count(amount, singular, plural = `${singular}s`) {
  return `${amount} ${amount === 1 ? singular : plural}`;
}
