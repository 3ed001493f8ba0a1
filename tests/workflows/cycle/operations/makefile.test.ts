// Needs: make.
import { expect, test } from 'vitest';
import { makefileProblems } from '../../../../scripts/workflows/cycle/gates/operations/makefile.js';
import { run, scratchDir } from '../../../support/project.js';
import { view } from './support.js';

const problemsIn = (files: Record<string, string>, before = files) => makefileProblems(view(files), ['Makefile'], view(before));

test.each([
  'test:\n\techo a \\\n  b\n\n# note\n\techo c\n',
  'ifeq ($(A),b)\n  X = 1\nelse ifdef B\n\tX := 2\nendif\ntest: ; echo a\n',
  'define HELP\nany text\n  endif\nendef\ntest:\nifdef A\n\techo a\nendif\n\techo b\n',
  '-include .env\nexport\n$(info a)\ntest: X = 1\ntest:\n\techo a\n',
  'test:\n    echo a\n',
  'X = 1\n\techo a\ntest:\n',
  'ifdef A\ntest:\n\techo a\n',
  'test:\n\techo a\nendif\n',
  'define HELP\ntext\n',
])('Ring and make agree on whether this parses: %j', async (Makefile) => {
  const { code } = await run(scratchDir({ Makefile }), ['make', '--dry-run', 'test']);
  expect((await problemsIn({ Makefile })).length === 0).toBe(code === 0);
});

test('a target that a folder hides, and a file that the change removed', async () => {
  const files = { Makefile: 'test:\n\t./scripts/test.sh\n', 'test/a.js': '' };
  expect((await run(scratchDir(files), ['make', 'test'])).stdout).toContain('up to date');
  expect(await problemsIn(files, { ...files, 'scripts/test.sh': '' })).toEqual([
    'Makefile:1: `make test` runs nothing, because test exists. Add it to .PHONY.',
    'Makefile:2: ./scripts/test.sh no longer exists.',
  ]);
  expect(await problemsIn({ ...files, Makefile: `.PHONY: test\n${files.Makefile}` })).toEqual([]);
});
