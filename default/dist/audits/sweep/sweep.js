// Generated from scripts/audits/sweep/sweep.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../shared/errors.js";
import { bullets, count, fenced, paragraphs, plain, shortList } from "../../shared/markdown.js";
import { describeSkipped } from "../../code/syntax/source-files.js";
import { isInside, relativePath } from "../../shared/workspace.js";
import { startRun } from "../../agents/explorers/run.js";
import { SWEEP_KIND } from "./progress.js";
import { scanProject } from "./scan/scan.js";
import { describeScope, scopeInstructions } from "./scope.js";
import { describeAdoption } from "./versions/adoption.js";
import { readModules } from "./versions/go-mod.js";
import { changesMarkdown, describePin, surveyMarkdown, surveyText, surveyVersions } from "./versions/survey.js";
export function targetOf(root, cwd, paths = []) {
  const folders = paths.map((given) => {
    const absolute = path.resolve(cwd, given);
    if (!fs.existsSync(absolute)) throw new InputError(`${given} does not exist.`);
    if (!isInside(root, absolute)) throw new InputError(`${given} is outside the project.`);
    return relativePath(root, absolute);
  });
  const modules = readModules(root);
  if (modules.length === 0) throw new InputError("This project has no go.mod. The library sweeps are for Go.");
  return { root, modules, folders: folders.includes(".") ? [] : folders };
}
export async function scanTarget({ root, modules, folders }, library) {
  const scan = await scanProject(root, library, modules, folders);
  if (scan.files === 0) throw new InputError(`There is no Go file to sweep. ${describeSkipped(scan.skipped)}`.trim());
  return scan;
}
export function describeScan({ files, skipped, partlyParsed }) {
  const partly = partlyParsed.length > 0 && `Syntax that the parser cannot read, so candidates may be missing: ${shortList(partlyParsed)}.`;
  return [`Scanned ${count(files, "Go file")}.`, describeSkipped(skipped), partly].filter(Boolean).join(" ");
}
function contextOf(library, { pins, notes }, { skipped, partlyParsed }) {
  const unseen = [
    ...skipped.filter(({ reason }) => reason === "oversized" || reason === "unreadable").map(({ file }) => file),
    ...partlyParsed
  ];
  return paragraphs(
    library.context.trim(),
    library.import_note?.trim(),
    pins.length > 0 ? paragraphs(
      "Give fixes that compile against the pinned version:",
      fenced(pins.map((pin) => `${pin.file}: ${describePin(pin)}`).join("\n"))
    ) : `No go.mod requires ${library.module} yet.${notes.length === 0 ? ` ${describeAdoption(library)}` : ""}`,
    bullets(notes),
    "Leave tests, generated code and vendored code alone, unless the angle says otherwise.",
    unseen.length > 0 && paragraphs("The scan could not read all of these files, so search them yourself:", fenced(shortList(unseen, 20)))
  );
}
function instructionsOf({ hunt, leave, replace_with, severity }) {
  return paragraphs(
    "## Look for",
    hunt.trim(),
    "## Leave alone",
    leave.trim(),
    "## The fix",
    replace_with.trim(),
    `A typical finding here is ${severity}. Where you rate one otherwise, say why in \`problem\`. \`fix\` becomes an acceptance criterion for an engineer who has not read this brief: name the call and its arguments.`
  );
}
export async function startSweep(target, library, { offline = false, fresh, only } = {}) {
  const scan = await scanTarget(target, library);
  const survey = await surveyVersions(library, target.modules, offline);
  const lacksLibrary = survey.pins.length === 0 && survey.notes.length === 0;
  const adoption = lacksLibrary && `If your fix uses the library, add it to go.mod, unless an earlier task has. ${describeAdoption(library)}`;
  const guidanceOf = ({ replace_with }) => paragraphs(
    `The usual fix, where a criterion does not say otherwise: ${replace_with.trim()}`,
    ...survey.notes,
    adoption,
    library.import_note?.trim()
  );
  const startUp = library.angles.filter(({ programs }) => programs).map(({ id, title }) => ({ id, title }));
  const scope = { folders: target.folders, startUp };
  const data = {
    scope,
    drift: surveyText(survey),
    before: [plain([describeScan(scan), describeScope(scope)].filter(Boolean).join(" ")), surveyMarkdown(survey)],
    after: changesMarkdown(survey),
    tasks: Object.fromEntries(
      library.angles.map((angle) => [angle.id, { type: angle.task_type ?? "refactor", guidance: guidanceOf(angle) }])
    )
  };
  const angles = library.angles.map((angle) => {
    const { id, title, batch } = angle;
    const instructions = paragraphs(instructionsOf(angle), scopeInstructions(scope, id));
    const candidates = scan.candidates[id] ?? [];
    const isMoot = angle.needs_library && lacksLibrary;
    const isSkipped = (isMoot || angle.needs_candidates) && candidates.length === 0 && !only;
    const why = isMoot ? "the project does not use the library" : "the scan found no candidate";
    const notApplicable = isSkipped ? `${why}; --angle ${id} sends an explorer anyway` : void 0;
    return { id, title, batch, instructions, candidates, notApplicable, unasked: only && !only.includes(id) };
  });
  const spec = {
    kind: `${SWEEP_KIND}${library.name}`,
    title: `Sweep for ${library.title}`,
    context: contextOf(library, survey, scan),
    angles,
    data
  };
  return { ...startRun(target.root, spec, { fresh }), survey, scan };
}
