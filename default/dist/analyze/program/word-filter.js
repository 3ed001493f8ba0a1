// Generated from scripts/analyze/program/word-filter.ts by `npm run compile`. Do not edit.
const PROBES = 3;
const HEADLINE_SALT = 1540483477;
const FNV_START = 2166136261 | 0;
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(byte > 127 || /\w/.test(String.fromCharCode(byte))));
const mix = (hash, byte) => Math.imul(hash ^ byte, 16777619);
function bitOf(hash, probe, filter) {
  return (hash + Math.imul(probe, hash >>> 15 | hash << 17 | 1) >>> 1) % (filter.length * 8);
}
function add(filter, hash) {
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = bitOf(hash, probe, filter);
    filter[bit >> 3] = (filter[bit >> 3] ?? 0) | 1 << (bit & 7);
  }
}
export function buildFilter(text) {
  const filter = Buffer.alloc(64 + (text.length >> 3));
  let hash = FNV_START;
  let inWord = false;
  let isHeadline = true;
  for (let at = 0; at <= text.length; at++) {
    const byte = text[at] ?? 0;
    if (IS_WORD_BYTE[byte]) {
      hash = mix(hash, byte);
      inWord = true;
      continue;
    }
    if (inWord) {
      add(filter, hash);
      if (isHeadline) add(filter, hash ^ HEADLINE_SALT);
      hash = FNV_START;
      inWord = false;
    }
    if (byte === 10) isHeadline = IS_WORD_BYTE[text[at + 1] ?? 0] === 1;
  }
  return filter;
}
export function mentioning(text, where = "anywhere") {
  const words = text.split(/[^\w\u0080-\uffff]+/).filter(Boolean);
  const hashes = words.map((word) => Buffer.from(word).reduce(mix, FNV_START) ^ (where === "headline" ? HEADLINE_SALT : 0));
  return (filter) => hashes.every((hash) => {
    for (let probe = 0; probe < PROBES; probe++) {
      const bit = bitOf(hash, probe, filter);
      if (((filter[bit >> 3] ?? 0) & 1 << (bit & 7)) === 0) return false;
    }
    return true;
  });
}
