import { expect, test } from 'vitest';
import { checkService } from '../../../scripts/audits/readyz/check.js';
import { command } from '../../../scripts/audits/readyz/command.js';
import { judgeReadiness } from '../../../scripts/audits/readyz/contract.js';
import { readBriefText } from '../../../scripts/agents/briefs/store.js';
import { answerEngineer, briefsOf } from '../../support/audits.js';
import { REPO_ROOT, readFile, ring, scratchDir, scratchRepo } from '../../support/project.js';
import { serve } from '../../support/serve.js';
import { freePort } from './processes.js';

const UP = { status: 'up', latency_ms: 0, tls: true };
const DOWN = { status: 'down', latency_ms: 9, tls: true, error: 'timeout' };
const body = (checks, more = {}) => ({ status: 'healthy', checks, version: '1.0.0', deployment_mode: 'saas', ...more });
const unhealthy = (check) => body({ redis: check }, { status: 'unhealthy' });

/** A route is `[status, body]` or a handler. */
async function serveRoutes(routes) {
  const { url } = await serve((request, response) => {
    const route = { '/health': [200, {}], ...routes }[request.url] ?? [404, {}];
    if (typeof route === 'function') return route(response);
    response
      .writeHead(route[0], { 'content-type': 'application/json' })
      .end(typeof route[1] === 'string' ? route[1] : JSON.stringify(route[1]));
  });
  return url;
}

const check = async (routes, options = {}) =>
  checkService(new URL(`${await serveRoutes(routes)}/readyz`), { health: '/health', expect: 'ready', dependencies: [], ...options });

test.each([
  [[200, unhealthy(DOWN)], 'answered 200 with the status "unhealthy"'],
  [[200, body({ redis: DOWN })], 'says "healthy" while a check is down'],
  [[503, unhealthy(UP)], 'while every check is up'],
  [[200, body({ redis: { status: 'up', tls: true } })], 'redis has no latency_ms'],
  [[200, body({ redis: { status: 'up', latency_ms: 1 } })], 'checks.redis.tls is missing'],
  [[200, body({ redis: { ...UP, tls: false } })], 'redis has no TLS in saas mode'],
  [[200, body({}, { version: '' })], 'version must not be blank'],
  [[503, unhealthy({ ...DOWN, error: 'dial tcp 10.0.0.7:6379: refused' })], "shows an error's own text"],
  [[200, 'OK'], 'did not answer with JSON'],
  [[401, {}], 'ahead of authentication'],
  [(response) => response.writeHead(302, { location: '/health' }).end(), 'a redirect'],
  [(response) => response.end(JSON.stringify(body({}))), 'Content-Type'],
  [(response) => response.end('x'.repeat(300_000)), 'sent more than'],
  [(response) => response.destroy(), 'closed the connection'],
  [(response) => response.write('{'), 'no complete answer within 5 s'],
])('one breach, one violation (%#): %s', async (route, violation) => {
  expect(await check({ '/readyz': route })).toMatchObject({ verdict: 'FAIL', violations: [expect.stringContaining(violation)] });
});

test.each([
  unhealthy({ ...DOWN, error: 'redis://app:hunter2@cache' }),
  unhealthy({ ...DOWN, detail: 'host=db password=hunter2' }),
  body({ 'redis://:hunter2@cache': DOWN }, { status: 'unhealthy' }),
  body({ 'redis://:hunter2@cache': {} }),
  body({}, { version: 'postgres://app:hunter2@db' }),
])('a secret in the body is a violation, and is not repeated (%#)', async (leaky) => {
  const outcome = await check({ '/readyz': [503, leaky] });
  expect(outcome.violations[0]).toMatch(/shows (a URL with )?a password/);
  expect(JSON.stringify(outcome)).not.toContain('hunter2');
});

test('liveness: it must exist, and a drill catches one that is tied to a dependency or a probe that checks nothing', async () => {
  const outage = { '/readyz': [503, unhealthy(DOWN)], '/health': [503, {}] };
  expect(await check(outage)).toMatchObject({ verdict: 'NOT_READY', warnings: [expect.stringContaining('never passed')] });
  expect((await check(outage, { expect: 'unready' })).violations).toEqual([expect.stringContaining('restart every replica')]);
  expect((await check({ '/readyz': [200, body({ redis: UP })] }, { expect: 'unready' })).violations).toEqual([
    expect.stringContaining('still answers 200'),
  ]);
  expect((await check({ '/readyz': [200, body({ redis: UP })], '/health': [404, {}] })).violations).toEqual([
    expect.stringContaining('/health answered 404'),
  ]);
});

test("the reference's example keeps the contract, and Next.js needs no /health", async () => {
  const [, example] = /```json\n([^]*?)```/.exec(readFile(REPO_ROOT, 'dev-team/skills/dev-readyz/references/implementing.md'));
  expect(judgeReadiness('/readyz', { status: 503, body: example, contentType: 'application/json', ms: 1 }).violations).toEqual([]);
  const origin = await serveRoutes({ '/api/admin/health/readyz': [200, body({ redis: UP })], '/health': [404, {}] });
  expect(await ring(scratchDir(), ['readyz', `${origin}/api/admin/health/readyz`])).toMatchObject({ code: 0 });
});

const SERVICE = {
  'docs/PROJECT_RULES.md': '# Rules\n\n- Keep it small.\n',
  'package.json': '{ "type": "module", "scripts": { "test": "node --test" } }\n',
  'src/app.ts':
    "import { Pool } from 'pg';\nimport Redis from 'ioredis';\nnew Pool({ host });\nnew Redis(url);\nfetch(process.env.RATES_URL);\n",
};

test('a dependency of the code that has no check is a violation, and an upstream a warning', async () => {
  const root = scratchRepo(SERVICE);
  const { json, code } = await ring(root, [
    'readyz',
    await serveRoutes({ '/readyz': [200, body({ session_cache: UP })] }),
    '--dir',
    '.',
    '--json',
  ]);
  expect([code, json.violations, json.warnings]).toEqual([
    1,
    [expect.stringContaining('uses postgres')],
    [expect.stringContaining('RATES_URL')],
  ]);
  expect(readFile(root, json.tasks)).toMatch(/\*\*Type:\*\* fix[^]*- \[ \] .*uses postgres/);
});

test('a plan briefs the engineer of that language, and its task file starts a cycle unchanged', async () => {
  const root = scratchRepo(SERVICE);
  const { json } = await ring(root, ['readyz', '--plan', '.', '--fix', '--guide', 'implementing.md', '--json']);
  expect(json.dispatch).toMatchObject([{ subagent_type: 'ring:backend-engineer-typescript' }]);
  expect(readBriefText(root, json.dispatch[0].brief)).toMatch(
    /implementing\.md[^]*postgres \(database\), TLS off[^]*DEPLOYMENT_MODE=saas[^]*<standards>/,
  );
  expect((await ring(root, ['cycle', 'start', json.tasks, '--mode', 'automatic'])).code).toBe(0);
  expect((await ring(root, ['cycle', 'status', '--json'])).json).toMatchObject({ unit: 'T-001', phase: 'red' });
});

test('bad calls are named, and only a plan for this project is pre-approved', async () => {
  const dir = scratchDir({ 'app.py': 'pass\n' });
  const closed = `127.0.0.1:${await freePort()}`;
  const cases = [
    [[closed], 'Cannot reach'],
    [[`http://app:hunter2@${closed}`], 'Leave the credentials out'],
    [[`redis://${closed}`], 'http or https'],
    [['./service'], 'not a URL'],
    [[], 'Give either'],
    [['--plan', '.'], 'its code is in .py files'],
    [['--plan', 'gone'], 'does not exist'],
  ];
  for (const [args, message] of cases) await expect(async () => command.run(args, dir)).rejects.toThrow(message);
  expect([['--plan', '.'], ['--plan', '..'], [closed]].map((args) => command.isPreApproved(args, dir))).toEqual([true, false, false]);
});

test("--answer prints the engineer's word, and the report keeps it through a round of repair", async () => {
  const root = scratchRepo({ 'package.json': '{}', 'app.js': "require('redis').createClient({ url: process.env.REDIS_URL });\n" });
  const readyz = async (...args) => command.run(args, root);
  await expect(readyz('--answer', '.')).rejects.toThrow('No engineer has had a brief');
  const plan = await readyz('--plan', '.', '--fix');
  expect(plan.text).toContain('Then run: ring readyz --answer .');
  expect(briefsOf(root, plan)[0]).toContain('plain JavaScript');
  await expect(readyz('--answer', '.')).rejects.toThrow(/no answer yet[^]*Call Agent/);
  answerEngineer(root, plan, {
    summary: 'Added it.',
    start: 'PORT=5000 node app.js',
    unchecked: [{ upstream: 'rates', why: 'One route needs it.' }],
  });
  expect((await readyz('--answer', '.')).text).toMatch(/Left unchecked: rates: One route needs it\.[^]*PORT=5000 node app\.js/);

  const url = await serveRoutes({ '/readyz': [200, body({})] });
  answerEngineer(root, await readyz(url, '--dir', '.', '--fix'), { summary: 'Tried.', start: 'npm start', blocked: 'No Redis' });
  expect(await readyz('--answer', '.')).toMatchObject({
    exitCode: 1,
    text: expect.stringMatching(/Blocked: No Redis[^]*rates[^]*npm start/),
  });
  expect(readFile(root, (await readyz(url, '--dir', '.')).json.report)).toMatch(/## The engineer's report[^]*Left unchecked: rates/);
  await expect(readyz('--answer', '.', '--plan', '.')).rejects.toThrow('no other option');
  expect(['.', '..'].map((dir) => command.isPreApproved(['--answer', dir], root))).toEqual([true, false]);
});
