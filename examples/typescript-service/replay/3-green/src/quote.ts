import type { Reply } from './routes.js';

const BASE_CENTS = 500;
const MAX_KG = 30;
const centsPerKg = Number(process.env.CENTS_PER_KG ?? 120);

export function quote(kg: string | null): Reply {
  const weight = Number(kg);
  if (!(weight > 0 && weight <= MAX_KG)) {
    return { status: 422, body: { error: `kg must be above 0 and at most ${MAX_KG}` } };
  }
  return { status: 200, body: { cents: BASE_CENTS + Math.ceil(weight) * centsPerKg } };
}
