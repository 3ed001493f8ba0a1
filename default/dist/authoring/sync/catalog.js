// Generated from scripts/authoring/sync/catalog.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { paragraphs, plain, table } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { readText } from "../../shared/text-file.js";
import { validated } from "../../shared/validate.js";
import { PLUGIN_FOLDERS, markdownFiles } from "./files.js";
const frontmatterSchema = s.object({ name: s.text(), description: s.text() });
export async function catalog(root) {
  const [{ default: matter }, files] = [await import("gray-matter"), markdownFiles(root)];
  const list = (heading, prefix, pattern) => {
    const rows = files.filter((file) => pattern.test(file)).map((file) => {
      const text = readText(path.join(root, file));
      const { name, description } = validated(frontmatterSchema, text.startsWith("---\n") ? matter(text).data : {}, file);
      return [`[\`${prefix}${name}\`](../${file})`, plain(description)];
    });
    return table([heading, "What it is for"], rows);
  };
  return paragraphs(
    ...PLUGIN_FOLDERS.flatMap((plugin) => [
      `## ring-${plugin}`,
      list("Skill", "/ring:", new RegExp(`^${plugin}/skills/[^/]+/SKILL\\.md$`)),
      list("Agent", "ring:", new RegExp(`^${plugin}/agents/`))
    ])
  );
}
