import { expect, test } from 'vitest';
import { route } from './routes.js';

const statusOf = (query: string) => route(new URL(`http://localhost/quote${query}`)).status;

test('refuses a weight out of range', () => {
  expect(['', '?kg=0', '?kg=-1', '?kg=heavy', '?kg=30.1'].map(statusOf)).toEqual([422, 422, 422, 422, 422]);
});

test('takes exactly 30 kg', () => {
  expect(statusOf('?kg=30')).toBe(200);
});
