import { stripVTControlCharacters } from 'node:util';
import { markdownLines, refuseLongLines, type Line } from '../../project/tasks/markdown-lines.js';
import type { Source } from './documents.js';

/** The lines of a document, with underlined headings recognised and a word processor's hyphens made plain. */
export function linesOf({ file, text }: Source): Line[] {
  refuseLongLines(text, file);
  const frontMatter = /^---\n(?:[\w -]+:.*\n|\s+\S.*\n)+---(?=\n)/;
  const lines = markdownLines(
    stripVTControlCharacters(text)
      .replace(frontMatter, (block) => block.replace(/[^\n]/g, ''))
      .replace(/(?<=[A-Z])[‐‑–](?=\d)/g, '-'),
    file,
  );
  return lines.map((line, index) => {
    const underline = /^(={3,}|-{3,})$/.exec(lines[index + 1]?.text ?? '')?.[0];
    const isTitle = underline && !line.literal && /^\p{L}/u.test(line.text) && !lines[index - 1]?.text;
    return isTitle ? { ...line, heading: { level: underline.startsWith('=') ? 1 : 2, title: line.text } } : line;
  });
}
