// Generated from scripts/scan/first-lines.ts by `npm run compile`. Do not edit.
export function firstLines(lines, most, where = "") {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more ${where}`.trimEnd()] : lines;
}
export function preview(lines, most = 8) {
  return firstLines(lines, most, "in the report");
}
