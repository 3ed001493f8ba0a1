// Generated from scripts/code/program/word-filter.ts by `npm run compile`. Do not edit.
const SALTS = { anywhere: 0, headline: 1540483477, selector: 461845907, opening: 668265263 };
const PROBES = 4;
const FNV_START = 2166136261 | 0;
const [NEWLINE, SPACE, QUOTE, PARENTHESIS, DOT, SLASH, BACKTICK] = [10, 32, 34, 40, 46, 47, 96];
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(byte > 127 || /\w/.test(String.fromCharCode(byte))));
const mix = (hash, byte) => Math.imul(hash ^ byte, 16777619);
export const hashOf = (text) => Buffer.from(text).reduce(mix, FNV_START);
function bitOf(hash, probe, bytes) {
  return (hash + Math.imul(probe, hash >>> 15 | hash << 17 | 1) >>> 1) % (bytes * 8);
}
function add(bits, hash) {
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = bitOf(hash, probe, bits.length);
    bits[bit >> 3] = (bits[bit >> 3] ?? 0) | 1 << (bit & 7);
  }
}
function endOfComment(text, at, opensLine, previous) {
  if (text[at + 1] !== SLASH || !(opensLine || previous === DOT)) return void 0;
  const newline = text.indexOf(NEWLINE, at);
  const end = newline < 0 ? text.length : newline;
  return opensLine || !text.subarray(at, end).some((byte) => byte === QUOTE || byte === BACKTICK) ? end : void 0;
}
function addWords(bits, text, skipsComments) {
  let isHeadline = true;
  let opensLine = true;
  let previous = 0;
  for (let at = 0; at < text.length; at++) {
    const byte = text[at] ?? 0;
    if (byte === NEWLINE) {
      isHeadline = IS_WORD_BYTE[text[at + 1] ?? 0] === 1;
      opensLine = true;
    }
    if (byte <= SPACE) continue;
    const commentEnd = byte === SLASH && skipsComments ? endOfComment(text, at, opensLine, previous) : void 0;
    if (commentEnd !== void 0) {
      at = commentEnd - 1;
      continue;
    }
    if (IS_WORD_BYTE[byte]) {
      let hash = mix(FNV_START, byte);
      while (IS_WORD_BYTE[text[at + 1] ?? 0]) hash = mix(hash, text[++at] ?? 0);
      add(bits, hash);
      if (isHeadline) add(bits, hash ^ SALTS.headline);
      if (previous === DOT) add(bits, hash ^ SALTS.selector);
      if (opensLine && previous !== DOT && text[at + 1] === PARENTHESIS) add(bits, hash ^ SALTS.opening);
    }
    previous = byte;
    opensLine = false;
  }
}
export function buildFilter(text) {
  const isGo = text.subarray(0, 2e4).includes("package ");
  const firstFunction = text.indexOf("\nfunc ");
  const top = isGo ? text.toString("utf8", 0, firstFunction < 0 ? text.length : firstFunction) : "";
  const quoted = [...top.matchAll(/["`]([\w.~/-]+)["`]/g)].map(([, content = ""]) => hashOf(content));
  const start = 4 + quoted.length * 4;
  const filter = Buffer.alloc(start + 128 + (text.length >> 3));
  [quoted.length, ...quoted].forEach((value, at) => filter.writeInt32LE(value, at * 4));
  addWords(filter.subarray(start), text, isGo && firstFunction >= 0);
  return filter;
}
export function quotedHashes(filter) {
  return Array.from({ length: filter.readInt32LE(0) }, (_, at) => filter.readInt32LE(4 + at * 4));
}
export function mentioning(text, position = "anywhere") {
  const hashes = text.split(/[^\w\u0080-\uffff]+/).filter(Boolean).map((word) => hashOf(word) ^ SALTS[position]);
  return (filter) => {
    const start = 4 + filter.readInt32LE(0) * 4;
    for (const hash of hashes) {
      for (let probe = 0; probe < PROBES; probe++) {
        const bit = bitOf(hash, probe, filter.length - start);
        if (((filter[start + (bit >> 3)] ?? 0) & 1 << (bit & 7)) === 0) return false;
      }
    }
    return true;
  };
}
