// Generated from scripts/shared/atomic-file.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError, messageOf } from "./errors.js";
export function writeAtomic(file, content) {
  const temporary = `${file}.${process.pid}.ring-tmp`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(temporary, content, { flush: true });
    fs.renameSync(temporary, file);
  } catch (error) {
    if (fs.existsSync(temporary)) fs.rmSync(temporary, { recursive: true });
    throw new InputError(`Cannot write ${file}: ${messageOf(error)}. The file is as it was.`);
  }
}
export function writeJson(file, value) {
  writeAtomic(file, `${JSON.stringify(value, null, 2)}
`);
}
