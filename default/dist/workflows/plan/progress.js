// Generated from scripts/workflows/plan/progress.ts by `npm run compile`. Do not edit.
import { InputError } from "../../shared/errors.js";
import { readDocuments } from "./documents.js";
import { TRACKS, documentName } from "./steps.js";
export function progressOf(plan) {
  const steps = TRACKS[plan.record.track];
  const documents = readDocuments(plan, steps);
  return steps.map((step, index) => {
    const document = documents[step];
    const approval = plan.record.approvals[step];
    const file = document?.label ?? `${plan.label}/${documentName(step)}`;
    if (!document || !approval) return { step, file, state: document ? "draft" : "missing", changed: [], document };
    const changed = steps.slice(0, index).filter((earlier) => approval.built_on[earlier] !== documents[earlier]?.hash).map(documentName);
    return { step, file, state: approval.hash !== document.hash ? "edited" : changed.length > 0 ? "stale" : "approved", changed, document };
  });
}
export function currentStep(progress) {
  return progress.find(({ state }) => state !== "approved");
}
export function openSteps(progress, through) {
  const end = progress.findIndex(({ step }) => step === through);
  if (through && end < 0) throw new InputError(`This plan has no step ${through}. It has ${progress.map(({ step }) => step).join(", ")}.`);
  const open = progress.filter(({ state }, index) => state !== "approved" && (!through || index <= end));
  return through ? open : open.slice(0, 1);
}
