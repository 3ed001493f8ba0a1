// Each entry is a part of a test file's path.

/** `npm run test:quick`: under two minutes, with Node and git alone. */
export const QUICK = [
  'tests/shared/',
  'tests/project/tasks/',
  'tests/markdown/',
  'tests/formats/',
  'tests/hooks/hooks',
  'tests/hooks/clients/',
  'tests/agents/',
  'tests/authoring/lint/examples',
  'tests/authoring/lint/references',
  'tests/code/analyze/dataflow',
  'tests/evidence/changed-coverage',
  'tests/evidence/own-tests',
  'tests/evidence/mutation/mutants',
  'tests/standards/catalog',
  'tests/standards/relevance',
  'tests/workflows/plan/check',
  'tests/workflows/release/facts',
  'tests/workflows/review/rounds',
  'tests/workflows/debug/',
  'tests/docs/examples',
];

/** The main paths, which a full run repeats on Node 24. */
export const NODE_24 = [
  'tests/hooks/hooks',
  'tests/formats/',
  'tests/workflows/cycle/quick',
  'tests/workflows/review/command',
  'tests/authoring/lint/command',
  'tests/code/analyze/dataflow',
];
