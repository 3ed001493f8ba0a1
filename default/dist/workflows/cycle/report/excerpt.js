// Generated from scripts/workflows/cycle/report/excerpt.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const { stripVTControlCharacters } = requireBuiltin("node:util");
import { count } from "../../../shared/markdown.js";
import { isInside } from "../../../shared/workspace.js";
import { pathShortener } from "../../../evidence/local-paths.js";
const MAX_READ_BYTES = 512 * 1024;
const MAX_LINE_CHARACTERS = 240;
const TAIL_LINES = 10;
const CHARACTERS = { page: 15e5, mostPerLog: 4e3, leastPerLog: 1e3 };
const FAILURE = /^\s*(✖|✕|×|●|--- FAIL|FAIL(ED)?\b|not ok\b|_{3,} \S|E {3}|panic:|\w*Error\b)/;
const FAILURE_DETAILS = /^(✖ failing tests:|⎯+ Failed Tests|=+ FAILURES)/;
const SUCCESS = /^\s*(✔|✓|--- PASS|PASS\b|ok\b|(ℹ pass|Tests:?)\s.*\d|=* ?\d+ passed)/;
const FOREIGN_FRAME = /^\s+(at|❯) .*(\bnode:|node_modules[\\/]|<anonymous>\)$)/;
export function excerptReader(root, { units }) {
  const share = CHARACTERS.page / (2 * units.filter(({ status }) => status !== "pending").length);
  const budget = Math.min(CHARACTERS.mostPerLog, Math.max(CHARACTERS.leastPerLog, share));
  const shorten = pathShortener(root);
  return (unit, step) => {
    const log = unit.steps.find((candidate) => candidate.step === step)?.log;
    const text = log === void 0 ? void 0 : readLog(root, log);
    const names = step === "red" ? (unit.red_tests ?? []).map(({ id }) => id.split(" > ").at(-1) ?? id) : void 0;
    return text === void 0 ? void 0 : excerpt(text, budget, names, shorten);
  };
}
export function excerpt(log, budget, redTests, shorten = (text) => text) {
  const lines = shorten(stripVTControlCharacters(log)).trim().split(/\r?\n/).map((line) => line.slice(line.trimEnd().lastIndexOf("\r") + 1).trimEnd()).map((line) => line.length > MAX_LINE_CHARACTERS ? `${line.slice(0, MAX_LINE_CHARACTERS)}\u2026` : line).filter((line, at, all2) => !FOREIGN_FRAME.test(line) && (line !== "" || all2[at - 1] !== ""));
  const all = [...lines.keys()];
  const byWorth = [
    Math.max(
      0,
      lines.findLastIndex((line) => line.startsWith("$ "))
    ),
    ...redTests ? failureLines(lines, redTests) : [],
    ...all.toReversed()
  ];
  const kept = /* @__PURE__ */ new Set();
  let room = budget;
  for (const at of byWorth) {
    if (kept.has(at)) continue;
    room -= Math.max(60, lines[at]?.length ?? 0);
    if (room < 0) break;
    kept.add(at);
  }
  const shown = all.filter((at) => kept.has(at));
  const gap = (amount) => amount > 0 ? [{ kind: "gap", text: `\u2026 ${count(amount, "line")} left out` }] : [];
  return [
    ...shown.flatMap((at, index) => [...gap(at - (shown[index - 1] ?? -1) - 1), classified(lines[at] ?? "")]),
    ...gap(lines.length - 1 - (shown.at(-1) ?? -1))
  ];
}
function failureLines(lines, redTests) {
  const details = Math.max(
    0,
    lines.findIndex((line) => FAILURE_DETAILS.test(line))
  );
  const own = lines.findIndex((line, at) => at >= details && FAILURE.test(line) && redTests.some((name) => line.includes(name)));
  const first = own >= 0 ? own : lines.findIndex((line, at) => at >= details && FAILURE.test(line));
  if (first < 0) return [];
  const all = [...lines.keys()];
  const before = all.slice(Math.max(0, first - 3), first).reverse();
  const reason = all.filter((at) => at > first && lines[at]?.startsWith("E   ")).slice(0, 3);
  return [...reason, ...all.slice(first, first + 7), ...before, ...all.slice(-TAIL_LINES).reverse(), ...all.slice(first)];
}
function classified(text) {
  if (text.startsWith("$ ")) return { kind: "command", text };
  return { kind: FAILURE.test(text) ? "failure" : SUCCESS.test(text) ? "success" : "plain", text };
}
function readLog(root, log) {
  try {
    const file = fs.realpathSync(path.resolve(root, log));
    const stats = fs.statSync(file);
    if (!stats.isFile() || !isInside(path.join(fs.realpathSync(root), ".ring", "cycles"), file)) return void 0;
    if (stats.size <= MAX_READ_BYTES) return fs.readFileSync(file, "utf8");
    const half = MAX_READ_BYTES / 2;
    return [readPart(file, 0, half), `\u2026 ${stats.size - MAX_READ_BYTES} bytes not read`, readPart(file, stats.size - half, half)].join("\n");
  } catch {
    return void 0;
  }
}
function readPart(file, position, length) {
  const buffer = Buffer.alloc(length);
  const descriptor = fs.openSync(file, "r");
  try {
    return buffer.toString("utf8", 0, fs.readSync(descriptor, buffer, 0, length, position));
  } finally {
    fs.closeSync(descriptor);
  }
}
