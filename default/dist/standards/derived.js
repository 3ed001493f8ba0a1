// Generated from scripts/standards/derived.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { table } from "../shared/markdown.js";
import { FACTS } from "./facts.js";
import { parseStandards } from "./parse.js";
import { shippedFiles } from "./shipped.js";
export const derive = (marketplaceRoot) => {
  const sections = shippedFiles(path.join(marketplaceRoot, "default", "standards")).flatMap(parseStandards);
  const facts = Object.entries(FACTS).map(([fact, meaning]) => [`\`${fact}\``, meaning]);
  return [
    { region: "standards-index", content: indexOf(sections, ".") },
    {
      region: "standards-go-index",
      content: indexOf(
        sections.filter(({ file }) => file.startsWith("go/")),
        "go"
      )
    },
    { region: "standards-facts", content: table(["Condition", "Means"], facts) }
  ];
};
function indexOf(sections, folder) {
  const rows = sections.map(({ id, title, file, rules }) => [
    `[${id}](${path.posix.relative(folder, file)})`,
    title,
    rules.map((rule) => rule.id).join(", ")
  ]);
  return table(["Section", "Subject", "Rules"], rows);
}
