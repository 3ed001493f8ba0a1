// Generated from scripts/workflows/cycle/gates/operations/helm.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { lineAt } from "../../../../shared/text-file.js";
import { isRecord } from "../../../../shared/validate.js";
import { inEach, inFile } from "./project-view.js";
import { parseYaml } from "./yaml.js";
export const CHART_FILE = /(^|\/)Chart\.yaml$/;
const ACTION = /\{\{-?\s*\/\*[^]*?\*\/\s*-?\}\}|\{\{-?\s*(\w*)(?:"(?:[^"\\\n]|\\.)*"|`[^`]*`|[^"`])*?(\}\}|$)/g;
export function chartProblems(view, charts) {
  return inEach(view, charts, async (file, text) => {
    const folder = file.slice(0, -"Chart.yaml".length);
    const values = path.posix.join(folder, "values.yaml");
    const templates = view.files.filter((name) => name.startsWith(`${folder}templates/`) && /\.(ya?ml|tpl|txt)$/.test(name));
    return [
      ...await headerProblems(file, text),
      ...view.has(values) ? await inFile(view, values, async (name, content) => (await parseYaml(name, content)).problems) : [],
      ...await inEach(view, templates, blockProblems)
    ];
  });
}
async function headerProblems(file, text) {
  const { documents, problems } = await parseYaml(file, text);
  const chart = isRecord(documents[0]) ? documents[0] : {};
  const missing = ["apiVersion", "name", "version"].filter((key) => (chart[key] ?? "") === "");
  return problems.length > 0 || missing.length === 0 ? problems : [`${file} lacks ${missing.join(", ")}.`];
}
function blockProblems(file, text) {
  const open = [];
  const at = ({ index }) => `${file}:${lineAt(text, index)}`;
  for (const action of text.matchAll(ACTION)) {
    const [, word = "", closer] = action;
    if (closer === "") return [`${at(action)}: {{ is never closed.`];
    if (/^(if|range|with|define|block)$/.test(word)) open.push(action);
    else if (word === "end" && !open.pop()) return [`${at(action)}: {{ end }} closes nothing.`];
  }
  return open.slice(0, 1).map((action) => `${at(action)}: {{ ${action[1]} }} has no {{ end }}.`);
}
