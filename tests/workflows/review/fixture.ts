import { startReview, reviewStatus, type StartOptions } from '../../../scripts/workflows/review/api.js';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { snapshotTree } from '../../../scripts/git/tree.js';
import { scratchRepo, writeFiles, type Files } from '../../support/project.js';
import { answerReviews, type ReviewerSays } from '../../support/reviewers.js';

export const BEFORE = `export function show(req, db) {
  requireAuth(req);
  return db.orders.get(req.id);
}

export function remove(req, db) {
  requireAuth(req);
  return db.orders.delete(req.id);
}
`;

export const AFTER = `export function show(req, db) {
  requireAuth(req);
  return db.orders.get(req.id);
}

export function remove(req, db) {
  return db.orders.delete(req.id);
}

export function total(req, db) {
  const order = db.orders.find(req.id);
  return order.price * order.quantity;
}
`;

export const FILE = 'src/orders.js';

export const NIL = {
  kind: 'nil',
  file: FILE,
  line: 12,
  quote: 'return order.price * order.quantity;',
  title: 'order may be undefined',
  failure: 'An unknown id makes find return undefined, and reading price throws.',
};

export const INVENTED = { file: FILE, line: 3, quote: 'eval(req.body.code);', title: 'Runs the request body' };

/** A repository whose one source file has an uncommitted change. */
export function changedRepo(before: Files = {}, after: Files = {}): string {
  const root = scratchRepo({ [FILE]: BEFORE, ...before });
  writeFiles(root, { [FILE]: AFTER, ...after });
  return root;
}

export function open(root: string, options: Partial<StartOptions> = {}) {
  return startReview(root, { id: 'r', base: 'HEAD', tree: snapshotTree(root), ...options });
}

/** Opens a round of the core reviewers, and answers it. */
export async function round(root: string, says: Record<string, ReviewerSays> = {}, options: Partial<StartOptions> = {}) {
  const { pending } = await open(root, { pool: 'initial', ...options });
  const briefs = Object.fromEntries(pending.map(({ id, agent }) => [agent, readBriefText(root, id)]));
  answerReviews(root, pending, says);
  return { ...reviewStatus(root, 'r'), briefs };
}

/** Answers the verifier's brief. */
export function verify(root: string, says: ReviewerSays = {}) {
  const { verifierBrief } = reviewStatus(root, 'r');
  if (!verifierBrief) throw new Error('The verifier was not asked.');
  answerReviews(root, [verifierBrief], { 'finding-verifier': says });
  return reviewStatus(root, 'r');
}

export function fates({ findings }: { findings: { id: string; fate: string }[] }) {
  return Object.fromEntries(findings.map(({ id, fate }) => [id, fate]));
}
