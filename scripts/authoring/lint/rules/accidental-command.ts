import { skillBody } from '../examples.js';
import { lineAround } from '../model/source.js';
import type { Doc } from '../model/types.js';
import { quoted, type Rule } from '../rule.js';

const PROGRAM =
  /^([$"./~]|\w+=|(git|gh|ls|cat|echo|pwd|date|find|grep|rg|head|tail|wc|test|jq|which|whoami|uname|node|npm|npx|python3?|go|make|bash|sh)\b)|^[\w-]+ +\S/;

export const rule: Rule = {
  id: 'accidental-command',
  severity: 'error',
  description:
    'A `!` before a backtick that was not meant as a command. The client runs it as the skill loads, even in a code example, ' +
    'and a failure aborts the skill.',
  bad: skillBody('Never negate with !`isReady` in a template.'),
  good: skillBody('Never negate with `!isReady` in a template.\n\nBranch: !`git branch --show-current`'),
  *check({ components }) {
    for (const { kind, doc } of components) {
      if (kind === 'agent' || !/!`|`!/.test(doc.source.text)) continue;
      for (const { at, command } of [...inlineAccidents(doc), ...fencedAccidents(doc)]) {
        const message = `The client runs ${quoted(command.trim())} as a shell command when this loads.`;
        yield { file: doc.file, at, message, fix: 'Separate the "!" from the backtick, or move the example to a file of its own.' };
      }
    }
  },
};

interface Accident {
  at: number;
  command: string;
}

function inlineAccidents({ source: { text }, markdown }: Doc): Accident[] {
  // The client skips simple code spans, and over nothing else.
  const visible = text.replace(/`[^`\n]+`/g, (span, at: number) =>
    /[!`]/.test(text.charAt(at - 1)) ? span : `\`${' '.repeat(span.length - 2)}\``,
  );
  return [...visible.matchAll(/(?<=^|\s)!`([^`]+)`/g)].flatMap(({ 1: command = '', index: at }) => {
    const setting = markdown.settingAt(at);
    if (setting === 'frontmatter') return [];
    const block = setting === 'code-block' ? markdown.nodeAt(at) : undefined;
    const isQuoted =
      setting === 'inline-code' || setting === 'comment' || (block?.type === 'code' && /^(md|markdown|ya?ml)$/.test(block.lang));
    const isMidSentence = block !== undefined || /\p{L}[,.]? +$/u.test(lineAround(text, at).before);
    return isQuoted || /^\s/.test(command) || (isMidSentence && !PROGRAM.test(command)) ? [{ at, command }] : [];
  });
}

function fencedAccidents({ markdown }: Doc): Accident[] {
  return markdown.find(/```!([^]{0,5000}?)```/g).flatMap(({ 1: command = '', index: at }) => {
    const node = markdown.nodeAt(at);
    const isOwnFence = node?.type === 'code' && node.lang.startsWith('!') && at - node.start < 4;
    return at < markdown.bodyAt || isOwnFence ? [] : [{ at: at + 3, command }];
  });
}
