import { lineAround } from '../model/source.js';

export const USUAL_NOUNS = ['agents', 'reviewers', 'explorers', 'angles'];

/** A stated number, such as "all ten specialist reviewers". */
export interface Claim {
  at: number;
  end: number;
  amount: number;
  /** In the plural. */
  noun: string;
  /** The words between the number and the noun, in lower case. */
  qualifiers: string[];
  /** The words before it on its line. */
  before: string;
  /** "Up to ten": a bound, which only a declared pool can be held to. */
  isBound: boolean;
}

const UNITS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = ['twenty', 'thirty', 'forty', 'fifty', 'sixty', 'seventy', 'eighty', 'ninety'];
const NUMBER = `\\d{1,3}|(?:${TENS.join('|')})(?:[- ](?:${UNITS.slice(1, 10).join('|')}))?|${UNITS.join('|')}`;
const FILLER =
  'of|and|or|for|to|the|an?|with|in|on|by|per|from|as|that|is|are|was|if|when|use|has|have|run|each|all|then|no|more|other|additional|new|extra';
const QUALIFIER = `(?!(?:${FILLER}|${NUMBER})\\s|[a-z]+[^su\\s]s\\s)[\`*]{0,2}[a-z][\\w:-]*[\`*]{0,2},?\\s`;
const LEADING_NUMBER = new RegExp(`(?<![\\w.#/+~≤≥<>$–-])(${NUMBER})\\*{0,2}(?:\\s|-)((?:${QUALIFIER}){0,3})[*[]{0,2}(?:sub-?)?$`, 'i');
/** Not a total: a label such as "Phase 2", a range, a share, a minimum, or a case that is supposed. */
const HEDGE = new RegExp(
  `(\\b(phase|step|gate|wave|round|tier|level|stage|part|version|claude|least|than|about|around|roughly|over|under|first|last|next|top|other|` +
    `remaining|another|only|any|if|when|where|whenever|every|per|say|like|between|was|were|had|minimum|min)|(${NUMBER})\\s?(to|or|and|[-–×x])|e\\.g\\.,?)[\\s*]*$`,
  'i',
);
const BOUND = /\b(up to|at most|max(imum)?( of)?)[\s*]*$/i;

function amountOf(number: string): number {
  const [first = '', second = 'zero'] = number.toLowerCase().split(/[- ]/);
  return Number(first) || (TENS.includes(first) ? 20 + TENS.indexOf(first) * 10 + UNITS.indexOf(second) : UNITS.indexOf(first));
}

/** Each noun in the plural, and in the singular after a hyphen, as in "a ten-reviewer pool". */
export function nounPattern(nouns: string[]): RegExp {
  const singulars = nouns.map((noun) => noun.slice(0, -1));
  // The search is twice as quick for the ends of the words, which are of one length, as for the words.
  const [ends, words] = [singulars.map((word) => word.slice(-4)).join('|'), singulars.join('|')];
  return new RegExp(`(?:${ends})(?<=(${words}))(?:(s)|(?<=-(?:${words})))(?![\\w/-]|\\.\\w)`, 'gi');
}

/** `nouns` are the matches of `nounPattern`. */
export function claimsIn(text: string, nouns: Iterable<RegExpExecArray>): Claim[] {
  const claims: Claim[] = [];
  for (const { 0: ending, 1: singular = '', 2: plural = '', index: endingAt } of nouns) {
    const end = endingAt + ending.length;
    const index = end - singular.length - plural.length;
    const lead = text.slice(Math.max(0, index - 80), index);
    const match = LEADING_NUMBER.exec(lead);
    if (!match || (plural === '' && match[2])) continue;
    const [at, amount] = [index - match[0].length, amountOf(match[1] ?? '')];
    const { before } = lineAround(text, at);
    if (amount < 2 || HEDGE.test(before.slice(-30))) continue;
    const qualifiers = match[2]?.toLowerCase().match(/[\w:-]+/g) ?? [];
    claims.push({
      at,
      end,
      amount,
      noun: `${singular.toLowerCase()}s`,
      qualifiers,
      before,
      isBound: BOUND.test(before),
    });
  }
  return claims;
}

const NOUN_LEFT_OUT = new RegExp(
  `\\b(pool of|all) \\**(${NUMBER})\\b(?=\\**(?:[.,:;)](?!\\d)|$| (?:in|at|of|run|are|have|must|by|on|and|with|is)\\b))`,
  'gim',
);

/** "A pool of ten" or "all ten", on a line that speaks of the noun. */
export function claimsWithoutNoun(text: string, noun: string): Claim[] {
  return [...text.matchAll(NOUN_LEFT_OUT)].flatMap(({ 0: whole, 2: number = '', index }) => {
    const [at, end] = [index + whole.length - number.length, index + whole.length];
    const { before, after } = lineAround(text, at, end);
    const isOnTopic = `${before} ${after}`.toLowerCase().includes(noun.replace(/(er)?s$/, ''));
    return isOnTopic ? [{ at, end, amount: amountOf(number), noun, qualifiers: [], before, isBound: true }] : [];
  });
}
