// Needs: rspec.
import { expect, test } from 'vitest';
import { readCoverage } from '../../../scripts/evidence/coverage-file.js';
import { runTests } from '../../../scripts/evidence/run-tests.js';
import { readProject } from '../../../scripts/project/model.js';
import { scratchDir, scratchRepo } from '../../support/project.js';

test('the later lines of a Ruby statement ran if it did', async () => {
  const source = [
    ['def label(n)', true],
    ['  if n > 0 &&', true],
    ['     n < 9', true],
    ['    [n,', true],
    ['     1].join + <<~TEXT', true],
    ['      small', true],
    ['    TEXT', undefined],
    ['  else', undefined],
    ['    raise ArgumentError,', false],
    ["          'too large'", false],
    ['  end', undefined],
    ['end', undefined],
    ['LATER = lambda do |n|', true],
    ['  [n,', false],
    ['   2]', false],
    ['end', undefined],
  ] as const;
  const root = scratchRepo({
    '.rspec': '--require label\n',
    'lib/label.rb': source.map(([text]) => `${text}\n`).join(''),
    'spec/label_spec.rb': "RSpec.describe('label') { it('runs') { label(1) } }\n",
  });
  const { packages } = readProject(root);
  const run = await runTests({ root, packages, dir: scratchDir(), timeoutSeconds: 120, measure: ['lib/label.rb'] });
  const lines = (await readCoverage(root, run.coverageFile ?? '')).get('lib/label.rb');
  expect(source.map(([text], at) => [text, lines?.get(at + 1)])).toEqual(source);
});
