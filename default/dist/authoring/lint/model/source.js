// Generated from scripts/authoring/lint/model/source.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { isAscii, isUtf8 } = requireBuiltin("node:buffer");
const fs = requireBuiltin("node:fs");
import { codeOf, messageOf } from "../../../shared/errors.js";
import { encodingOf } from "../../../shared/text-file.js";
import { oncePer } from "../caches.js";
import { floorIndex } from "../floor-index.js";
export const MAX_FILE_BYTES = 1024 * 1024;
export function readSource(file, maxBytes = MAX_FILE_BYTES) {
  const unreadable = (cause) => ({ file, text: "", encoding: "utf-8", hasBom: false, crOnly: false, unreadable: cause });
  let bytes;
  try {
    bytes = readBytes(file, maxBytes);
  } catch (error) {
    bytes = `reading it failed (${codeOf(error) ?? messageOf(error)})`;
  }
  if (typeof bytes === "string") return unreadable(bytes);
  const { raw, encoding } = decode(bytes);
  return raw.includes("\0") ? unreadable("it is a binary file") : sourceFrom(file, raw, encoding);
}
const scratch = Buffer.allocUnsafe(128 * 1024);
function readBytes(file, maxBytes) {
  const stats = fs.statSync(file);
  if (!stats.isFile()) return "it is not a regular file";
  if (stats.size > maxBytes) return `it has ${stats.size} bytes, and the limit is ${maxBytes}`;
  if (stats.size > scratch.length) return fs.readFileSync(file);
  const descriptor = fs.openSync(file, "r");
  try {
    return scratch.subarray(0, fs.readSync(descriptor, scratch, 0, scratch.length, 0));
  } finally {
    fs.closeSync(descriptor);
  }
}
export function sourceFrom(file, raw, encoding = "utf-8") {
  const hasReturns = raw.includes("\r");
  const text = (hasReturns ? raw.replace(/\r\n?/g, "\n") : raw).replace(/^\uFEFF/, "");
  const crOnly = hasReturns && /^[^\n]*\r[^\n]/.test(raw);
  return { file, text, encoding, hasBom: raw.startsWith("\uFEFF"), crOnly };
}
export function decode(bytes) {
  const encoding = encodingOf(bytes);
  if (encoding !== "utf-8") {
    const raw = new TextDecoder(encoding).decode(bytes);
    return { raw: /[^\P{Cc}\t\n\r]|\uFFFD/u.test(raw) ? "\0" : raw, encoding: "utf-16" };
  }
  return { raw: bytes.toString(isAscii(bytes) ? "latin1" : "utf8"), encoding: isUtf8(bytes) ? "utf-8" : "legacy" };
}
const lineStarts = oncePer(({ text }) => [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)]);
export function positionOf(source, offset) {
  const starts = lineStarts(source);
  const index = floorIndex(starts, offset);
  return { line: index + 1, column: offset - (starts[index] ?? 0) + 1 };
}
export function offsetOf(source, line, column) {
  return (lineStarts(source)[line - 1] ?? source.text.length) + column - 1;
}
const CONTEXT_LIMIT = 400;
export function lineAround(text, start, end = start) {
  const before = text.slice(Math.max(0, start - CONTEXT_LIMIT), start);
  const [after = ""] = text.slice(end, end + CONTEXT_LIMIT).split("\n", 1);
  return { before: before.slice(before.lastIndexOf("\n") + 1), after };
}
