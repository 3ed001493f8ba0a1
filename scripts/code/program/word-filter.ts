// A Bloom filter of the words in a file. It answers "may this file mention NAME?" with no false no, so that only files
// that can matter are parsed. It decides nothing else.
//
// Layout: a count, that many hashes of the quoted strings above the first Go function (the imports are among them), then the bits.

/**
 * `headline`: on a line that is not indented, where Go's declarations stand. `selector`: after a dot. `opening`: first on its line
 * and before a parenthesis, as the methods of a Go interface are.
 */
export type Position = 'anywhere' | 'headline' | 'selector' | 'opening';

const SALTS: Record<Position, number> = { anywhere: 0, headline: 0x5bd1e995, selector: 0x1b873593, opening: 0x27d4eb2f };
const PROBES = 4;
const FNV_START = 0x811c9dc5 | 0;
const [NEWLINE, SPACE, QUOTE, PARENTHESIS, DOT, SLASH, BACKTICK] = [10, 32, 34, 40, 46, 47, 96];
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(byte > 127 || /\w/.test(String.fromCharCode(byte))));

const mix = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193);
export const hashOf = (text: string): number => Buffer.from(text).reduce(mix, FNV_START);

function bitOf(hash: number, probe: number, bytes: number): number {
  return ((hash + Math.imul(probe, (hash >>> 15) | (hash << 17) | 1)) >>> 1) % (bytes * 8);
}

function add(bits: Uint8Array, hash: number): void {
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = bitOf(hash, probe, bits.length);
    bits[bit >> 3] = (bits[bit >> 3] ?? 0) | (1 << (bit & 7));
  }
}

/** The end of the comment at `at`, if it has its line to itself or follows a dot, as in `a. // why`. A call may go on after it. */
function endOfComment(text: Buffer, at: number, opensLine: boolean, previous: number): number | undefined {
  if (text[at + 1] !== SLASH || !(opensLine || previous === DOT)) return undefined;
  const newline = text.indexOf(NEWLINE, at);
  const end = newline < 0 ? text.length : newline;
  // Before a quote, the slashes may be inside a string.
  return opensLine || !text.subarray(at, end).some((byte) => byte === QUOTE || byte === BACKTICK) ? end : undefined;
}

function addWords(bits: Uint8Array, text: Buffer, skipsComments: boolean): void {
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
    const commentEnd = byte === SLASH && skipsComments ? endOfComment(text, at, opensLine, previous) : undefined;
    if (commentEnd !== undefined) {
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

export function buildFilter(text: Buffer): Buffer {
  const isGo = text.subarray(0, 20_000).includes('package ');
  const firstFunction = text.indexOf('\nfunc ');
  const top = isGo ? text.toString('utf8', 0, firstFunction < 0 ? text.length : firstFunction) : '';
  const quoted = [...top.matchAll(/["`]([\w.~/-]+)["`]/g)].map(([, content = '']) => hashOf(content));
  const start = 4 + quoted.length * 4;
  const filter = Buffer.alloc(start + 128 + (text.length >> 3));
  [quoted.length, ...quoted].forEach((value, at) => filter.writeInt32LE(value, at * 4));
  // A comment's own words are no mention.
  addWords(filter.subarray(start), text, isGo && firstFunction >= 0);
  return filter;
}

/** The hashes of what a Go file may import. */
export function quotedHashes(filter: Buffer): number[] {
  return Array.from({ length: filter.readInt32LE(0) }, (_, at) => filter.readInt32LE(4 + at * 4));
}

/** A test of filters for all the words in `text`. */
export function mentioning(text: string, position: Position = 'anywhere'): (filter: Buffer) => boolean {
  const hashes = text
    .split(/[^\w\u0080-\uffff]+/)
    .filter(Boolean)
    .map((word) => hashOf(word) ^ SALTS[position]);
  return (filter) => {
    const start = 4 + filter.readInt32LE(0) * 4;
    for (const hash of hashes) {
      for (let probe = 0; probe < PROBES; probe++) {
        const bit = bitOf(hash, probe, filter.length - start);
        if (((filter[start + (bit >> 3)] ?? 0) & (1 << (bit & 7))) === 0) return false;
      }
    }
    return true;
  };
}
