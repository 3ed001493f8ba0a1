// Generated from scripts/evidence/related-tests.ts by `npm run compile`. Do not edit.
import { posix } from "node:path";
import { grammarOf } from "../code/syntax/parser.js";
import { sourceFiles } from "../code/syntax/source-files.js";
import { isTestFile } from "../project/file-kinds.js";
import { ownersOf } from "../project/packages.js";
import { append } from "../shared/group-by.js";
const QUOTED_IMPORT = /(?:\b(?:from|import|require|\w*[mM]ock|require\w+|import\w+)\s*\(?\s*|^\s*(?:[\w.]+\s+)?(?="[^"\n]+"\s*$))["'`]([^"'`\n]+)["'`]/gm;
const PYTHON_IMPORT = /^\s*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*\)|.*)/gm;
const STARTS_PROGRAMS = /^(node:)?child_process$|^(execa|tinyexec|cross-spawn|subprocess|os\/exec)$/;
export function indexTests(root, packages, tests) {
  const importers = /* @__PURE__ */ new Map();
  const starters = [];
  for (const source of sourceFiles(root, { withGenerated: true })) {
    if ("reason" in source) continue;
    const { file, text } = source;
    const imports = importsOf(file, text);
    if (isTestFile(file) && imports.some((name) => STARTS_PROGRAMS.test(name))) starters.push(file);
    for (const name of new Set(imports.flatMap((specifier) => namesIn(file, specifier)))) append(importers, name, file);
  }
  return (files) => {
    const reached = /* @__PURE__ */ new Set([...files, ...starters]);
    for (const file of reached)
      for (const name of namesOf(file, packages)) for (const importer of importers.get(name) ?? []) reached.add(importer);
    const setUps = [...reached].filter(
      (file) => /(^|\/)(conftest\.py|[\w.-]*setup[\w.-]*\.[cm]?[jt]s)$/i.test(file) && (isTestFile(file) || /test/i.test(file))
    );
    const folders = setUps.map((file) => file.endsWith(".py") ? file.replace(/[^/]*$/, "") : "");
    return tests.filter((file) => reached.has(file) || !grammarOf(file) || folders.some((folder) => file.startsWith(folder)));
  };
}
function importsOf(file, text) {
  if (!file.endsWith(".py"))
    return [...[...text.matchAll(QUOTED_IMPORT)].map(([, name = ""]) => name), ...file.endsWith("_test.go") ? ["."] : []];
  return [...text.matchAll(PYTHON_IMPORT)].flatMap(([, from = "", names = ""]) => `${from} ${names}`.match(/\w+/g) ?? []);
}
const stemOf = (file) => posix.basename(file).replace(/\.\w+$/, "");
function namesIn(file, specifier) {
  if (specifier.startsWith(".")) {
    const target = posix.join(posix.dirname(file), specifier).replace(/\/$|\.[cm]?[jt]sx?$/, "");
    return [`./${target}`, .../(^|\/)(dist|build|out|lib)(\/|$)/.test(target) ? [stemOf(target), "built output"] : []];
  }
  return [stemOf(specifier), specifier, /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier];
}
function namesOf(file, packages) {
  const dir = posix.dirname(file);
  const asFolder = [`./${dir}`, posix.basename(dir)];
  if (file.endsWith("_test.go")) return [`./${dir}`];
  const owners = ownersOf(packages, file);
  if (file.endsWith(".go")) return [...asFolder, ...owners.filter((owner) => owner.dir === dir).map(({ name }) => name)];
  const own = [`./${file}`, `./${file.replace(/\.\w+$/, "")}`, stemOf(file)];
  if (isTestFile(file)) return [...own, ...stemOf(file) === "index" ? asFolder : []];
  if (file.endsWith(".py")) return [...own, ...stemOf(file) === "__init__" ? asFolder : []];
  return [
    ...own,
    ...stemOf(file) === "index" ? asFolder : [],
    "built output",
    ...owners.flatMap((owner) => [owner.name, `./${owner.dir}`])
  ];
}
