// Generated from scripts/sweep/versions/go-mod.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { isVendored } from "../../shared/file-kinds.js";
import { listFiles } from "../../shared/syntax/source-files.js";
import { readText } from "../../shared/text-file.js";
function directivesOf(text, label) {
  const directives = [];
  let block;
  for (const [index, row] of text.split("\n").entries()) {
    const tokens = row.match(/\/\/.*|"(?:[^"\\]|\\.)*"|`[^`]*`|=>|[()]|(?:(?!\/\/|=>)[^\s()])+/g) ?? [];
    const comment = tokens.at(-1)?.startsWith("//") ? tokens.pop() ?? "" : "";
    const [first, ...rest] = tokens.map((token) => token.replace(/^(["`])(.*)\1$/, "$2"));
    const line = index + 1;
    if (first === void 0) continue;
    if (block && first === ")") block = void 0;
    else if (block) directives.push({ verb: block.verb, words: [first, ...rest], comment, line });
    else if (rest[0] !== "(") directives.push({ verb: first, words: rest, comment, line });
    else if (rest[1] !== ")") block = { verb: first, line };
  }
  if (block) throw new InputError(`${label}:${block.line}: this "${block.verb} (" is never closed.`);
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
  const [modulePath] = directives.find(({ verb }) => verb === "module")?.words ?? [];
  if (!modulePath) throw new InputError(`${file} has no "module" line.`);
  const requires = directives.filter(({ verb }) => verb === "require").map(({ words: [required, version, extra], comment, line }) => {
    if (!required || !version || extra) throw new InputError(`${file}:${line}: a require has the form "module version".`);
    return { path: required, version, indirect: /^\/\/\s*indirect\s*(;|$)/.test(comment), line };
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
