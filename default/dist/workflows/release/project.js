// Generated from scripts/workflows/release/project.ts by `npm run compile`. Do not edit.
import { parse as parseToml } from "smol-toml";
import { runGit } from "../../git/git.js";
import { modulePathOf, parseDirectives } from "../../project/go-mod.js";
import { oneLine } from "../../shared/markdown.js";
import { decodeText } from "../../shared/text-file.js";
import { at } from "./manifests.js";
import { NO_FETCH } from "./repository.js";
const READERS = {
  "go.mod": (text) => ({ name: modulePathOf(parseDirectives(text).directives)?.replace(/\/v\d+$/, "") }),
  "package.json": (text) => JSON.parse(text),
  "pyproject.toml": (text) => at(parseToml(text), "project") ?? at(parseToml(text), "tool", "poetry"),
  "Cargo.toml": (text) => at(parseToml(text), "package"),
  "composer.json": (text) => JSON.parse(text)
};
const NO_NAME = /^(root|monorepo|workspace)$/i;
export function rootManifests(dir, commit) {
  return Object.entries(READERS).flatMap(([file, read]) => {
    const { ok, stdout } = runGit(dir, ["cat-file", "blob", `${commit}:${file}`], { env: NO_FETCH });
    if (!ok) return [];
    try {
      const fields = read(decodeText(stdout, file));
      const [fullName, version] = [at(fields, "name"), at(fields, "version")].map(
        (value) => typeof value === "string" ? oneLine(value, 200) : void 0
      );
      const name = fullName?.split("/").at(-1);
      return { file, name: name && !NO_NAME.test(name) ? name : void 0, version };
    } catch {
      return [];
    }
  });
}
