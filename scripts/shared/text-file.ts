import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { InputError, codeOf, messageOf } from './errors.js';

export const DEFAULT_MAX_BYTES = 4 * 1024 * 1024;
export const MAX_NESTING = 100;

export interface ReadOptions {
  /** The name to use in messages. The path by default. */
  label?: string;
  maxBytes?: number;
}

/** Reads a user's text file as they may have saved it: any BOM, UTF-16, any line ends. Lines end in `\n`. */
export function readText(file: string, { label = file, maxBytes = DEFAULT_MAX_BYTES }: ReadOptions = {}): string {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new InputError(`${label} is ${stats.isDirectory() ? 'a folder, ' : ''}not a file.`);
    if (stats.size > maxBytes) throw new InputError(`${label} has ${stats.size} bytes; the limit is ${maxBytes}.`);
    return decodeText(fs.readFileSync(file), label);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(codeOf(error) === 'ENOENT' ? `${label} does not exist.` : `Cannot read ${label}: ${messageOf(error)}`);
  }
}

export function decodeText(bytes: Buffer, label: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1).join('').split('\n').length;
    throw new InputError(`${label}:${line}: not valid ${encoding.toUpperCase()} (a legacy code page, or a binary file). Save it as UTF-8.`);
  }
  if (text.includes('\0')) throw new InputError(`${label} is a binary file, not text.`);
  return text.replace(/\r\n?/g, '\n');
}

/** By the byte order mark, or by the NUL byte that a first ASCII character has in UTF-16. */
export function encodingOf([first, second]: Buffer): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return 'utf-8';
}

/** The line, from 1, of an offset in a text. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

export function parseJson(text: string, label: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error);
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position === undefined ? '' : `:${lineAt(text, Number(position))}`;
    throw new InputError(`${label}${line}: not valid JSON (${reason.replace(/\s+/g, ' ')}).`);
  }
  if (nestsDeeper(value, MAX_NESTING)) throw new InputError(`${label} nests deeper than the limit of ${MAX_NESTING} levels.`);
  return value;
}

export function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || (Array.isArray(value) ? value : Object.values(value)).some((inner) => nestsDeeper(inner, levels - 1));
}

export function readJson(file: string, options: ReadOptions = {}): unknown {
  return parseJson(readText(file, options), options.label ?? file);
}

export function readJsonIfPresent(file: string, options?: ReadOptions): unknown {
  return fs.existsSync(file) ? readJson(file, options) : undefined;
}

/** For a file of Ring's that it can do without. Undefined where that is missing or damaged. */
export function tryReadJson(file: string): unknown {
  try {
    return JSON.parse(fs.readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}

/** Source text with `\n` line ends, or undefined for a binary file. Bytes of a legacy code page become U+FFFD: the code still parses. */
export function decodeSource(bytes: Buffer): string | undefined {
  if (isPlainUtf8(bytes)) return bytes.toString();
  try {
    return decodeText(bytes, 'source');
  } catch {
    return bytes.includes(0) ? undefined : bytes.toString().replace(/\r\n?/g, '\n');
  }
}

/** Whether decoding would change nothing: no byte order mark, carriage return or NUL. */
export function isPlainUtf8(bytes: Buffer): boolean {
  return bytes[0] !== 0xef && !bytes.includes(0) && !bytes.includes(13) && isUtf8(bytes);
}
