// Generated from scripts/workflows/release/actions.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { Refusal } from "../../shared/errors.js";
import { refuseOptionLikeRefs } from "../../git/git.js";
import { isGuideDraft, newDraftFolder } from "./guide-draft.js";
import { paragraphs } from "../../shared/markdown.js";
import { relativePath } from "../../shared/workspace.js";
import { checkGuide, describeFindings } from "./check.js";
import { describeFacts } from "./describe.js";
import { diffPage } from "./diff-page.js";
import { Diff } from "./diff.js";
import { draftGuide } from "./draft.js";
import { collectFacts } from "./facts.js";
import { readGuide } from "./guide.js";
import { LANGUAGES } from "./labels.js";
import { GUIDES_FOLDER, guideFileName } from "./naming.js";
import { resolveRange } from "./range.js";
import { topLevel, withRepository } from "./repository.js";
function inRange({ cwd, clone }, [base = "", target = ""], work) {
  refuseOptionLikeRefs([base, target]);
  return withRepository(cwd, clone, (repository) => work(resolveRange(repository, base, target)));
}
function factsOf(source, refs, version) {
  return inRange(source, refs, async (range) => (await collectFacts(range, version)).facts);
}
export async function facts(source, refs, { version, all = false }) {
  const found = await factsOf(source, refs, version);
  return { text: describeFacts(found, all), json: found };
}
export async function diff(source, refs, paths, skip) {
  const page = await inRange(source, refs, (range) => diffPage(new Diff(range), paths, skip));
  return { text: page.text, json: page };
}
export async function draft(source, refs, { version, language = "en" }) {
  const found = await factsOf(source, refs, version);
  const folder = newDraftFolder(source.cwd);
  const drafts = (language === "both" ? LANGUAGES : [language]).map((name) => {
    const file = path.join(folder, guideFileName(found, name));
    writeAtomic(file, draftGuide(found, name));
    return file;
  });
  return { text: drafts.map((file) => `Draft: ${file}`).join("\n"), json: { drafts } };
}
export async function check({ cwd, clone }, file, refs) {
  const guide = readGuide(path.resolve(cwd, file), file);
  const report = await withRepository(cwd, clone, (repository) => checkGuide(repository, guide, refs));
  const verdict = report.ok && `The guide agrees with the facts.${guide.hasRingLayout ? `

${report.preview}` : ""}`;
  return { text: paragraphs(describeFindings(report), verdict), json: report, exitCode: report.ok ? 0 : 1 };
}
export async function save({ cwd, clone }, files, overwrite) {
  const root = topLevel(cwd);
  const drafts = files.map((file) => {
    const from = path.resolve(cwd, file);
    return { from, to: path.join(root, GUIDES_FOLDER, path.basename(from)), guide: readGuide(from, file) };
  });
  await withRepository(cwd, clone, async (repository) => {
    for (const { to, guide } of drafts) {
      const report = await checkGuide(repository, guide, []);
      if (!report.ok) throw new Refusal(`Nothing was saved. Fix the guide first:
${describeFindings(report)}`);
      if (fs.existsSync(to) && !overwrite)
        throw new Refusal(`Nothing was saved: ${relativePath(root, to)} exists. Add --overwrite to replace it.`);
    }
  });
  for (const { from, to } of drafts) writeAtomic(to, fs.readFileSync(from));
  for (const { from } of drafts) discardDraft(cwd, from);
  const saved = drafts.map(({ to }) => relativePath(root, to));
  return { text: saved.map((file) => `Saved ${file}`).join("\n"), json: { saved } };
}
function discardDraft(cwd, file) {
  if (!isGuideDraft(cwd, file)) return;
  const folder = path.dirname(file);
  fs.rmSync(file);
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}
