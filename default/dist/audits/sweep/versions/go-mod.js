// Generated from scripts/audits/sweep/versions/go-mod.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { InputError } from "../../../shared/errors.js";
import { isVendored } from "../../../project/file-kinds.js";
import { modulePathOf, parseDirectives } from "../../../project/go-mod.js";
import { listFiles } from "../../../code/syntax/source-files.js";
import { readText } from "../../../shared/text-file.js";
function directivesOf(text, label) {
  const { directives, unclosed } = parseDirectives(text);
  if (unclosed) throw new InputError(`${label}:${unclosed.line}: this "${unclosed.verb} (" is never closed.`);
  return directives;
}
function replacementsOf(directives, label) {
  return directives.filter(({ verb }) => verb === "replace").map(({ words, line }) => {
    const arrow = words.indexOf("=>");
    const [[from, version], [to, toVersion]] = [words.slice(0, Math.max(arrow, 0)), words.slice(arrow + 1)];
    if (!from || !to)
      throw new InputError(`${label}:${line}: a replace has the form "module [version] => module version" or "=> folder".`);
    return { path: from, version, to, toVersion };
  });
}
export function parseGoMod(text, file) {
  const directives = directivesOf(text, file);
  const modulePath = modulePathOf(directives);
  if (!modulePath) throw new InputError(`${file} has no "module" line.`);
  const requires = directives.filter(({ verb }) => verb === "require").map(({ words: [required, version, extra], indirect, line }) => {
    if (!required || !version || extra) throw new InputError(`${file}:${line}: a require has the form "module version".`);
    return { path: required, version, indirect, line };
  });
  return { file, path: modulePath, requires, replaces: replacementsOf(directives, file) };
}
export function readModules(root) {
  const files = listFiles(root).filter((file) => /(^|\/)go\.(mod|work)$/.test(file) && !isVendored(file) && !/(^|\/)testdata\//.test(file));
  const read = (file) => readText(path.join(root, file), { label: file });
  const modules = files.filter((file) => file.endsWith(".mod") && /^\s*[^\s/]/m.test(read(file))).map((file) => parseGoMod(read(file), file));
  for (const file of files.filter((name) => name.endsWith(".work"))) {
    const directives = directivesOf(read(file), file);
    const members = directives.filter(({ verb }) => verb === "use").map(({ words: [dir = ""] }) => path.posix.join(file, "..", dir, "go.mod"));
    for (const module of modules.filter((each) => members.includes(each.file)))
      module.replaces.unshift(...replacementsOf(directives, file));
  }
  return modules;
}
