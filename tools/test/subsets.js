// Each entry is a part of a test file's path.

/** `npm run test:quick`: under two minutes, with Node and git alone. */
export const QUICK = ['tests/shared/', 'tests/project/tasks/', 'tests/markdown/', 'tests/hooks/hooks', 'tests/formats/'];

/** The main paths, which a full run repeats on Node 24. */
export const NODE_24 = [
  'tests/hooks/hooks',
  'tests/workflows/cycle/quick',
  'tests/workflows/review/command',
  'tests/authoring/lint/command',
];
