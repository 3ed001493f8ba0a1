// A plan's status follows from its files alone, so planning resumes in any conversation and on any machine.
import { InputError } from '../../shared/errors.js';
import { readDocuments, type Document } from './documents.js';
import { TRACKS, documentName, type Step } from './steps.js';
import type { Plan } from './store.js';

export interface StepState {
  step: Step;
  file: string;
  /** `edited`: changed since its approval. `stale`: a document that it builds on has. */
  state: 'missing' | 'draft' | 'approved' | 'edited' | 'stale';
  /** For a stale step, the documents that changed under it. */
  changed: string[];
  document?: Document;
}

export function progressOf(plan: Plan): StepState[] {
  const steps = TRACKS[plan.record.track];
  const documents = readDocuments(plan, steps);
  return steps.map((step, index) => {
    const document = documents[step];
    const approval = plan.record.approvals[step];
    const file = document?.label ?? `${plan.label}/${documentName(step)}`;
    if (!document || !approval) return { step, file, state: document ? 'draft' : 'missing', changed: [], document };
    const changed = steps
      .slice(0, index)
      .filter((earlier) => approval.built_on[earlier] !== documents[earlier]?.hash)
      .map(documentName);
    return { step, file, state: approval.hash !== document.hash ? 'edited' : changed.length > 0 ? 'stale' : 'approved', changed, document };
  });
}

/** Undefined when the plan is complete. */
export function currentStep(progress: StepState[]): StepState | undefined {
  return progress.find(({ state }) => state !== 'approved');
}

/** The steps that one reply decides: the current one, or every open one up to `through`. Empty when those are approved. */
export function openSteps(progress: StepState[], through?: Step): StepState[] {
  const end = progress.findIndex(({ step }) => step === through);
  if (through && end < 0) throw new InputError(`This plan has no step ${through}. It has ${progress.map(({ step }) => step).join(', ')}.`);
  const open = progress.filter(({ state }, index) => state !== 'approved' && (!through || index <= end));
  return through ? open : open.slice(0, 1);
}
