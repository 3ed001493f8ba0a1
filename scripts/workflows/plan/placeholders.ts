import { oneLine } from '../../shared/markdown.js';
import type { Line } from '../../project/tasks/markdown-lines.js';
import { error, type Finding } from './finding.js';

const PLACEHOLDERS = [
  /\{\{[^{}]*(?:\}\}|$)/,
  // A plan for a TODO list is no placeholder.
  /\b(?:TBD|TBC|FIXME|TODO(?! (?:lists?|items?|apps?|comments?|entr))|(?<![\w-])XXX+(?![\w-]))\b/,
  /\btbd\b|\?{3,}|\blorem ipsum\b|\bto be (?:decided|determined|defined|confirmed)\b|\ba (?:definir|confirmar)\b(?=\W*$)/i,
  /\[(?:NEEDS CLARIFICATION|placeholder|insert|describe|fill in|your|feature name)\b[^\]]*\](?![([])/i,
  /<(?:placeholder|insert|describe|fill in|your|feature name)\b[^>]*>/i,
  /(?<=^\s*(?:[-*+]|\d+[.)]) (?:\[[ xX]\] )?(?:\W*[A-Z]+-\d+\W* )?)(?:\.{3}|…)$/,
];
const EMPTY_CHECKBOX = /^\s*[-*+] \[[ xX]?\]$/;

/** Code spans, code blocks and comments may hold anything. */
export function placeholdersIn(file: string, lines: Line[]): Finding[] {
  return lines.flatMap(({ text, number, literal }) => {
    if (literal) return [];
    const prose = text.replace(/(`+)[^`]+\1|<!--.*?-->/g, 'code');
    const found = [...PLACEHOLDERS, EMPTY_CHECKBOX].map((pattern) => pattern.exec(prose)?.[0]).find(Boolean);
    return found
      ? [error('placeholder', { file, line: number }, `"${oneLine(found, 60)}" is a placeholder. Decide it, or remove it.`)]
      : [];
  });
}
