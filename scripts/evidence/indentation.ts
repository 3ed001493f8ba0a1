const indentOf = (line: string): number => line.search(/\S/);

/** The index after the statement that starts at `first`, going by indentation, so that it works in any language. */
export function blockEnd(lines: string[], first: number): number {
  const head = lines.findIndex((line, at) => at >= first && !/^\s*($|@|#|\/\/|\/?\*)/.test(line));
  const depth = indentOf(lines[head] ?? '');
  const end = lines.findIndex((line, at) => at > head && line.trim() !== '' && indentOf(line) <= depth && !/^\s*[{})\]]/.test(line));
  return head < 0 || end < 0 ? lines.length : end;
}
