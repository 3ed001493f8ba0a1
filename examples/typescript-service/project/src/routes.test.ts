import { expect, test } from 'vitest';
import { route } from './routes.js';

test('health is ok', () => {
  expect(route(new URL('http://localhost/health'))).toEqual({ status: 200, body: { status: 'ok' } });
});
