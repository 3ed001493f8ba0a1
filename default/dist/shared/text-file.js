// Generated from scripts/shared/text-file.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const { isUtf8 } = requireBuiltin("node:buffer");
const fs = requireBuiltin("node:fs");
import { InputError, codeOf, messageOf } from "./errors.js";
export const DEFAULT_MAX_BYTES = 4 * 1024 * 1024;
export const MAX_NESTING = 100;
export function readText(file, { label = file, maxBytes = DEFAULT_MAX_BYTES } = {}) {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) throw new InputError(`${label} is ${stats.isDirectory() ? "a folder, " : ""}not a file.`);
    if (stats.size > maxBytes) throw new InputError(`${label} has ${stats.size} bytes; the limit is ${maxBytes}.`);
    return decodeText(fs.readFileSync(file), label);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(codeOf(error) === "ENOENT" ? `${label} does not exist.` : `Cannot read ${label}: ${messageOf(error)}`);
  }
}
export function decodeText(bytes, label) {
  const encoding = encodingOf(bytes);
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split("\uFFFD", 1).join("").split("\n").length;
    throw new InputError(`${label}:${line}: not valid ${encoding.toUpperCase()} (a legacy code page, or a binary file). Save it as UTF-8.`);
  }
  if (text.includes("\0")) throw new InputError(`${label} is a binary file, not text.`);
  return text.replace(/\r\n?/g, "\n");
}
export function encodingOf([first, second]) {
  if (first === 255 && second === 254 || first && second === 0) return "utf-16le";
  if (first === 254 && second === 255 || first === 0 && second) return "utf-16be";
  return "utf-8";
}
export function lineAt(text, offset) {
  return text.slice(0, offset).split("\n").length;
}
export function parseJson(text, label) {
  let value;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error);
    const position = /position (\d+)/.exec(reason)?.[1];
    const line = position === void 0 ? "" : `:${lineAt(text, Number(position))}`;
    throw new InputError(`${label}${line}: not valid JSON (${reason.replace(/\s+/g, " ")}).`);
  }
  if (nestsDeeper(value, MAX_NESTING)) throw new InputError(`${label} nests deeper than the limit of ${MAX_NESTING} levels.`);
  return value;
}
export function nestsDeeper(value, levels) {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || (Array.isArray(value) ? value : Object.values(value)).some((inner) => nestsDeeper(inner, levels - 1));
}
export function readJson(file, options = {}) {
  return parseJson(readText(file, options), options.label ?? file);
}
export function readJsonIfPresent(file, options) {
  return fs.existsSync(file) ? readJson(file, options) : void 0;
}
export function tryReadJson(file) {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8"));
  } catch {
    return void 0;
  }
}
export function decodeSource(bytes) {
  if (isPlainUtf8(bytes)) return bytes.toString();
  try {
    return decodeText(bytes, "source");
  } catch {
    return bytes.includes(0) ? void 0 : bytes.toString().replace(/\r\n?/g, "\n");
  }
}
export function isPlainUtf8(bytes) {
  return bytes[0] !== 239 && !bytes.includes(0) && !bytes.includes(13) && isUtf8(bytes);
}
