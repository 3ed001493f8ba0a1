import { s, type Infer } from '../../shared/schema.js';

const ids = (description: string): ReturnType<typeof s.array<string>> => s.array(s.string(), { description });
const notRun = s.optional(s.string({ description: 'Why the check did not run, or did not finish.' }));

const survivorSchema = s.object({
  file: s.string(),
  line: s.integer(),
  change: s.string(),
  unreached: s.optional(s.boolean({ description: 'No test runs this line.' })),
});

export const challengeSchema = s.object({
  without_change: s.object({
    not_run: notRun,
    failed: ids('Tests that fail on the old code.'),
    not_loaded: ids('Tests that do not compile, load or finish on the old code.'),
    passed: ids('Tests that pass on the old code too.'),
  }),
  old_tests: s.object({
    not_run: notRun,
    failing: s.array(s.object({ id: s.string(), message: s.string() }), {
      description: 'Edited tests whose old version fails on the new code.',
    }),
  }),
  mutants: s.object({ not_run: notRun, killed: s.integer(), untried: s.integer(), survived: s.array(survivorSchema) }),
});

export type Challenge = Infer<typeof challengeSchema>;
export type Survivor = Infer<typeof survivorSchema>;

export function emptyChallenge(): Challenge {
  return {
    without_change: { failed: [], not_loaded: [], passed: [] },
    old_tests: { failing: [] },
    mutants: { killed: 0, untried: 0, survived: [] },
  };
}

/** The share of the tried faults that the tests caught, rounded down. Undefined where none was tried. */
export function killedPercent({ killed, survived }: Challenge['mutants']): number | undefined {
  const tried = killed + survived.length;
  return tried === 0 ? undefined : Math.floor((1000 * killed) / tried) / 10;
}
