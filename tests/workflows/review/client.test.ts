// /ring:codereview in the real client, from a copied install of ring-default alone. Only the model's choices are scripted.
import http from 'node:http';
import path from 'node:path';
import { countTokens } from '@anthropic-ai/tokenizer';
import { beforeAll, describe, expect, it } from 'vitest';
import { allReviewers } from '../../../scripts/workflows/review/api.js';
import { dispatchesIn, installRing, type Client } from '../../support/claude.js';
import { BUGGY_LIBRARY, QUICK_FIX, nodeTest } from '../../support/cycle.js';
import { REPO_ROOT, readFile, scratchRepo, writeFiles } from '../../support/project.js';
import { reviewerMessage, verifierMessage } from '../../support/reviewers.js';
import { FILE, NIL, changedRepo } from './fixture.js';

const NAMES = allReviewers().map(({ name }) => name);
const statusCommandIn = (text) => /`(ring review status[^`]*)`/.exec(text)[1];
let client: Client;

beforeAll(async () => {
  client = await installRing(['ring-default'], { RING_OFFLINE: '0' });
}, 180_000);

describe('ten reviewers with ten findings each', () => {
  const sourceOf = (reviewer) => `components/ledger/internal/adapters/${reviewer}/balance_repository.js`;
  const lineOf = (index) => `export const balance${index} = (account) => account.limits.daily${index} - account.spent;`;
  const findingsOf = (reviewer) =>
    Array.from({ length: 10 }, (_, index) => ({
      severity: ['critical', 'high', 'medium', 'low'][index % 4],
      // The first of each reviewer's findings is the same one.
      ...(index === 0
        ? NIL
        : {
            file: sourceOf(reviewer),
            line: index + 1,
            quote: lineOf(index),
            title: `balance${index} reads account.limits, which imported accounts lack`,
          }),
      failure:
        'An account created by the CSV import has no limits object, so the lookup throws a TypeError and the transfer fails with a 500.',
    }));
  const agents = new Map();
  const seen = { fetches: 0, calls: [], results: [], status: '', root: '', denials: [] };

  beforeAll(async () => {
    const server = http.createServer((_, response) => {
      seen.fetches++;
      response.setHeader('content-type', 'text/markdown').end('# Team rules\n\nAmounts are whole cents.\n');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    const config = JSON.stringify({ standards: [`http://127.0.0.1:${server.address().port}/team.md`] });
    const source = Array.from({ length: 10 }, (_, index) => `${lineOf(index)}\n`).join('');
    const root = changedRepo({ '.ring/config.json': config }, Object.fromEntries(NAMES.map((name) => [sourceOf(name), source])));
    const script = async (chat) => {
      if (chat.brief) {
        agents.set(chat.brief.agent, chat);
        return reviewerMessage(root, chat.brief.id, { findings: findingsOf(chat.brief.agent) });
      }
      const started = (await chat.bash('ring review start --pool final')).text;
      seen.calls = dispatchesIn(started);
      seen.results = await chat.tools(seen.calls);
      seen.status = (await chat.bash(statusCommandIn(started))).text;
      return 'Done.';
    };
    try {
      // A start that fetches is not pre-approved.
      const { denials } = await client.converse(root, '/ring:codereview final', script, { allow: ['Bash(ring review start *)'] });
      Object.assign(seen, { root, denials });
    } finally {
      server.close();
    }
  }, 180_000);

  it('are dispatched in one message, at under 300 characters each', () => {
    expect(seen.calls.map(([, input]) => input.subagent_type)).toEqual(NAMES.map((name) => `ring:${name}`));
    const lengths = seen.calls.map(([, input]) => JSON.stringify(input).length);
    console.log(`one dispatch: ${Math.min(...lengths)} to ${Math.max(...lengths)} characters`);
    expect(Math.max(...lengths)).toBeLessThan(300);
    expect(seen.denials).toEqual([]);
  });

  it.each(NAMES)('%s gets its own method and brief, and no edit tool', (name) => {
    const { system, prompt, brief, request } = agents.get(name);
    expect(system).toContain(readFile(REPO_ROOT, `default/agents/${name}.md`).split('\n')[6]);
    expect(prompt).toContain(readFile(seen.root, `.ring/briefs/${brief.id}.md`).trim());
    expect(prompt.match(/^ring-brief: /gm)).toHaveLength(1);
    expect(prompt).toMatch(/## Static analysis[^]*In full: /);
    expect(prompt).toContain('+  return order.price * order.quantity;');
    expect(request.tools.map((tool) => tool.name).sort()).toEqual(['Bash', 'Read']);
  });

  it("each receive their slice of the standards and the team's text, from one fetch", () => {
    const blockOf = (name) => /^<standards>$[^]*^<\/standards>$/m.exec(agents.get(name).prompt)[0];
    for (const name of NAMES) expect(blockOf(name)).toContain('Amounts are whole cents.');
    const rulesOf = (name) => blockOf(name).match(/^- [A-Z-]+/gm) ?? [];
    expect(
      rulesOf('security-reviewer')
        .filter((rule) => !rulesOf('test-reviewer').includes(rule))
        .join(),
    ).toContain('SEC-');
    expect(
      rulesOf('test-reviewer')
        .filter((rule) => !rulesOf('security-reviewer').includes(rule))
        .join(),
    ).toContain('TEST-');
    expect(seen.fetches).toBe(1);
  });

  it('come back as one report of under 2,000 tokens, with the rest in a file', () => {
    expect(seen.status).toContain('Findings: 91 open');
    expect(seen.status).toMatch(/F1 critical src\/orders.js:12 order may be undefined \[[a-z-]+ \+9\]/);
    expect(countTokens(seen.status)).toBeLessThan(2000);
    for (const { text } of seen.results) expect(text).not.toContain('imported accounts');
    const [, more, file] = /(\d+) more in the full report[^]*Full report: (\S+)/.exec(seen.status);
    expect(seen.status.match(/^F\d+ /gm).length + Number(more)).toBe(91);
    expect(readFile(seen.root, file).match(/^### F\d+/gm)).toHaveLength(91);
    console.log(`status: ${countTokens(seen.status)} tokens; full report: ${countTokens(readFile(seen.root, file))} tokens`);
  });
});

it("blocks on one missing reviewer, and takes a dismissal only from the user's message, all with no prompt", async () => {
  const root = changedRepo({}, { 'data.txt': `${'a long line of data\n'.repeat(3500)}${'y '.repeat(4000)}END\n` });
  const outputs = [];
  let isMute = true;
  let diffRead = '';
  const first = await client.converse(root, '/ring:codereview initial', async (chat) => {
    if (chat.brief?.agent === 'test-reviewer' && isMute) return 'Looks good to me.';
    if (chat.brief?.agent === 'code-reviewer') {
      const pages = chat.prompt.match(/\.ring\/\S+\.diff/g).map((file) => ['Read', { file_path: path.join(root, file) }]);
      // What the reviewers' methods tell them to run.
      await chat.tools(
        ['git grep -nw --untracked total', 'git show :./src/orders.js', 'git log -3 --oneline', 'ring standards show FAIL-ABSENT'].map(
          (command) => ['Bash', { command }],
        ),
      );
      diffRead = (await chat.tools(pages)).map(({ text }) => text).join('\n');
    }
    if (chat.brief) return reviewerMessage(root, chat.brief.id, { findings: chat.brief.agent === 'test-reviewer' ? [NIL] : [] });
    await chat.tools(dispatchesIn((await chat.bash('ring review start --pool initial')).text));
    outputs.push((await chat.bash('ring review status')).text);
    isMute = false;
    await chat.tools(dispatchesIn(outputs[0]));
    outputs.push(
      (await chat.bash('ring review status')).text,
      (await chat.bash("ring review dismiss F1 --reason 'I think it is fine'")).text,
    );
    return 'F1 is open.';
  });
  expect(outputs[0]).toMatch(/INCOMPLETE[^]*4 of 5 reviewers answered[^]*Missing: test \(its answer was malformed/);
  expect(outputs[1]).toMatch(new RegExp(`FAIL[^]*F1 high ${FILE}:12`));
  expect(outputs[2]).toContain("This is the user's decision");
  expect(diffRead.match(/\+a long line of data/g)).toHaveLength(3500);
  expect(diffRead).toContain('y END');

  const dismiss = async (chat) => (await chat.bash("ring review dismiss F1 --reason 'ids are checked upstream'")).text;
  const second = await client.converse(root, 'dismiss F1: ids are checked upstream', dismiss, { resume: first.sessionId });
  expect(second.result).toMatch(/^PASS/);
  expect([...first.denials, ...second.denials]).toEqual([]);
}, 180_000);

it('the verifier gets its brief and no edit tool, and its test reproduces the bug', async () => {
  const root = scratchRepo(BUGGY_LIBRARY);
  writeFiles(root, QUICK_FIX.green);
  const bug = { file: 'src/half.js', line: 2, quote: 'return (n + 1) >> 1;', title: 'Overflows' };
  const content = nodeTest('half takes large numbers', 'assert.equal(half(2 ** 32), 2 ** 31);', "import { half } from '../src/half.js';");
  let verifier;
  const script = async (chat) => {
    if (chat.brief?.agent === 'finding-verifier') {
      verifier = chat;
      return verifierMessage(root, chat.brief.id, { tests: { F1: { file: 'test/large.test.js', content } } });
    }
    if (chat.brief) return reviewerMessage(root, chat.brief.id, { findings: [bug] });
    for (const command of ['ring review start --pool lean --prove', 'ring review status'])
      await chat.tools(dispatchesIn((await chat.bash(command)).text));
    return (await chat.bash('ring review prove')).text;
  };
  const { result, denials } = await client.converse(root, '/ring:codereview --prove', script, { allow: ['Bash(ring review prove)'] });
  expect(verifier.prompt).toMatch(/# Verify these findings[^]*F1 high[^]*Overflows/);
  expect(verifier.request.tools.map((tool) => tool.name).sort()).toEqual(['Bash', 'Read']);
  expect(result).toMatch(/F1 high src\/half.js:2.*reproduced/);
  expect(denials).toEqual([]);
}, 180_000);
