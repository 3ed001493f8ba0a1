import { isAscii, isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { codeOf, messageOf } from '../../../shared/errors.js';
import { encodingOf } from '../../../shared/text-file.js';
import { oncePer } from '../caches.js';
import { floorIndex, lineStartsOf } from '../offsets.js';

export const MAX_FILE_BYTES = 1024 * 1024;

/** A file as it was saved. Unlike `readText`, this keeps how it was saved, because that is what some rules judge. */
export interface Source {
  file: string;
  /** No BOM, and `\n` for every line end. Empty for an unreadable file. */
  text: string;
  encoding: 'utf-8' | 'utf-16' | 'legacy';
  hasBom: boolean;
  /** Lines end in a bare carriage return. */
  crOnly: boolean;
  unreadable?: string;
}

export function readSource(file: string, maxBytes = MAX_FILE_BYTES, isRegular = false): Source {
  const unreadable = (cause: string): Source => ({ file, text: '', encoding: 'utf-8', hasBom: false, crOnly: false, unreadable: cause });
  let bytes: Buffer | string;
  try {
    bytes = (isRegular ? readSmall(file) : undefined) ?? readBytes(file, maxBytes);
  } catch (error) {
    bytes = `reading it failed (${codeOf(error) ?? messageOf(error)})`;
  }
  if (typeof bytes === 'string') return unreadable(bytes);
  const { raw, encoding } = decode(bytes);
  return raw.includes('\0') ? unreadable('it is a binary file') : sourceFrom(file, raw, encoding);
}

/** The bytes, or why they are not read. */
function readBytes(file: string, maxBytes: number): Buffer | string {
  const stats = fs.statSync(file);
  if (!stats.isFile()) return 'it is not a regular file';
  if (stats.size > maxBytes) return `it has ${stats.size} bytes, and the limit is ${maxBytes}`;
  return fs.readFileSync(file);
}

/** Most files fit, and are decoded before the next is read. */
const scratch = Buffer.allocUnsafe(128 * 1024);

function readSmall(file: string): Buffer | undefined {
  const descriptor = fs.openSync(file, 'r');
  try {
    const length = fs.readSync(descriptor, scratch, 0, scratch.length, 0);
    return length < scratch.length ? scratch.subarray(0, length) : undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

export function sourceFrom(file: string, raw: string, encoding: Source['encoding'] = 'utf-8'): Source {
  const hasReturns = raw.includes('\r');
  const text = (hasReturns ? raw.replace(/\r\n?/g, '\n') : raw).replace(/^\uFEFF/, '');
  const crOnly = hasReturns && /^[^\n]*\r[^\n]/.test(raw);
  return { file, text, encoding, hasBom: raw.startsWith('\uFEFF'), crOnly };
}

/** `raw` keeps its line ends, and a UTF-8 byte-order mark. */
export function decode(bytes: Buffer): { raw: string; encoding: Source['encoding'] } {
  const encoding = encodingOf(bytes);
  if (encoding !== 'utf-8') {
    const raw = new TextDecoder(encoding).decode(bytes);
    // Binary data can start like UTF-16. It is never safe to rewrite.
    return { raw: /[^\P{Cc}\t\n\r]|\uFFFD/u.test(raw) ? '\0' : raw, encoding: 'utf-16' };
  }
  return { raw: bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8'), encoding: isUtf8(bytes) ? 'utf-8' : 'legacy' };
}

const lineStarts = oncePer(({ text }: Source) => lineStartsOf(text));

export function positionOf(source: Source, offset: number): { line: number; column: number } {
  const starts = lineStarts(source);
  const index = floorIndex(starts, offset);
  return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
}

/** The reverse of `positionOf`. */
export function offsetOf(source: Source, line: number, column: number): number {
  return (lineStarts(source)[line - 1] ?? source.text.length) + column - 1;
}

const CONTEXT_LIMIT = 400;

/** The text of the offset's line before and after it. Each side is bounded, so that one long line costs no more. */
export function lineAround(text: string, start: number, end = start): { before: string; after: string } {
  const before = text.slice(Math.max(0, start - CONTEXT_LIMIT), start);
  const [after = ''] = text.slice(end, end + CONTEXT_LIMIT).split('\n', 1);
  return { before: before.slice(before.lastIndexOf('\n') + 1), after };
}
