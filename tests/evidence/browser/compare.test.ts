import { expect, test } from 'vitest';
import { newFaults } from '../../../scripts/evidence/browser/compare.js';

const BOTH = ['phone', 'desktop'];
const unnamed = (element, html, viewports = BOTH) => ({ kind: 'accessibility', text: '[button-name]', element, html, viewports });
const said = (kind, text) => ({ kind, text });

test.each([
  ['an element that moved', [unnamed('.a', '<button x>')], [unnamed('div > .a', '<button x>')], 0],
  ['an element that was edited', [unnamed('.a', '<button x>')], [unnamed('.a', '<button y>')], 0],
  ['a second element like an old one', [unnamed('.a', '<button>')], [unnamed('.a', '<button>'), unnamed('.b', '<button>')], 1],
  ['one fixed and another broken', [unnamed('.a', '<button x>')], [unnamed('.b', '<button y>')], 1],
  ['a violation that spreads to the other width', [unnamed('.a', '<button>', ['phone'])], [unnamed('.a', '<button>')], 1],
  ['an error with another time and id', [said('console', 'at 17 in 0b1f33aa-1')], [said('console', 'at 204 in 9c1e77fe-2')], 0],
  ['another error', [said('console', 'a is null')], [said('console', 'b is null')], 1],
  ['a bundle with another hash', [said('request', 'GET /a-Bx_kQzpL.js (404)')], [said('request', 'GET /a-CwTmnQrs.js (404)')], 0],
  ['a request with another status', [said('request', 'GET /me (401)')], [said('request', 'GET /me (500)')], 1],
])('%s', (_, before, after, fresh) => {
  expect(newFaults(before, after)).toHaveLength(fresh);
});
