// Generated from scripts/project/runners/junit.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { projectPath } from "./runner.js";
import { descendants, readXml } from "./xml.js";
export const junit = {
  argv: (command) => command,
  read: (_, context) => readJunit(context, reportFiles(path.resolve(context.cwd, context.plan.junit_file ?? "")).filter(context.isFresh))
};
export function reportFiles(target) {
  if (!fs.existsSync(target)) return [];
  if (!fs.statSync(target).isDirectory()) return [target];
  return fs.readdirSync(target, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".xml")).sort().map((name) => path.join(target, name));
}
export async function readJunit(place, reports, sourceOf) {
  if (reports.length === 0) return void 0;
  const results = { cases: [], loadErrors: [] };
  const fileAt = (name) => name && isFile(path.resolve(place.cwd, name)) ? projectPath(place, name) : void 0;
  for (const report of reports) {
    for (const element of descendants(await readXml(report), "testcase")) {
      const { name = "", classname = "" } = element.attributes;
      const file = fileAt(element.attributes.file) ?? fileAt(classname) ?? fileAt(sourceOf?.(classname, report));
      const outcome = outcomeOf(element);
      const isNamesake = name === classname && element.attributes.line === void 0;
      const isWhole = fileAt(name) ?? (isNamesake || ["", "initializationError", "classMethod"].includes(name));
      if (outcome.message !== void 0 && (outcome.message.startsWith("collection failure") || isWhole)) {
        results.loadErrors.push({ where: file ?? (name || classname), message: outcome.message });
      } else {
        const own = name.split(" > ").at(-1) ?? name;
        results.cases.push({
          id: [file, fileAt(classname) ? "" : groupOf(classname, file), name].filter(Boolean).join(" > "),
          name: own.replace(/(?<=^\w+)(\([\w, ]*\))?(\[.*\])?$|\[.*\]$| with data set .*/s, ""),
          file,
          ...outcome
        });
      }
    }
  }
  return results;
}
function groupOf(className, file) {
  const parts = file?.replace(/\.\w+$/, "").split("/") ?? [];
  const module = parts.map((_, at) => parts.slice(at).join(".")).find((tail) => `${className}.`.startsWith(`${tail}.`));
  return module === void 0 ? className : className.slice(module.length + 1);
}
function outcomeOf({ children }) {
  const fault = children.find(({ tag }) => tag === "failure" || tag === "error");
  if (!fault) return { status: children.some(({ tag }) => tag === "skipped") ? "skipped" : "passed" };
  const { type = "", message = "" } = fault.attributes;
  const text = fault.text.replace(/^[\w\\]+::\w+.*\n/, "");
  const head = message || (text.split("\n", 1)[0] ?? "");
  const named = /Error|Exception|(?<!testCode)Failure/.test(type) && !head.includes(type) ? `${type}: ${head}` : head;
  return { status: /^failed on setup/.test(message) ? "broken" : "failed", message: text.startsWith(named) ? text : `${named}
${text}` };
}
