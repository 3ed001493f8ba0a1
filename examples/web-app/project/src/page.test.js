import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page } from './page.js';

test('has a heading', () => {
  assert.match(page(), /<h1>Send a parcel<\/h1>/);
});
