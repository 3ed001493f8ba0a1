// Generated from scripts/authoring/lint/rules/version-bump.ts by `npm run compile`. Do not edit.
import { InputError } from "../../../shared/errors.js";
import { git, resolveCommit, splitNul, tryGit } from "../../../git/git.js";
import { shortList } from "../../../shared/markdown.js";
import { isRecord } from "../../../shared/validate.js";
import { manifest, skillBody } from "../examples.js";
import { itemsOf, textField } from "../model/json.js";
import { below, gitRootOf } from "../model/paths.js";
import { versionOf } from "../model/plugins.js";
export const rule = {
  id: "version-bump",
  severity: "error",
  description: "A plugin that changed since the given ref and has the same version. Its users are pinned to the version, so they never get the change.",
  needs: "--since REF",
  given: { ...manifest({ version: "1.0.0" }), ...skillBody("Deploy.") },
  bad: skillBody("Test, then deploy."),
  good: { ...manifest({ version: "1.0.1" }), ...skillBody("Test, then deploy.") },
  *check({ root, top, plugins, options: { since } }) {
    if (since === void 0) return;
    if (gitRootOf(root) === void 0) throw new InputError(`--since needs a git repository, and ${root} is in none.`);
    const ref = resolveCommit(top, since);
    const base = tryGit(top, ["merge-base", ref, "HEAD"]) ?? ref;
    const list = (...args) => splitNul(git(top, [...args, "-z"]));
    const changed = [
      ...list("diff", "--name-only", "--no-renames", "--no-ext-diff", base),
      ...list("ls-files", "--others", "--exclude-standard")
    ];
    for (const plugin of plugins) {
      const place = plugin.declarations.find((declaration) => textField(declaration, "version"));
      const files = changed.filter((file) => plugin.dir === top || file.startsWith(`${below(top, plugin.dir)}/`));
      if (!place || files.length === 0 || versionAt(base, plugin, top) !== versionOf(plugin)) continue;
      const message = `${plugin.name} is still ${versionOf(plugin)}, though it changed since ${since}: ${shortList(files, 3)}.`;
      yield {
        file: place.file,
        at: place.valueAt(["version"]),
        message,
        fix: "Raise the version, for example with `ring version patch`."
      };
    }
  }
};
function versionAt(commit, { manifest: own, entry, name }, top) {
  const read = (file) => {
    try {
      const data = JSON.parse((file && tryGit(top, ["cat-file", "blob", `${commit}:${below(top, file)}`]))?.trim() ?? "{}");
      return isRecord(data) ? data : {};
    } catch {
      return {};
    }
  };
  const listed = () => itemsOf(read(entry?.file).plugins, []).map(({ value }) => value).filter(isRecord).find((old) => old.name === name) ?? {};
  return textField({ data: read(own?.file) }, "version") ?? textField({ data: listed() }, "version");
}
