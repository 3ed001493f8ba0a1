// Generated from scripts/code/program/cache.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { createHash } from "node:crypto";
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginPackage } from "../../shared/install.js";
import { tryReadJson } from "../../shared/text-file.js";
import { ringDir } from "../../shared/workspace.js";
const MAX_ENTRIES = 2e4;
function codeVersion() {
  const hash = createHash("sha1").update(JSON.stringify(pluginPackage()));
  const dir = path.join(import.meta.dirname, "..");
  const files = fs.readdirSync(dir, { recursive: true, encoding: "utf8" }).filter((file) => /\.[jt]s$/.test(file));
  for (const file of files.sort()) hash.update(fs.readFileSync(path.join(dir, file)));
  return hash.digest("hex").slice(0, 12);
}
export class Cache {
  dir;
  constructor(root) {
    const parent = ringDir(root, "cache", "analysis");
    const version = codeVersion();
    this.dir = path.join(parent, version);
    for (const entry of fs.readdirSync(parent, { withFileTypes: true })) {
      const dir = path.join(parent, entry.name);
      if (entry.name !== version || !entry.isDirectory() || fs.readdirSync(dir).length > MAX_ENTRIES)
        fs.rmSync(dir, { recursive: true, force: true });
    }
    fs.mkdirSync(this.dir, { recursive: true });
  }
  /** Undefined where the entry is missing or damaged. */
  read(key) {
    return tryReadJson(path.join(this.dir, key));
  }
  write(key, value) {
    const temporary = path.join(this.dir, `${key}.${process.pid}`);
    try {
      fs.writeFileSync(temporary, JSON.stringify(value));
      fs.renameSync(temporary, path.join(this.dir, key));
    } catch {
    }
  }
}
