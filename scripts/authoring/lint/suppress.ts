import { oncePer } from './caches.js';
import { positionOf } from './model/source.js';
import type { Doc } from './model/types.js';

export interface Directive {
  action: 'disable' | 'enable' | 'disable-line' | 'disable-next-line' | 'disable-file';
  /** Empty for all rules. */
  rules: string[];
  at: number;
  line: number;
}

const DIRECTIVE =
  /(<!--|^#)[ \t]*ring-lint-(disable-next-line|disable-line|disable-file|disable|enable)(?=\s|-->|$)(.*?)(?:\s--\s.*?)?(?:-->|$)/gm;

/** HTML comments in the body, and YAML comment lines in the frontmatter. One in a code example does nothing. */
export const directivesIn = oncePer(({ source, markdown }: Doc): Directive[] => {
  if (!source.text.includes('ring-lint-')) return [];
  return [...source.text.matchAll(DIRECTIVE)].flatMap(({ 1: opener = '', 2: action, 3: list = '', index: at }) => {
    if (markdown.settingAt(at + opener.length) !== (opener === '#' ? 'frontmatter' : 'comment')) return [];
    return [{ action: action as Directive['action'], rules: list.split(/[\s,]+/).filter(Boolean), at, line: positionOf(source, at).line }];
  });
});

export function isSuppressed(doc: Doc, rule: string, line: number): boolean {
  const own = directivesIn(doc).filter(({ rules }) => rules.length === 0 || rules.includes(rule));
  const coversLine = ({ action, line: at }: Directive): boolean =>
    action === 'disable-file' || (action === 'disable-line' && at === line) || (action === 'disable-next-line' && at + 1 === line);
  if (own.some(coversLine)) return true;
  return own.findLast(({ action, line: at }) => at <= line && (action === 'disable' || action === 'enable'))?.action === 'disable';
}
