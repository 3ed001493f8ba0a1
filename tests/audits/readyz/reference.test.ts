// Needs: gcc, go, redis, go-libraries.
// The skill's Go and TypeScript implementations against a real Redis, judged by `ring readyz`.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkService } from '../../../scripts/audits/readyz/check.js';
import { goMod } from '../../support/audits.js';
import { REPO_ROOT, ring, run, scratchDir } from '../../support/project.js';
import { PASSWORD, freePort, start, startRedis } from './processes.js';

const REFERENCES = path.join(REPO_ROOT, 'dev-team/skills/dev-readyz/references');

async function buildGo(dir) {
  fs.writeFileSync(path.join(dir, 'go.mod'), goMod('github.com/gomodule/redigo'));
  for (const args of [
    ['vet', './...'],
    ['build', '-race', '-o', 'service', '.'],
  ])
    expect(await run(dir, ['go', ...args])).toMatchObject({ code: 0, output: '' });
  return [path.join(dir, 'service')];
}

async function buildTypeScript(dir) {
  const outfile = path.join(dir, 'out', 'server.mjs');
  await build({ entryPoints: [path.join(dir, 'server.ts')], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
  fs.symlinkSync(path.join(REPO_ROOT, 'node_modules'), path.join(dir, 'out', 'node_modules'), 'junction');
  return [process.execPath, outfile];
}

describe.each([
  ['go', buildGo],
  ['typescript', buildTypeScript],
])('%s', (language, buildService) => {
  let source, argv;
  beforeAll(async () => {
    source = scratchDir();
    fs.cpSync(path.join(REFERENCES, language), source, { recursive: true });
    argv = await buildService(source);
  });

  async function startService(redisPort, { env = {}, sign = 'listening' } = {}) {
    const port = await freePort();
    const settings = {
      HOST: '127.0.0.1',
      PORT: String(port),
      VERSION: '1.4.0',
      REDIS_URL: `redis://:${PASSWORD}@127.0.0.1:${redisPort}`,
      ...env,
    };
    const origin = `http://127.0.0.1:${port}`;
    const statusOf = async (route) => (await fetch(origin + route)).status;
    const reaches = (route, status) => expect.poll(() => statusOf(route), { timeout: 30_000, interval: 100 }).toBe(status);
    return { ...(await start(argv, sign, settings)), origin, statusOf, reaches };
  }

  test('200; 503 within the deadline, and no secret, when Redis stops or hangs; then 200 again', async () => {
    const redisPort = await freePort();
    let redis = await startRedis(redisPort);
    const service = await startService(redisPort);
    const expectOutage = async (error) => {
      const outcome = await checkService(new URL(`${service.origin}/readyz`), { health: '/health', expect: 'unready', dependencies: [] });
      expect(outcome).toMatchObject({ verdict: 'PASS', http_status: 503, checks: [{ name: 'redis', status: 'down' }], violations: [] });
      const body = await (await fetch(`${service.origin}/readyz`)).text();
      expect(body).not.toMatch(new RegExp(`${PASSWORD}|127\\.0\\.0\\.1|:${redisPort}\\D`));
      expect(JSON.parse(body).checks.redis.error).toMatch(error);
    };

    expect(service.output()).toMatch(/self_probe_check[^]*listening/);
    await service.reaches('/readyz', 200);
    const healthy = await ring(source, ['readyz', service.origin, '--dir', '.', '--json']);
    expect(healthy.json).toMatchObject({
      verdict: 'PASS',
      version: '1.4.0',
      deployment_mode: 'local',
      checks: [{ name: 'redis', status: 'up', tls: false }],
    });
    expect([healthy.code, healthy.json.tasks]).toEqual([0, undefined]);

    await redis.stop();
    await expectOutage(/^(unavailable|timeout)$/);
    redis = await startRedis(redisPort);
    await service.reaches('/readyz', 200);

    redis.child.kill('SIGSTOP');
    await expectOutage(/^timeout$/);
    expect(await Promise.all(Array.from({ length: 20 }, () => service.statusOf('/readyz')))).toEqual(Array(20).fill(503));
    redis.child.kill('SIGCONT');
    await service.reaches('/readyz', 200);
    expect(service.output()).not.toMatch(new RegExp(`${PASSWORD}|DATA RACE`));
  });

  test('on SIGTERM it fails readiness within the contract, keeps serving, and then exits by itself', async () => {
    const redisPort = await freePort();
    await startRedis(redisPort);
    const service = await startService(redisPort);
    await service.reaches('/readyz', 200);
    service.child.kill('SIGTERM');
    await service.reaches('/readyz', 503);
    const outcome = await checkService(new URL(`${service.origin}/readyz`), { health: '/health', expect: 'unready', dependencies: [] });
    expect(outcome).toMatchObject({ verdict: 'PASS', violations: [] });
    await expect.poll(() => service.child.exitCode, { timeout: 30_000 }).toBe(0);
  });

  test('started without Redis, it stays up with /health at 503 until the self-probe passes by itself', async () => {
    const redisPort = await freePort();
    const service = await startService(redisPort);
    expect(service.output()).toContain('startup_self_probe_failed');
    expect(await service.statusOf('/health')).toBe(503);
    expect(await ring(source, ['readyz', service.origin])).toMatchObject({ code: 1, stdout: expect.stringMatching(/^NOT_READY/) });
    await startRedis(redisPort);
    await service.reaches('/health', 200);
  });

  test('in SaaS mode it refuses plain text before it connects, and accepts a TLS URL', async () => {
    const redisPort = await freePort();
    const refused = await startService(redisPort, {
      env: { DEPLOYMENT_MODE: 'SaaS' },
      sign: 'TLS is required in saas mode, and is off for: redis',
    });
    await expect.poll(() => refused.child.exitCode, { timeout: 30_000 }).toBe(1);
    expect(refused.output()).not.toMatch(new RegExp(`dependency_down|redis_error|${PASSWORD}`));
    const secure = await startService(redisPort, { env: { DEPLOYMENT_MODE: 'saas', REDIS_URL: `rediss://127.0.0.1:${redisPort}` } });
    expect(await (await fetch(`${secure.origin}/readyz`)).json()).toMatchObject({
      deployment_mode: 'saas',
      checks: { redis: { tls: true } },
    });
  });
});

test('Go: checks that ignore their context run together, and cost one goroutine each', async () => {
  const dir = scratchDir({
    'go.mod': goMod(),
    'readyz.go': fs.readFileSync(path.join(REFERENCES, 'go/readyz/readyz.go')),
    'readyz_test.go': `package readyz
import ("context"; "testing"; "time")
func TestStuck(t *testing.T) {
	entered := make(chan bool, 9)
	stuck := func(context.Context) error { entered <- true; select {} }
	meets := func(context.Context) error { <-entered; return nil }
	prober, _ := New(Config{Log: func(string, ...any) {}}, Dependency{Name: "a", Ping: meets}, Dependency{Name: "b", Ping: stuck, Timeout: time.Millisecond})
	if report := prober.Probe(); report.Checks["a"].Status != "up" || report.Checks["b"].Error != "timeout" { t.Fatal(report) }
	if report := prober.Probe(); report.Checks["a"].Error != "timeout" { t.Fatal("b was pinged again", report) }
}
`,
  });
  expect(await run(dir, ['go', 'test', '.'])).toMatchObject({ code: 0 });
});

test('the TypeScript implementation passes the strict compiler', async () => {
  const flags = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--target',
    'es2023',
    '--types',
    'node',
  ];
  const tsc = [
    process.execPath,
    path.join(REPO_ROOT, 'node_modules/typescript/bin/tsc'),
    ...flags,
    path.join(REFERENCES, 'typescript/server.ts'),
  ];
  expect(await run(REPO_ROOT, tsc)).toMatchObject({ code: 0, output: '' });
});
