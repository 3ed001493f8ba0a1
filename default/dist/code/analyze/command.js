// Generated from scripts/code/analyze/command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { UsageError, action } from "../../shared/command.js";
import { closestMatch } from "../../shared/similarity.js";
import { readText } from "../../shared/text-file.js";
import { PHASES } from "./phases.js";
const options = {
  base: { type: "string" },
  head: { type: "string" },
  compare: { type: "boolean" },
  staged: { type: "boolean" },
  unstaged: { type: "boolean" },
  "all-modified": { type: "boolean" },
  files: { type: "string", multiple: true },
  "files-from": { type: "string" },
  output: { type: "string" },
  only: { type: "string", multiple: true },
  skip: { type: "string", multiple: true },
  timeout: { type: "string" },
  "linter-concurrency": { type: "string" }
};
function diffChoice({ options: given, positionals, cwd }) {
  const compares = ["base", "head", "compare"].find((name) => given[name] !== void 0);
  const others = ["staged", "unstaged", "all-modified", "files", "files-from"].filter((name) => given[name] !== void 0);
  const chosen = [...compares ? [compares] : [], ...others];
  if (chosen.length > 1) throw new UsageError(`--${chosen[0]} and --${chosen[1]} each choose a diff. Give one of them.`);
  if (positionals.length > 0 && !given.files)
    throw new UsageError(`Unexpected argument "${positionals[0]}". To analyse files, put --files before them.`);
  const [mode] = others;
  if (mode === "files") return { mode, patterns: [...given.files ?? [], ...positionals], cwd };
  if (mode === "files-from") return { mode: "files", patterns: listedFiles(given[mode] ?? "", cwd), cwd };
  return mode ? { mode } : { mode: "compare", base: given.base, head: given.head };
}
function listedFiles(list, cwd) {
  const lines = readText(path.resolve(cwd, list), { label: list, maxBytes: 1024 * 1024 }).split("\n");
  return lines.map((line) => line.trim().replace(/^"(.*)"$/, "$1")).filter((line) => line && !line.startsWith("#"));
}
function phaseList(flag, values) {
  return values.flatMap((value) => value.split(",")).map((word) => {
    const phase = PHASES.find((name) => name === word.trim());
    const meant = closestMatch(word, PHASES);
    if (!phase) throw new UsageError(`--${flag} takes ${PHASES.join(", ")}; not "${word}".${meant ? ` Did you mean ${meant}?` : ""}`);
    return phase;
  });
}
function chosenPhases({ options: { only, skip = [] } }) {
  const skipped = phaseList("skip", skip);
  return (only ? phaseList("only", only) : [...PHASES]).filter((name) => !skipped.includes(name));
}
function timeoutMs(text) {
  if (text === void 0) return void 0;
  const [, amount, unit = "s"] = /^(\d+(?:\.\d+)?)(ms|s|m)?$/.exec(text) ?? [];
  const ms = Number(amount) * (unit === "m" ? 6e4 : unit === "s" ? 1e3 : 1);
  if (!(ms > 0 && ms <= 864e5)) throw new UsageError(`--timeout takes a time of up to a day, such as 90s or 5m; not "${text}".`);
  return ms;
}
function concurrency(text) {
  if (text !== void 0 && !/^[1-9]\d*$/.test(text))
    throw new UsageError(`--linter-concurrency takes a whole number from 1; not "${text}".`);
  return text === void 0 ? void 0 : Number(text);
}
export const command = action({
  summary: "Turn a diff into facts for reviewers: declarations, callers, data flow and linter findings",
  usage: "[--base REF --head REF | --staged | --unstaged | --all-modified | --files PATH\u2026 | --files-from FILE] [--output DIR] [--only PHASE,\u2026] [--skip PHASE,\u2026] [--timeout 5m] [--linter-concurrency 4]",
  options,
  positionals: [0, Infinity],
  // Linters run the project's code, and --output may name any folder.
  preApproved: (call) => !chosenPhases(call).includes("static-analysis") && call.options.output === void 0 && call.options["files-from"] === void 0,
  async run(call) {
    const lint = { timeoutMs: timeoutMs(call.options.timeout), concurrency: concurrency(call.options["linter-concurrency"]) };
    const request = { cwd: call.cwd, choice: diffChoice(call), phases: chosenPhases(call), output: call.options.output, lint };
    const { analyzeAndReport } = await import("./report.js");
    (await import("../../shared/v8-tuning.js")).tuneForShortRun();
    return analyzeAndReport({ ...request, keepsEarlier: call.options.only !== void 0 });
  }
});
