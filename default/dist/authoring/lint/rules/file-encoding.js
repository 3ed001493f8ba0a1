// Generated from scripts/authoring/lint/rules/file-encoding.ts by `npm run compile`. Do not edit.
import { withFrontmatter } from "../examples.js";
const text = withFrontmatter("description: Use when deploying.");
export const rule = {
  id: "file-encoding",
  severity: "error",
  description: "UTF-16, a legacy code page, bare CR line ends, or a byte-order mark on a hooks or MCP file. The client loses the frontmatter, garbles accents or skips the file. In Markdown, CRLF and a UTF-8 byte-order mark are fine.",
  fixable: true,
  bad: { "skills/deploy/SKILL.md": { text, savedAs: "utf16le" } },
  good: { "skills/deploy/SKILL.md": text },
  *check({ docs, manifests, headed, memory }) {
    for (const { file, source, isPrompt } of docs) yield* faultsOf(source, isPrompt || memory.has(file) ? "error" : "warning");
    for (const { json, type } of manifests) {
      const { file, source } = json;
      yield* faultsOf(source, "error");
      if (type !== "hooks" && type !== "mcp" || !source.hasBom) continue;
      yield {
        file,
        message: `With a byte-order mark, none of these ${type === "mcp" ? "servers" : "hooks"} load.`,
        fix: "Save it as UTF-8 without one.",
        autofix: "save-as-utf8"
      };
    }
    for (const { doc } of headed) {
      const { file, source } = doc;
      if (!source.crOnly || source.encoding !== "utf-8") continue;
      yield {
        file,
        message: "Lines end in a bare CR, so the client sees no frontmatter.",
        fix: "Save it with LF or CRLF.",
        autofix: "save-as-utf8"
      };
    }
  }
};
function faultsOf({ file, text: text2, encoding }, severity) {
  const fix = "Save it as UTF-8.";
  if (encoding === "utf-16")
    return [{ file, severity, message: "The file is UTF-16, which the client cannot read.", fix, autofix: "save-as-utf8" }];
  const message = "This byte is not UTF-8 (a legacy code page such as Windows-1252), so the client garbles it.";
  return encoding === "legacy" ? [{ file, severity, at: text2.indexOf("\uFFFD"), message, fix }] : [];
}
