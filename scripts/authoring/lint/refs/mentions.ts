// Finds the places where a file names a skill, command or agent. It does not judge them.
import { isRecord } from '../../../shared/validate.js';
import { lineAround } from '../model/source.js';
import type { Doc } from '../model/types.js';
import { stringsIn } from '../model/values.js';

export interface Mention {
  doc: Doc;
  at: number;
  /** With its namespace, if it has one. */
  name: string;
  wants: 'agent' | 'skill' | 'any';
  /** A `dispatch` is a tool call, and `loads` is a key that the client acts on. Both fail when the name is wrong. */
  form: 'prose' | 'dispatch' | 'loads' | 'related';
}

const NAME = String.raw`[a-z\d][\w-]*(?:::?[a-z\d][\w-]*)*`;
const UNFINISHED = String.raw`(?<![-_])(?![\w{<$[-]|::?[\w*{<$[]|\.[a-z<{]|\/\w)`;
const AGENT_CALL = new RegExp(
  String.raw`subagent_type\\?["'\`*]{0,2} {0,2}[:=] {0,2}\*{0,2} ?(\\?["'\`]{1,2})?(${NAME})${UNFINISHED}`,
  'gi',
);
const SKILL_CALL = new RegExp(String.raw`\bSkill(?:\((?:(?:skill|command) ?[:=] ?)?| tool: ?)(["'\`])?\/?(${NAME})${UNFINISHED}`, 'g');
/** It starts at the colon, because a search for one character is far quicker than one for any word. */
const QUALIFIED = new RegExp(String.raw`:(?=:?[a-z])(?<=(?<![\w-])([\w-]{1,100}):)(:?${NAME})${UNFINISHED}`, 'gi');
/** Anything else before a name makes it part of a path, a URL, a tag or an option. */
const STARTS_A_WORD = /(^|[\s`'"*([|,>]|[^\0-\x7F])(@(agent-)?|\/)?$/;
const RELATED_KEYS = /^(related([-_](skills|agents|commands))?|sequence|see[-_]also)$/;
const BARE_NAME = new RegExp(`^/?(${NAME})$`, 'i');

export function mentionsIn(doc: Doc, namespaces: Set<string>, isComponent: boolean): Mention[] {
  const exact = [...(isComponent ? inKeys(doc) : []), ...calls(doc, AGENT_CALL, 'agent'), ...calls(doc, SKILL_CALL, 'skill')];
  const taken = new Set(exact.map(({ at }) => at));
  return [...exact, ...inProse(doc, namespaces).filter(({ at }) => !taken.has(at))];
}

function calls(doc: Doc, pattern: RegExp, wants: Mention['wants']): Mention[] {
  const { text } = doc.source;
  if (!text.includes(wants === 'agent' ? 'subagent_type' : 'Skill')) return [];
  return doc.markdown.find(pattern).flatMap(({ 0: whole, 1: quote, 2: name = '', index }) =>
    // One bare word is as likely a variable, or the start of a sentence.
    quote || /[-:]/.test(name) ? [{ doc, at: index + whole.length - name.length, name, wants, form: 'dispatch' as const }] : [],
  );
}

function inProse(doc: Doc, namespaces: Set<string>): Mention[] {
  const { text } = doc.source;
  const mentions: Mention[] = [];
  for (const { 1: namespace = '', 2: rest, index } of namespaces.size > 0 ? doc.markdown.find(QUALIFIED) : []) {
    if (!namespaces.has(namespace)) continue;
    const at = index - namespace.length;
    const { before } = lineAround(text, at);
    if (!STARTS_A_WORD.test(before) || before.endsWith('<!-- ')) continue;
    // The name of a pair of marker comments, in text that explains them.
    if ((rest === 'begin' || rest === 'end') && !before.endsWith('/')) continue;
    mentions.push({ doc, at, name: `${namespace}:${rest}`, wants: before.endsWith('/') ? 'skill' : 'any', form: 'prose' });
  }
  return mentions;
}

function inKeys(doc: Doc): Mention[] {
  const { frontmatter, source } = doc;
  return Object.entries(frontmatter.data).flatMap(([key, value]) => {
    const isRelated = RELATED_KEYS.test(key);
    if (!isRelated && key !== 'skills' && key !== 'agent') return [];
    let from = frontmatter.valueAt([key]);
    return (isRelated ? leavesOf(value) : stringsIn(value))
      .flatMap((list) => list.split(','))
      .flatMap((item): Mention[] => {
        const [, name] = BARE_NAME.exec(item.trim()) ?? [];
        if (name === undefined) return [];
        const at = source.text.indexOf(name, from);
        from = at < 0 ? from : at + name.length;
        const wants = isRelated ? 'any' : key === 'agent' ? 'agent' : 'skill';
        return [{ doc, at: at < 0 ? from : at, name, wants, form: isRelated ? 'related' : 'loads' }];
      });
  });
}

function leavesOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(leavesOf);
  if (!isRecord(value)) return stringsIn(value);
  return 'name' in value ? stringsIn(value.name) : Object.values(value).flatMap(leavesOf);
}
