import { quote } from './quote.js';

export interface Reply {
  status: number;
  body: object;
}

export function route(url: URL): Reply {
  if (url.pathname === '/health') return { status: 200, body: { status: 'ok' } };
  if (url.pathname === '/quote') return quote(url.searchParams.get('kg'));
  return { status: 404, body: { error: 'not found' } };
}
