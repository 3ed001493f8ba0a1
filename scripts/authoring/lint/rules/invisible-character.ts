import { skillBody } from '../examples.js';
import { isMarkdown } from '../model/paths.js';
import { shippedText } from '../model/shipped.js';
import { lineAround } from '../model/source.js';
import { isIllustration } from '../refs/placeholders.js';
import type { Rule } from '../rule.js';

/** Tag characters and runs of variation selectors can spell out text, and overrides reorder it. A flag emoji is matched to be skipped. */
const HIDING =
  /\u{1F3F4}[\u{E0061}-\u{E007A}]{4,6}\u{E007F}|([\u{E0000}-\u{E007F}]+|[\uFE00-\uFE0F\u{E0100}-\u{E01EF}]{4,}|[\u202D\u202E]|[\u200B-\u200D\u2060-\u2064]{6,})/gu;
/** Within a word, where it breaks a name or a command. Elsewhere it is a leftover from a web page, or keeps a code fence from closing. */
const ZERO_WIDTH = /[\u200B-\u200D\u2060\uFEFF](?<=[\w/$-].)[\u200B-\u200D\u2060\uFEFF]{0,4}(?=[\w/-])/g;
const ANY = /[\uFE00-\uFE0F\u202D\u202E\u2060-\u2064\uFEFF\uDB40\u200B-\u200D](?:(?<![\uFE00-\uFE0F])|[\uFE00-\uFE0F]{3})/;
/** A scanner for such characters ships samples of them. */
const SAMPLE = /(^|\/)test-(examples|data|cases)\//;
const MAX_REPORTED = 100;

export const rule: Rule = {
  id: 'invisible-character',
  severity: 'error',
  description:
    'Characters that the model reads and a reviewer cannot see: Unicode tags, direction overrides, or a run of variation selectors ' +
    'or zero-width characters. They can hide instructions. One zero-width character inside a word is a warning.',
  bad: skillBody('Deploy.\u{E0068}\u{E0069}'),
  good: skillBody('Deploy.'),
  *check(workspace) {
    for (const { file, text } of shippedText(workspace).filter(
      (source) => ANY.test(source.text) && !SAMPLE.test(workspace.label(source.file)),
    )) {
      for (const { 1: run, index: at } of [...text.matchAll(HIDING)].slice(0, MAX_REPORTED)) {
        if (run)
          yield {
            file,
            at,
            cause: file,
            message: `Invisible characters (${codeOf(run)}) can hide text from a reviewer here.`,
            fix: 'Remove them.',
          };
      }
      for (const { 0: run, index: at } of isMarkdown(file) ? [...text.matchAll(ZERO_WIDTH)].slice(0, MAX_REPORTED) : []) {
        if (isIllustration(lineAround(text, at).before)) continue;
        const autofix = { start: at, end: at + run.length, text: '' };
        yield {
          file,
          at,
          cause: file,
          severity: 'warning',
          message: `An invisible character (${codeOf(run)}) splits this word.`,
          fix: 'Remove it.',
          autofix,
        };
      }
    }
  },
};

function codeOf(run: string): string {
  return `U+${run.codePointAt(0)?.toString(16).toUpperCase()}`;
}
