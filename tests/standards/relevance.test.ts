import { expect, test } from 'vitest';
import { standardsFor } from '../../scripts/standards/api.js';
import { parseStandards } from '../../scripts/standards/parse.js';
import { SUBJECTS } from '../../scripts/standards/relevance.js';
import { shippedFiles } from '../../scripts/standards/shipped.js';
import { scratchRepo } from '../support/project.js';
import { GO_PROJECT } from './support.js';

const root = scratchRepo(GO_PROJECT);
const rulesFor = (text: string, more = {}) => {
  const focus = { text, testsOnly: false, isSmall: true, ...more };
  return standardsFor(root, undefined, 'backend-engineer-golang', [], { serviceType: 'api', focus }).block.match(/(?<=^- )[A-Z-]+/gm);
};

test('every rule with a subject exists', () => {
  const known = shippedFiles().flatMap((file) => parseStandards(file).flatMap(({ rules }) => rules.map(({ id }) => id)));
  expect(known).toEqual(expect.arrayContaining(SUBJECTS.flatMap(([ids]) => ids.split(' '))));
});

test('a small change gets the rules that its words and code point to', () => {
  expect(rulesFor('Ordinal(-1) should be -1st')).toEqual(['DESIGN-FIT', 'DESIGN-SCOPE']);
  expect(rulesFor('+ got := refundAmount(order)')).toContain('DATA-MONEY');
  expect(rulesFor('two goroutines race on the map')).toContain('GO-SHARED');
  expect(rulesFor('F1 breaks GO-FANOUT')).toContain('GO-FANOUT');
});

test('red gets only the rules for tests', () => {
  expect(rulesFor('a refund', { testsOnly: true })).toEqual(['TEST-BEHAVIOUR', 'TEST-EDGES']);
  expect(rulesFor('a refund', { testsOnly: true, isSmall: false })).toContain('TEST-INTACT');
});

test('the role of an element does not bring the rules for permissions', () => {
  expect(rulesFor('screen.getByRole("list"); queryAllByRole("row"); <ul id="a" role="list">')).not.toContain('SEC-AUTHZ');
  expect(rulesFor('getUsersByRole(id)')).toContain('SEC-AUTHZ');
  expect(rulesFor('a user with role="owner"')).toContain('SEC-AUTHZ');
});

test('red for an interface gets the rule for its tests', () => {
  const focus = { text: 'An empty name adds nothing', testsOnly: true, isSmall: true };
  expect(standardsFor(root, undefined, 'frontend-engineer-typescript', [], { focus }).block).toContain('UI-TEST-USER');
});
