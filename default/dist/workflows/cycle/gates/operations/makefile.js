// Generated from scripts/workflows/cycle/gates/operations/makefile.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { oneLine } from "../../../../shared/markdown.js";
import { inEach, resolveFrom } from "./project-view.js";
export const MAKEFILE = /(^|\/)(GNUmakefile|[Mm]akefile)$/;
const DIRECTIVE = /^(-?include|sinclude|-?load|export|unexport|override|private|undefine|vpath|else)\b/;
export function makefileProblems(view, files, before) {
  return inEach(view, files, (file, text) => {
    const statements = statementsOf(text);
    const folder = path.posix.dirname(file);
    const gone = statements.flatMap(
      ({ text: statement, line }) => (statement.match(/[\w.-]*\/[\w./-]*\w|\w[\w-]*\.\w+/g) ?? []).filter((word) => before.has(resolveFrom(folder, word) ?? "..") && !view.has(resolveFrom(folder, word) ?? ".")).map((word) => `${file}:${line}: ${word} no longer exists.`)
    );
    const syntax = text.includes(".RECIPEPREFIX") ? [] : syntaxProblems(file, statements);
    return [...syntax, ...shadowedTargets(view, file, statements), ...gone];
  });
}
function statementsOf(text) {
  const statements = [];
  let [line, defining] = [1, 0];
  for (const whole of text.split(/(?<!\\)\n/)) {
    const joined = whole.replaceAll("\\\n", " ").replace(/(?<!\\)#.*/, "");
    const opens = /^ *((export|override) +)*define\b/.test(joined);
    const closes = /^ *endef\b/.test(joined);
    if (closes) defining = Math.max(0, defining - 1);
    if (defining === 0 && joined.trim()) statements.push({ text: opens ? "define" : joined, line });
    if (opens) defining++;
    line += whole.split("\n").length;
  }
  return statements;
}
function syntaxProblems(file, statements) {
  const open = [];
  const problems = [];
  let inRule = false;
  for (const { text, line } of statements) {
    if (inRule && text.startsWith("	")) continue;
    const words = text.trim();
    const report = (problem) => problems.push(`${file}:${line}: ${problem}`);
    if (/^(ifn?eq|ifn?def|define$)\b/.test(words)) open.push({ text: words.split(/\W/, 1)[0] ?? "", line });
    else if (/^end(if|ef)\b/.test(words)) {
      if (!open.pop()) report(`${words} closes nothing.`);
    } else if (DIRECTIVE.test(words)) continue;
    else if (/[:=]/.test(words)) inRule = !/^[^:]*(:{0,3}|[?+!])=/.test(words);
    else if (words.startsWith("$")) inRule = true;
    else report(`"${oneLine(words, 60)}" is not a rule or variable. A recipe starts with a tab, under its target.`);
  }
  return [...problems.slice(0, 3), ...open.map(({ text, line }) => `${file}:${line}: ${text} is never closed.`)];
}
function shadowedTargets(view, file, statements) {
  const phony = statements.flatMap(({ text }) => /^\.PHONY\s*:(.*)/.exec(text)?.[1] ?? []).join(" ");
  if (phony.includes("$") || statements.some(({ text }) => /^-?include\b|^MAKEFLAGS.*always-make/.test(text))) return [];
  return statements.flatMap(({ text, line }, at) => {
    const target = /^(build|test|tests|lint|docs|deploy|migrate|bench|e2e)\s*:\s*$/.exec(text)?.[1];
    const isShadowed = target && view.has(path.posix.join(path.posix.dirname(file), target)) && !phony.split(/\s+/).includes(target);
    const problem = `${file}:${line}: \`make ${target}\` runs nothing, because ${target} exists. Add it to .PHONY.`;
    return isShadowed && statements[at + 1]?.text.startsWith("	") ? [problem] : [];
  });
}
