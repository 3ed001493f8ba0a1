// Generated from scripts/authoring/sync/command.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { action } from "../../shared/command.js";
import { count } from "../../shared/markdown.js";
import { findRingCheckout, staleFiles } from "./stale.js";
export const command = action({
  summary: "Write every derived file in Ring's own checkout",
  usage: "[--check] [--only FOLDER]\u2026",
  options: { check: { type: "boolean" }, only: { type: "string", multiple: true } },
  async run({ options, cwd }) {
    const root = findRingCheckout(cwd);
    const stale = await staleFiles(root, options.only);
    const files = [...stale.keys()];
    if (files.length === 0) return { text: "Every derived file is current.", json: { stale: [], written: [] } };
    if (options.check)
      return {
        text: [...files, `${count(files.length, "derived file")} stale. Run \`ring sync\`.`].join("\n"),
        json: { stale: files, written: [] },
        exitCode: 1
      };
    for (const [file, content] of stale) {
      if (content === void 0) fs.rmSync(path.join(root, file));
      else writeAtomic(path.join(root, file), content);
    }
    return {
      text: files.map((file) => `${stale.get(file) === void 0 ? "removed" : "wrote"} ${file}`).join("\n"),
      json: { stale: [], written: files }
    };
  }
});
