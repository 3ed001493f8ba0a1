/** In order. Each step builds on all that come before it in its track. */
export const STEPS = ['research', 'prd', 'feature-map', 'trd', 'api-design', 'data-model', 'dependency-map', 'tasks', 'subtasks'] as const;
export type Step = (typeof STEPS)[number];

export const TRACK_NAMES = ['single', 'feature', 'full'] as const;
export type Track = (typeof TRACK_NAMES)[number];

export const TRACKS: Record<Track, readonly Step[]> = { single: ['tasks'], feature: ['research', 'prd', 'trd', 'tasks'], full: STEPS };

/** The steps that a feature may have nothing to put in. */
export const OPTIONAL_STEPS: readonly Step[] = ['api-design', 'data-model', 'dependency-map', 'subtasks'];

export const PURPOSES: Record<Step, string> = {
  research: 'what the repository, the frameworks and prior art already settle',
  prd: 'the problem and the numbered requirements, with no design',
  'feature-map': 'the capabilities, how they depend on each other, and the order of delivery',
  trd: 'the design that meets each requirement, and the alternatives turned down',
  'api-design': 'each contract with its errors, and what existing callers see',
  'data-model': 'entities, invariants, and the migration and how to undo it',
  'dependency-map': 'each package and service, its version, and what happens when it fails',
  tasks: 'tasks that each leave the product working, with criteria that a test can prove',
  subtasks: 'smaller steps for the tasks that are too large for one review',
};

/** Relative to the plan's folder. */
export function documentName(step: Step): string {
  return step === 'subtasks' ? 'subtasks/' : `${step}.md`;
}
