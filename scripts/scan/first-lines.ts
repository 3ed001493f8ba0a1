/** The start of a list, and a line that counts the rest. `where` says where all of it is. */
export function firstLines(lines: string[], most: number, where = ''): string[] {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more ${where}`.trimEnd()] : lines;
}

/** As much of a report's list as the console shows. */
export function preview(lines: string[], most = 8): string[] {
  return firstLines(lines, most, 'in the report');
}
