// Generated from scripts/authoring/lint/counts/claims.ts by `npm run compile`. Do not edit.
import { lineAround } from "../model/source.js";
export const USUAL_NOUNS = ["agents", "reviewers", "explorers", "angles"];
const UNITS = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
  " "
);
const TENS = ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];
const NUMBER = `\\d{1,3}|(?:${TENS.join("|")})(?:[- ](?:${UNITS.slice(1, 10).join("|")}))?|${UNITS.join("|")}`;
const FILLER = "of|and|or|for|to|the|an?|with|in|on|by|per|from|as|that|is|are|was|if|when|use|has|have|run|each|all|then|no|more|other|additional|new|extra";
const QUALIFIER = `(?!(?:${FILLER}|${NUMBER})\\s|[a-z]+[^su\\s]s\\s)[\`*]{0,2}[a-z][\\w:-]*[\`*]{0,2},?\\s`;
const LEADING_NUMBER = new RegExp(`(?<![\\w.#/+~\u2264\u2265<>$\u2013-])(${NUMBER})\\*{0,2}(?:\\s|-)((?:${QUALIFIER}){0,3})[*[]{0,2}(?:sub-?)?$`, "i");
const HEDGE = new RegExp(
  `(\\b(phase|step|gate|wave|round|tier|level|stage|part|version|claude|least|than|about|around|roughly|over|under|first|last|next|top|other|remaining|another|only|any|if|when|where|whenever|every|per|say|like|between|was|were|had|minimum|min)|(${NUMBER})\\s?(to|or|and|[-\u2013\xD7x])|e\\.g\\.,?)[\\s*]*$`,
  "i"
);
const BOUND = /\b(up to|at most|max(imum)?( of)?)[\s*]*$/i;
function amountOf(number) {
  const [first = "", second = "zero"] = number.toLowerCase().split(/[- ]/);
  return Number(first) || (TENS.includes(first) ? 20 + TENS.indexOf(first) * 10 + UNITS.indexOf(second) : UNITS.indexOf(first));
}
export function nounPattern(nouns) {
  const singulars = nouns.map((noun) => noun.slice(0, -1)).join("|");
  return new RegExp(`(${singulars})(?:s|(?<=-(?:${singulars})))(?![\\w/-]|\\.\\w)`, "gi");
}
export function claimsIn(text, nouns) {
  const claims = [];
  for (const { 0: word, 1: singular = "", index } of nouns) {
    const isSingular = word === singular;
    const lead = text.slice(Math.max(0, index - 80), index);
    const match = LEADING_NUMBER.exec(lead);
    if (!match || isSingular && match[2]) continue;
    const [at, amount] = [index - match[0].length, amountOf(match[1] ?? "")];
    const { before } = lineAround(text, at);
    if (amount < 2 || HEDGE.test(before.slice(-30))) continue;
    const qualifiers = match[2]?.toLowerCase().match(/[\w:-]+/g) ?? [];
    claims.push({
      at,
      end: index + word.length,
      amount,
      noun: `${singular.toLowerCase()}s`,
      qualifiers,
      before,
      isBound: BOUND.test(before)
    });
  }
  return claims;
}
const NOUN_LEFT_OUT = new RegExp(
  `\\b(pool of|all) \\**(${NUMBER})\\b(?=\\**(?:[.,:;)](?!\\d)|$| (?:in|at|of|run|are|have|must|by|on|and|with|is)\\b))`,
  "gim"
);
export function claimsWithoutNoun(text, noun) {
  return [...text.matchAll(NOUN_LEFT_OUT)].flatMap(({ 0: whole, 2: number = "", index }) => {
    const [at, end] = [index + whole.length - number.length, index + whole.length];
    const { before, after } = lineAround(text, at, end);
    const isOnTopic = `${before} ${after}`.toLowerCase().includes(noun.replace(/(er)?s$/, ""));
    return isOnTopic ? [{ at, end, amount: amountOf(number), noun, qualifiers: [], before, isBound: true }] : [];
  });
}
