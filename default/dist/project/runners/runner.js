// Generated from scripts/project/runners/runner.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { relativePath } from "../../shared/workspace.js";
export function runnerFor(runners, command) {
  return Object.entries(runners).find(([, runner]) => runner.starts?.(command))?.[0];
}
export function programName(word) {
  return path.basename(word).replace(/\.(exe|cmd|bat|phar|[cm]?js)$/, "");
}
export function indexOfProgram(command, ...programs) {
  return command.findIndex((word) => !/^-|^\w+=/.test(word) && programs.includes(programName(word)));
}
export function projectPath({ root, cwd }, name) {
  const absolute = path.resolve(fs.realpathSync(cwd), name);
  return relativePath(fs.realpathSync(root), fs.existsSync(absolute) ? fs.realpathSync(absolute) : absolute);
}
export function without(argv, valued, bare = /^$/) {
  const name = (arg) => arg.split("=", 1)[0] ?? "";
  return argv.filter((arg, at) => {
    const previous = argv[at - 1];
    const isValue = previous !== void 0 && valued.test(previous) && !previous.includes("=");
    return !isValue && !valued.test(name(arg)) && !bare.test(name(arg));
  });
}
export function withFiles(argv, start, valued, { cwd, only }) {
  if (!only) return argv;
  const namesTests = (arg, at) => at > start && !arg.startsWith("-") && !valued.test(argv[at - 1] ?? "") && !/(setup|helpers?|support|env|bootstrap|hooks|init|common|globals)\.\w+$/i.test(arg) && (/[*{]/.test(arg) || fs.existsSync(path.resolve(cwd, arg)));
  return [...argv.filter((arg, at) => !namesTests(arg, at)), ...only.files.map((file) => file.startsWith("-") ? `./${file}` : file)];
}
export function anyOf(texts) {
  return `(${texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|")})`;
}
export function readLines(file) {
  if (!fs.existsSync(file)) return void 0;
  return fs.readFileSync(file, "utf8").split("\n").slice(0, -1).map((line) => JSON.parse(line));
}
