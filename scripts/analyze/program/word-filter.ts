// A Bloom filter of the words in a file. It answers "may this file mention NAME?" with no false no, so that only files
// that can matter are parsed. It decides nothing else.

const PROBES = 3;
const HEADLINE_SALT = 0x5bd1e995;
const FNV_START = 0x811c9dc5 | 0;
const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => Number(byte > 127 || /\w/.test(String.fromCharCode(byte))));

const mix = (hash: number, byte: number): number => Math.imul(hash ^ byte, 0x01000193);

function bitOf(hash: number, probe: number, filter: Uint8Array): number {
  return ((hash + Math.imul(probe, (hash >>> 15) | (hash << 17) | 1)) >>> 1) % (filter.length * 8);
}

function add(filter: Uint8Array, hash: number): void {
  for (let probe = 0; probe < PROBES; probe++) {
    const bit = bitOf(hash, probe, filter);
    filter[bit >> 3] = (filter[bit >> 3] ?? 0) | (1 << (bit & 7));
  }
}

/** Words on a line that is not indented are entered a second time, as headlines: in Go, that is where declarations stand. */
export function buildFilter(text: Uint8Array): Buffer {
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

/** A test of filters for all the words in `text`. */
export function mentioning(text: string, where: 'anywhere' | 'headline' = 'anywhere'): (filter: Uint8Array) => boolean {
  const words = text.split(/[^\w\u0080-\uffff]+/).filter(Boolean);
  const hashes = words.map((word) => Buffer.from(word).reduce(mix, FNV_START) ^ (where === 'headline' ? HEADLINE_SALT : 0));
  return (filter) =>
    hashes.every((hash) => {
      for (let probe = 0; probe < PROBES; probe++) {
        const bit = bitOf(hash, probe, filter);
        if (((filter[bit >> 3] ?? 0) & (1 << (bit & 7))) === 0) return false;
      }
      return true;
    });
}
