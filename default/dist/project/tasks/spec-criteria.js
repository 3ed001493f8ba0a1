// Generated from scripts/project/tasks/spec-criteria.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { isFolder } from "../../shared/is-folder.js";
import { readText } from "../../shared/text-file.js";
import { relativePath } from "../../shared/workspace.js";
import { linesOf } from "./markdown-lines.js";
export function specBeside(dir, base) {
  const read = (file) => {
    const label = relativePath(base, file);
    return isFile(file) ? linesOf(readText(file, { label }), label).filter(({ literal }) => !literal) : [];
  };
  const specsDir = path.join(dir, "specs");
  const isOpenSpec = isFile(path.join(dir, "proposal.md")) && isFolder(specsDir);
  const deltas = (isOpenSpec ? fs.readdirSync(specsDir, { recursive: true, encoding: "utf8" }) : []).filter((name) => path.basename(name) === "spec.md").sort().map((name) => path.join(specsDir, name));
  const documents = ["proposal.md", "spec.md", "requirements.md", "plan.md", "design.md"].map((name) => path.join(dir, name));
  return {
    cited: new Map([
      ...numberedCriteria(read(path.join(dir, "spec.md")), /^\W*user story (\d+)/i, "US"),
      ...numberedCriteria(read(path.join(dir, "requirements.md")), /^\W*(?:requirement\s+|(?=\d+\.\s))(\d+)(?![.]\d)/i, "")
    ]),
    scenarios: deltas.flatMap((file) => scenariosIn(read(file))),
    files: [...documents.filter((file) => isFile(file)), ...deltas].map((file) => relativePath(base, file))
  };
}
function numberedCriteria(lines, heading, prefix) {
  const lists = /* @__PURE__ */ new Map();
  let id;
  let list;
  for (const line of lines) {
    const [, number, text] = /^(?:\d+\.)?(\d+)[.)]?\s+(.*)$/.exec(line.text) ?? [];
    const last = list?.at(-1);
    if (/^\W*acceptance (criteria|scenarios)\W*$/i.test(line.text)) {
      if (id) lists.set(id, list = []);
    } else if (line.heading) [id, list] = [heading.exec(line.heading.title)?.[1], void 0];
    else if (number && text) list?.push({ number, text });
    else if (last && /^\s+\S/.test(line.text)) last.text += ` ${line.text.trim()}`;
  }
  return [...lists].flatMap(([key, items]) => [
    [prefix + key, items.map(({ text }) => text)],
    ...items.map(({ number, text }) => [`${prefix}${key}.${number}`, [text]])
  ]);
}
function scenariosIn(lines) {
  const scenarios = [];
  let isWanted = true;
  let open;
  for (const { heading, text } of lines) {
    if (heading?.level === 2) isWanted = !/^(removed|renamed)\b/i.test(heading.title);
    const name = /^scenario:\s*(.*)/i.exec(heading?.title ?? "")?.[1];
    if (name && isWanted) scenarios.push(open = [`${name}:`]);
    else if (heading) open = void 0;
    else if (text) open?.push(text.replace(/^\s*[-*+]?\s+/, ""));
  }
  return scenarios.map((parts) => parts.join(" "));
}
