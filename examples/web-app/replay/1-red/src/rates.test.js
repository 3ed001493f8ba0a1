import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page } from './page.js';

test('lists the price of each weight', () => {
  const cells = [...page().matchAll(/<(?:th scope="row"|td)>([^<]*)/g)].map(([, text]) => text);
  assert.deepEqual(cells, ['1 kg', '$5.50', '5 kg', '$11.50', '20 kg', '$34.00']);
});
