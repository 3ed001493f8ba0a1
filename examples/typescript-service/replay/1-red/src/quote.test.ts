import { expect, test } from 'vitest';
import { quote } from './quote.js';

test('prices each started kilogram', () => {
  expect(quote('2.5')).toEqual({ status: 200, body: { cents: 860 } });
});
