// Generated from scripts/authoring/pack/command.ts by `npm run compile`. Do not edit.
import { UsageError, action } from "../../shared/command.js";
import { count } from "../../shared/markdown.js";
export const command = action({
  summary: "Lint, then write a reproducible zip of each plugin, with checksums and an index",
  usage: "[PATH] --out DIR [--base-url URL] [--no-packages]",
  options: { out: { type: "string" }, "base-url": { type: "string" }, "no-packages": { type: "boolean" } },
  positionals: [0, 1],
  async run({ options: { out, "base-url": baseUrl, "no-packages": noPackages }, positionals: [target = "."], cwd }) {
    if (!out) throw new UsageError("--out is missing.");
    if (baseUrl !== void 0 && !(/^https:\/\/[^?#]+$/.test(baseUrl) && URL.canParse(baseUrl))) {
      throw new UsageError("--base-url takes the https:// URL of the folder that will serve the zips.");
    }
    const [{ pack }, { asText, lint }] = await Promise.all([import("./pack.js"), import("../lint/api.js")]);
    const linted = await lint([target], { cwd });
    if (linted.summary.errors > 0)
      return { text: `${asText(linted)}
Nothing was packed. Fix the errors first.`, json: linted, exitCode: 1 };
    const packed = pack(target, { cwd, out, baseUrl, withPackages: !noPackages });
    const lines = [
      linted.findings.length > 0 && asText(linted),
      ...packed.archives.map(({ file, files, bytes }) => `${file} (${count(files, "file")}, ${Math.ceil(bytes / 1024)} KiB)`),
      packed.checksums,
      packed.index,
      ...packed.notes
    ];
    return { text: lines.filter(Boolean).join("\n"), json: { ...packed, findings: linted.findings } };
  }
});
