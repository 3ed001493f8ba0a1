import { describe, expect, it } from 'vitest';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { reviewStatus } from '../../../scripts/workflows/review/api.js';
import { command } from '../../../scripts/workflows/review/command.js';
import { sarifReport } from '../../../scripts/workflows/review/sarif.js';
import { commitAll, readFile, writeFiles } from '../../support/project.js';
import { answerReviews } from '../../support/reviewers.js';
import { AFTER, FILE, NIL, changedRepo, fates, round, verify } from './fixture.js';

const LOOKUP = { file: FILE, line: 11, quote: 'db.orders.find(req.id)', severity: 'critical', title: 'Lookup can miss' };
const SHOW = { file: FILE, line: 3, quote: 'db.orders.get(req.id)', title: 'Anyone can read' };
const DELETE = { file: FILE, line: 7, quote: 'db.orders.delete(req.id)', title: 'Returns a raw row' };
const GUARD = { verdict: 'refuted', reason: 'The line above checks.', file: FILE, line: 2, quote: 'requireAuth(req);' };

async function reviewed(...findings) {
  const root = changedRepo();
  return { root, first: await round(root, { 'code-reviewer': { findings } }, { pool: 'lean' }) };
}

describe('the verifier', () => {
  it('is asked once, about what blocks, and the verdict stands until it answers', async () => {
    const { root, first } = await reviewed(NIL, { ...SHOW, severity: 'low' });
    expect(first).toMatchObject({ verdict: 'FAIL', pending: [], verifier: { state: 'pending' } });
    expect(first.verifierBrief.answerSchema.properties.verdicts.required).toEqual(['F1']);
    expect(readBriefText(root, first.verifierBrief.id)).toMatch(/F1 high nil[^]*Other open findings[^]*F2 low[^]*\n11\t {2}const order/);
    const { json, text } = await command.subcommands.status.run([], root);
    expect(json.dispatch).toMatchObject([{ subagent_type: 'ring:finding-verifier' }]);
    expect(text).toContain(first.verifierBrief.id);
    expect(verify(root)).toMatchObject({
      verdict: 'FAIL',
      verifierBrief: undefined,
      summary: expect.stringContaining('confirmed, unproven'),
    });
    expect((await reviewed({ ...NIL, severity: 'low' })).first.verifier).toBeUndefined();
  });

  it('reads the commit messages, which tell a bug from what the author meant', async () => {
    const root = changedRepo();
    commitAll(root, 'Let anyone remove an order');
    const { json } = await command.subcommands.start.run(['--base', 'HEAD~1', '--pool', 'lean'], root);
    const briefs = json.dispatch.map(({ prompt, subagent_type }) => ({
      id: /ring-brief: (\S+)/.exec(prompt)[1],
      agent: subagent_type.slice(5),
    }));
    answerReviews(root, briefs, { 'code-reviewer': { findings: [NIL] } });
    const [{ prompt }] = (await command.subcommands.status.run([], root)).json.dispatch;
    expect(readFile(root, /\.ring\S+md/.exec(prompt)[0])).toMatch(/Verify these findings[^]*Let anyone remove an order/);
  });

  it('merges, refutes and lowers, and each stays in the report with its reason, but raises no alert', async () => {
    const { root } = await reviewed(NIL, LOOKUP, SHOW, DELETE);
    const status = verify(root, {
      verdicts: {
        F2: { verdict: 'merged', into: 'f1', reason: 'One missing check.' },
        F3: GUARD,
        F4: { verdict: 'confirmed', severity: 'low', reason: 'Nobody reads it.' },
      },
    });
    expect(fates(status)).toEqual({ F1: 'new', F2: 'merged', F3: 'refuted', F4: 'new' });
    expect(status.blocking).toMatchObject([{ id: 'F1', severity: 'critical', reports: [{}, { title: LOOKUP.title, at: `${FILE}:11` }] }]);
    expect(readFile(root, status.report)).toMatch(
      /Nobody reads it.\n- Was high[^]*Refuted: The line above checks. See src\/orders.js:2[^]*Merged into F1: One missing check/,
    );
    expect(sarifReport(status).runs[0].results.map(({ properties }) => properties.id)).toEqual(['F1', 'F4']);
  });

  it.each([
    ['an invented quote', { F1: { ...GUARD, quote: 'if (!order) return;' }, F2: { verdict: 'refuted', reason: 'Unlikely.' } }],
    ['a loop of merges', { F1: { verdict: 'merged', into: 'F2', reason: 'x' }, F2: { verdict: 'merged', into: 'F1', reason: 'x' } }],
    ['a merge into nothing', { F1: { verdict: 'merged', into: 'F9', reason: 'x' }, F2: { verdict: 'merged', reason: 'x' } }],
  ])('removes nothing with %s', async (_, verdicts) => {
    const status = verify((await reviewed(NIL, SHOW)).root, { verdicts });
    expect(status.blocking.map(({ verification }) => verification.verdict)).toEqual(['stands', 'stands']);
    expect(status.verifierBrief).toBeUndefined();
  });

  it('can pass a review, and in a later round sees only what is new or has come back', async () => {
    const { root } = await reviewed(SHOW);
    expect(verify(root, { verdicts: { F1: GUARD } }).verdict).toBe('PASS');
    writeFiles(root, { [FILE]: AFTER.replace('  requireAuth(req);', '') });
    const second = await round(root, { 'code-reviewer': { findings: [SHOW] } }, { pool: 'lean' });
    expect(second.briefs['code-reviewer']).toMatch(/## Refuted[^]*The line above checks/);
    // The guard is gone, so it refutes nothing now.
    expect(verify(root, { verdicts: { F1: GUARD } }).blocking).toMatchObject([{ id: 'F1' }]);
    writeFiles(root, { 'a.js': '1' });
    const third = await round(root, { 'code-reviewer': { remains: ['F1'], findings: [NIL] } }, { pool: 'lean' });
    expect(third.verifierBrief.answerSchema.properties.verdicts.required).toEqual(['F2']);
  });
});

it('lets design, dead code and a request for tests block only on words that the project or the task states', async () => {
  const root = changedRepo({ 'CONTRIBUTING.md': 'Handlers never touch the database.\n' });
  const about = (title, kind, breaks?) => ({ ...NIL, title, failure: title, kind, breaks });
  const findings = [
    about('one', 'design'),
    about('two', 'dead-code', { quote: 'Leave nothing unused.', file: 'CONTRIBUTING.md' }),
    about('three', 'missing-test', { quote: 'Handlers never touch the database.', file: 'CONTRIBUTING.md' }),
  ];
  const options = { pool: 'lean', requirements: 'AC1: Totals are in cents.' } as const;
  expect(await round(root, { 'code-reviewer': { findings } }, options)).toMatchObject({
    verdict: 'PASS',
    findings: Array(3).fill({ severity: 'low', regraded: { from: 'high', by: 'ring' } }),
  });
  const stated = [about('four', 'design', findings[2].breaks), about('five', 'missing-test', { quote: 'Totals are in cents.' })];
  await round(root, { 'code-reviewer': { findings: stated } }, { ...options, again: true });
  expect(reviewStatus(root, 'r').blocking.map(({ title }) => title)).toEqual(['four', 'five']);
});
