import { skillBody } from '../examples.js';
import { lineAround } from '../model/source.js';
import type { Doc } from '../model/types.js';
import { isTrue } from '../model/values.js';
import { quoted, type Rule } from '../rule.js';

/** As the client reads it: not when escaped, nor in an amount such as $1.50, $1k or US$1. Higher numbers are rarely given. */
const PLACEHOLDER = /\$(?<![\\A-Z]\$)[0-4](?!\w|[.,]\d)/g;
const IN_AWK = /\bawk\b[^|\n]*'[^']*\{[^'}]*$/;
const SHELLS = /^(|sh|bash|zsh|shell|console)$/;
const NOT_CODE = /^(md|markdown|text|txt|ya?ml|json|!.*)$/;

export const rule: Rule = {
  id: 'accidental-argument',
  severity: 'warning',
  description:
    "A `$0` to `$4` in a skill or command that is meant as a price, an SQL parameter or a shell function's argument. When it is " +
    'called with that many words, the client puts one of them there, in code too. In sample code of a skill that expects no arguments, this is a note.',
  bad: skillBody('Each run costs $2 per region.'),
  good: skillBody('Each run costs \\$2 per region.'),
  *check({ components }) {
    for (const { kind, doc } of components.filter((each) => each.kind !== 'agent')) {
      const { file, markdown } = doc;
      for (const { 0: written, index: at } of markdown.find(PLACEHOLDER)) {
        if (at < markdown.bodyAt || !isAccident(doc, at)) continue;
        const message = `When this is called with arguments, the client replaces ${quoted(written)} with one of them.`;
        const severity = !markdown.isFenced(at) || kind === 'command' || expectsArguments(doc) ? 'warning' : 'info';
        yield { file, at, message, severity, cause: file, fix: `Write "\\${written}", or move the example to a file of its own.` };
      }
    }
  },
};

function expectsArguments({ source, frontmatter: { data } }: Doc): boolean {
  return data['argument-hint'] !== undefined || isTrue(data['disable-model-invocation']) || source.text.includes('$ARGUMENTS');
}

function isAccident({ source: { text }, markdown, frontmatter: { data } }: Doc, at: number): boolean {
  const { before, after } = lineAround(text, at, at + 2);
  if (IN_AWK.test(text.slice(Math.max(0, at - 400), at))) return false;
  const takesPositions = data['argument-hint'] !== undefined || data.arguments !== undefined;
  const fence = markdown.fenceAt(at);
  if (fence && SHELLS.test(fence.language)) {
    const code = text.slice(fence.start, at);
    if (/^#!\/|^\s*(function +[\w-]+|[\w-]+ *\(\)) *\{(?![^]*^\s*\})/m.test(code)) return true;
  } else if (fence && !NOT_CODE.test(fence.language)) return !takesPositions;
  const isPrice = /^( ?\/ ?(mo|yr|hr|[a-z]*(day|hour|month|year|user|seat))| (per|each|million|billion)\b|[-–]\$?\d)/.test(after);
  return isPrice || (!takesPositions && /\b(costs?|price[ds]?|spend|pay|under|over|fee|budget|free)\W{1,4}$/i.test(before));
}
