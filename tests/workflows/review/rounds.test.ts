import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { dismissFindings, resolveQuestion, reviewStatus } from '../../../scripts/workflows/review/api.js';
import { recordAnswer } from '../../../scripts/agents/briefs/record.js';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { IN_CONVERSATION, ring, writeFiles } from '../../support/project.js';
import { answerReviews } from '../../support/reviewers.js';
import { answerBlock } from '../../support/scripted-model.js';
import { noteUserMessage } from '../../../scripts/agents/user-consent.js';
import { AFTER, FILE, NIL, changedRepo, fates, open, round } from './fixture.js';

const GUARDED = AFTER.replace('  return order.price', '  if (!order) return 0;\n  return order.price');
const ACCESS = { kind: 'access', file: FILE, line: 7, quote: 'return db.orders.delete(req.id);', title: 'Anyone can delete' };
const QUESTION = { verdict: 'NEEDS_DISCUSSION', questions: [{ file: FILE, line: 12, question: 'Does the total include tax?' }] };
const TERMINAL = { via: 'terminal' } as const;

// In-process calls stand for the user's terminal, wherever the tests run.
vi.stubEnv('CLAUDECODE', '');

describe('a later round', () => {
  it('says what was fixed, remains or is new, under the same ids, after a rename and a shift', async () => {
    const root = changedRepo();
    await round(root, { 'security-reviewer': { findings: [ACCESS] }, 'nil-safety-reviewer': { findings: [NIL] } });
    fs.rmSync(path.join(root, FILE));
    writeFiles(root, { 'src/sales.js': `// Sales\n\n${GUARDED}` });
    const fresh = { file: 'src/sales.js', line: 14, quote: 'if (!order) return 0;', title: 'A missing order is free', kind: 'logic' };
    const second = await round(root, { 'security-reviewer': { remains: ['F1'] }, 'business-logic-reviewer': { findings: [fresh] } });
    expect(fates(second)).toEqual({ F1: 'remains', F2: 'fixed', F3: 'new' });
    expect(second.findings[0]).toMatchObject({ id: 'F1', file: 'src/sales.js', line: 9 });
    expect(second.summary).toContain('Fixed in this round: F2.');
    expect(second.briefs['nil-safety-reviewer']).toMatch(
      /Edits since round 1[^]*\+ {2}if \(!order\)[^]*Your earlier findings[^]*F2 high src\/sales.js:15[^]*Already reported[^]*F1/,
    );
  });

  it('takes no silence for a fix', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [NIL] } });
    writeFiles(root, { 'other.js': 'export {};\n' });
    const [code, ...others] = (await open(root)).pending;
    answerReviews(root, others);
    const silent = recordAnswer(root, code.id, answerBlock({ verdict: 'PASS', findings: [], earlier: {} }), { relayed: false });
    expect(silent).toEqual({ outcome: 'malformed', problems: ['earlier.F1 is missing'] });
    expect(reviewStatus(root, 'r')).toMatchObject({ verdict: 'INCOMPLETE', findings: [{ fate: 'remains' }] });
  });

  it('keeps a finding while one of its reviewers, or a new one, still sees it', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [NIL] }, 'nil-safety-reviewer': { findings: [NIL] } });
    writeFiles(root, { 'a.js': '1' });
    expect(fates(await round(root, { 'nil-safety-reviewer': { remains: ['F1'] } }))).toEqual({ F1: 'remains' });
    writeFiles(root, { 'a.js': '2' });
    expect(fates(await round(root, { 'test-reviewer': { findings: [NIL] } }))).toEqual({ F1: 'remains' });
  });

  it('does not believe in a fix when no file changed, and reopens one that was undone', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [NIL] } });
    expect(await round(root, {}, { again: true })).toMatchObject({ round: 2, verdict: 'FAIL' });
    writeFiles(root, { [FILE]: GUARDED });
    expect((await round(root)).verdict).toBe('PASS');
    writeFiles(root, { [FILE]: AFTER });
    expect(await round(root)).toMatchObject({ verdict: 'FAIL', findings: [{ id: 'F1', fate: 'remains' }] });
  });

  it('calls a specialist with an open finding even in a narrower pool', async () => {
    const root = changedRepo();
    await round(root, { 'performance-reviewer': { findings: [NIL] } }, { pool: 'final' });
    writeFiles(root, { [FILE]: GUARDED });
    expect((await open(root, { pool: 'initial' })).pending.map(({ agent }) => agent).slice(5)).toEqual(['performance-reviewer']);
  });

  it('gives the whole change to a reviewer that missed the last round', async () => {
    const root = changedRepo();
    answerReviews(root, (await open(root, { pool: 'initial' })).pending.slice(1));
    writeFiles(root, { [FILE]: GUARDED });
    const [missed, present] = (await open(root)).pending.map(({ id }) => readBriefText(root, id));
    expect(missed).toContain('-  requireAuth(req);');
    expect(missed).not.toContain('Edits since');
    expect(present).toContain('Edits since round 1');
  });
});

describe('a dismissed finding', () => {
  it('does not come back, however often it is reported', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [NIL] } });
    expect((await dismissFindings(root, 'r', ['f1'], 'Ids come from our own list.', TERMINAL)).verdict).toBe('PASS');
    writeFiles(root, { [FILE]: `const most = 1;\n${AFTER}` });
    const second = await round(root, { 'nil-safety-reviewer': { findings: [{ ...NIL, line: 13, title: 'Unchecked lookup result' }] } });
    expect(second).toMatchObject({
      verdict: 'PASS',
      findings: [{ id: 'F1', fate: 'dismissed', decision: { reason: 'Ids come from our own list.' } }],
    });
    expect(second.briefs['test-reviewer']).toContain('dismissed: Ids come from our own list.');
  });

  it('hides neither another defect on its line nor a far worse one', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [{ ...NIL, severity: 'low' }] } });
    await dismissFindings(root, 'r', ['F1'], 'Minor.', TERMINAL);
    writeFiles(root, { 'a.js': '1' });
    const rounding = { ...NIL, kind: 'logic', title: 'Money in floats', failure: 'Three at 0.1 cost 0.30000000000000004.' };
    const second = await round(root, {
      'business-logic-reviewer': { findings: [rounding] },
      'nil-safety-reviewer': { findings: [{ ...NIL, severity: 'critical' }] },
    });
    expect(fates(second)).toEqual({ F1: 'dismissed', F2: 'new', F3: 'new' });
  });
});

describe("the user's decisions", () => {
  it('need their own word in a conversation, and a reason', async () => {
    const root = changedRepo();
    await round(root, { 'code-reviewer': { findings: [NIL] }, 'business-logic-reviewer': QUESTION });
    const dismiss = (...args) => ring(root, ['review', 'dismiss', ...args], IN_CONVERSATION);
    expect(await dismiss('F1', '--reason', 'Fine')).toMatchObject({ code: 1, stderr: expect.stringContaining("the user's decision") });
    expect((await ring(root, ['review', 'resolve', 'Q1', '--keep', '--reason', 'No'], IN_CONVERSATION)).code).toBe(1);
    noteUserMessage(root, 'one', 'fix F1');
    expect(await dismiss('F1', '--reason', 'Fine')).toMatchObject({ code: 1, stderr: expect.stringContaining('"dismiss F1"') });
    noteUserMessage(root, 'one', 'dismiss F1, it cannot happen');
    expect(await dismiss('F1')).toMatchObject({ code: 2, stderr: expect.stringContaining('--reason') });
    expect(await dismiss('F9', '--reason', 'Fine')).toMatchObject({ code: 2, stderr: expect.stringContaining('Open: F1.') });
    expect(await dismiss('F1', '--reason', 'Fine')).toMatchObject({ code: 0, stdout: expect.stringMatching(/^NEEDS_DISCUSSION/) });
    expect(reviewStatus(root, 'r').findings[0].decision).toMatchObject({ via: 'message', user_message: 'dismiss F1, it cannot happen' });
  });

  it('keep a question open across rounds until it is answered', async () => {
    const root = changedRepo();
    expect((await round(root, { 'business-logic-reviewer': QUESTION })).summary).toContain('Q1 for the user, from business-logic');
    writeFiles(root, { [FILE]: GUARDED });
    expect((await round(root)).verdict).toBe('NEEDS_DISCUSSION');
    expect((await ring(root, ['review', 'resolve', 'q1', '--keep', '--reason', 'Tax is added later.'])).stdout).toMatch(/^PASS/);
    writeFiles(root, { 'a.js': '1' });
    const third = await round(root, { 'business-logic-reviewer': QUESTION });
    expect(third.verdict).toBe('PASS');
    expect(third.briefs['business-logic-reviewer']).toContain('answer: Tax is added later.');
  });

  it('block on a change that they ask for, until its reviewer sees it made', async () => {
    const root = changedRepo();
    await round(root, { 'business-logic-reviewer': QUESTION });
    expect(await resolveQuestion(root, 'r', 'Q1', 'change', 'Include tax.')).toMatchObject({
      verdict: 'FAIL',
      blocking: [{ id: 'Q1', fix: 'Include tax.' }],
    });
    writeFiles(root, { [FILE]: AFTER.replace('order.quantity', 'order.quantity + order.tax') });
    const second = await round(root);
    expect(second.briefs['business-logic-reviewer']).toContain('Include tax.');
    expect(second).toMatchObject({ verdict: 'PASS', findings: [{ id: 'Q1', fate: 'fixed' }] });
  });
});
