// Generated from scripts/workflows/cycle/start.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { planWarnings } from "../plan/api.js";
import { writeJson } from "../../shared/atomic-file.js";
import { dispatchesFor, dispatchText } from "../../agents/briefs/store.js";
import { joinWords } from "../../shared/command-line.js";
import { InputError, Refusal } from "../../shared/errors.js";
import { currentBranch } from "../../git/git.js";
import { withLock } from "../../shared/lock.js";
import { count, firstLines, oneLine, shortList } from "../../shared/markdown.js";
import { readTasks } from "../../project/tasks/read.js";
import { readText } from "../../shared/text-file.js";
import { setLeftOutFiles } from "../../git/tree.js";
import { largeUntracked } from "../../git/work-tree.js";
import { currentSession } from "../../agents/user-consent.js";
import { cleanPrompt } from "../../agents/user-prompt.js";
import { newRunId, projectRoot } from "../../shared/workspace.js";
import { PROJECT_RULES_FILE, findProjectRules, pinStandards } from "../../standards/api.js";
import { describeApps } from "./browser-readiness.js";
import { confirmIfDrafted, draftRules, draftTasks } from "./drafts.js";
import { advance } from "./machine.js";
import { NO_CYCLE, headline } from "./overview.js";
import { setOwner } from "./owner.js";
import { describeSettings, withDetectedLinter } from "./settings.js";
import { prepareSettings } from "./readiness.js";
import { resultOf } from "./session.js";
import { FORMAT, FORMAT_VERSION, STEPS, now, waiverLines, waiverOf } from "./state.js";
import { STATE_FILES, evidenceDir, isOpen, loadCycle, readState, saveCycle } from "./store.js";
import { chosenUnits, unitsOf } from "./units.js";
import { addWaivers, askToAddOrWaive, lackingIn } from "./waivers.js";
export function newCycle(root, particulars) {
  const start = { status: "in_progress", current: 0, step: particulars.steps[0] ?? "red", started_at: now(), updated_at: now() };
  return {
    format: FORMAT,
    format_version: FORMAT_VERSION,
    id: newRunId(),
    branch: currentBranch(root),
    ...start,
    events: [],
    ...particulars
  };
}
export function contextFrom(prompt) {
  return cleanPrompt(prompt, `Put the rest in the task file or ${PROJECT_RULES_FILE}.`);
}
export async function startCycle(cwd, options) {
  const root = projectRoot(cwd);
  const prompt = contextFrom(options.prompt);
  if (!options.target && !prompt) throw new InputError("Give a task file or a plan folder, or describe the work with --prompt.");
  const taskFile = options.target === void 0 ? void 0 : readTasks(path.resolve(cwd, options.target), root);
  return whenNoneIsOpen(root, async () => {
    const hadRules = findProjectRules(root) !== void 0;
    const rulesBrief = hadRules ? void 0 : draftRules(root, taskFile?.file, prompt);
    const notes = hadRules || rulesBrief ? [] : [
      `Wrote ${PROJECT_RULES_FILE}. Read it, and sum it up for the user: every agent follows it, and it is theirs to correct and commit.`
    ];
    const work = JSON.stringify([prompt, taskFile?.tasks.map(({ files, subtasks }) => [files, subtasks?.map((part) => part.files)])]);
    const readiness = await prepareSettings(root, {
      cwd,
      work,
      setUpTests: options.setUpTests,
      waive: options.waive,
      mayRun: taskFile !== void 0
    });
    const drafted = taskFile ? void 0 : draftTasks(root, prompt ?? "");
    const briefs = [rulesBrief, drafted].filter((brief) => typeof brief === "object");
    if (briefs.length > 0) return askExplorer(root, briefs, rulesBrief !== void 0, notes);
    if (!taskFile) return askToConfirm(root, String(drafted), options, notes);
    confirmIfDrafted(root, taskFile.file);
    const kind = /(^|\/)docs\/refactor\//.test(taskFile.file) ? "refactor" : "feature";
    return beginCycle(root, { ...options, prompt, kind, taskFile, ...readiness, notes });
  });
}
export function whenNoneIsOpen(root, start) {
  return withLock(root, "cycle", () => {
    const open = loadCycle(root);
    if (!open || !isOpen(open)) return start();
    throw new Refusal(`A cycle is open already. ${headline(open)} Go on with \`ring cycle resume\`, or end it with \`ring cycle cancel\`.`);
  });
}
export async function beginCycle(root, beginning) {
  const { kind, taskFile, settings, prompt, from, to, mode = "manual_per_task", commit = "per_task", notes = [] } = beginning;
  const first = beginning.firstTask ? [beginning.firstTask] : [];
  const cycle = newCycle(root, {
    ...{ kind, mode, commit, prompt },
    source: taskFile.file,
    range: { from, to },
    settings: await withDetectedLinter(root, settings),
    steps: [...STEPS],
    tasks: [...first, ...taskFile.tasks].map(({ id, title }) => ({ id, title })),
    units: [...unitsOf(first, kind), ...chosenUnits(taskFile, kind, { from, to })]
  });
  if (beginning.waive) addWaivers(root, cycle, beginning.waive, beginning.reason, "");
  const { warnings } = await pinStandards(root, evidenceDir(root, cycle, "standards"), { serviceType: settings.service_type });
  warnings.push(...firstLines(taskFile.warnings, 5, "(`ring tasks check` lists them all)"), ...planWarnings(root, taskFile.file));
  keepPastCycle(root, kind);
  const large = largeUntracked(root);
  setLeftOutFiles(root, large);
  warnings.push(...beginning.warnings);
  if (large.length > 0) warnings.push(`Left out of the gates and commits, as large and untracked: ${oneLine(shortList(large))}.`);
  setOwner(root, currentSession());
  const progress = await advance(root, cycle);
  if (!beginning.addMissing) progress.lines.push(...askToAddOrWaive(root, cycle, lackingIn(root, cycle)));
  saveCycle(root, cycle);
  return resultOf(root, cycle, {
    ...progress,
    lines: [
      ...notes,
      ...describeStart(cycle),
      ...waiverOf(cycle, "browser") ? [] : describeApps(root, settings),
      ...waiverLines(cycle),
      ...warnings.map((warning) => `Warning: ${warning}`),
      ...progress.lines
    ]
  });
}
function keepPastCycle(root, kind) {
  const past = readState(root, kind);
  const file = past && path.join(root, path.dirname(STATE_FILES[kind]), "past", `${past.id}.json`);
  if (file && !fs.existsSync(file)) writeJson(file, past);
}
function describeStart({ kind, units, source, mode, commit, settings }) {
  return [
    kind === "quick" ? `Started a quick fix. Its task is in ${source}.` : `Started ${count(units.length, "unit")} of ${count(new Set(units.map(({ task }) => task)).size, "task")} from ${source} (${mode}, commit ${commit}).`,
    `Project: ${describeSettings(settings)}`
  ];
}
function askExplorer(root, briefs, lacksRules, notes) {
  const reason = lacksRules ? `One step first: a cycle needs ${PROJECT_RULES_FILE}, or else a CLAUDE.md, AGENTS.md or CONTRIBUTING.md. The explorer can draft the rules.` : "One step first: the explorer drafts the tasks.";
  const text = [...notes, reason, dispatchText(root, briefs), "Then run this same command again."].join("\n");
  return { text, json: { ...NO_CYCLE, action: "dispatch", dispatch: dispatchesFor(root, briefs), text }, exitCode: 1 };
}
function askToConfirm(root, file, { mode, commit, prompt, waive = [], reason, addMissing, setUpTests }, notes) {
  const flags = [
    ...Object.entries({ mode, commit, prompt, reason }).flatMap(([name, value]) => value ? [`--${name}`, value] : []),
    ...waive.flatMap((what) => ["--waive", what]),
    ...addMissing ? ["--add-missing"] : [],
    ...setUpTests ? ["--set-up-tests"] : []
  ];
  const text = [
    ...notes,
    `Before the cycle starts, the user confirms these tasks, drafted in ${file}.
`,
    readText(path.join(root, file)),
    "Show them, ask whether they are right, and end your turn. Make any corrections in the file. Once they confirm, from the project root:",
    joinWords(["ring", "cycle", "start", file, ...flags])
  ].join("\n");
  return { text, json: { ...NO_CYCLE, action: "ask_user", tasks_file: file, text }, exitCode: 1 };
}
