import type { Reply } from './routes.js';

export function quote(kg: string | null): Reply {
  return { status: 501, body: { kg } };
}
