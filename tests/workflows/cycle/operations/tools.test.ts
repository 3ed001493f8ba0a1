// No engine can run in CI, and Debian has neither helm nor terraform. Stand-ins show what Ring asks of each, and makes of the answer.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Player } from '../../../support/cycle.js';
import { readFile, scratchDir, scratchRepo, writeFiles } from '../../../support/project.js';
import { serve } from '../../../support/serve.js';
import { pathWith } from './support.js';

const COMPOSE = `services:
  api:
    image: team/api
    container_name: api
    build: { context: ../api, target: run, args: { V: '\${V}' } }
    ports: ['8080:3000']
    env_file: ../.env
    volumes: ['../api:/app']
    depends_on: { db: { condition: service_healthy } }
  db:
    image: postgres:17
    privileged: true
    volumes: ['data:/var/lib/postgresql/data', './init.sql:/docker-entrypoint-initdb.d/init.sql']
  cloud:
    provider: { type: somecloud }
`;
const SERVICE = {
  '.ring/config.json': '{ "service_type": "api", "test_timeout_seconds": 4 }',
  '.env.example': 'V=2\n',
  'api/Dockerfile': 'FROM scratch AS run\nCOPY main.js /\n',
  'api/main.js': "export const routes = ['/readyz', '/health'];\n",
  'deploy/compose.yaml': COMPOSE,
};

/** The stand-in fails each call that holds `failing`, and says that the service's port is published at `port`. */
function withDocker(files = {}, { failing = 'nothing', port = '' } = {}) {
  const calls = path.join(scratchDir(), 'calls');
  const docker = `#!/bin/sh\necho "$* $DATABASE_URL" >> '${calls}'\ncase " $* " in *" ${failing} "*) echo it broke; exit 1;; *" port "*) echo 127.0.0.1:${port};; *" logs "*) echo no such table;; esac\n`;
  const env = { PATH: pathWith({ docker }), RING_OFFLINE: '0', DATABASE_URL: 'real' };
  const player = new Player(scratchRepo({ ...SERVICE, ...files }), 'gate', { env });
  const called = () =>
    fs
      .readFileSync(calls, 'utf8')
      .replace(/ --project-name ring-.* --env-file \S+/g, '')
      .trim()
      .split(/ *\n/);
  return { player, called, start: async () => (await player.run('start', 'devops')).stdout };
}

test("builds as compose says, starts a stack that shares nothing with the user's, calls the health route, and takes it down", async () => {
  const { url, requests } = await serve((_, response) => response.writeHead(requests.length > 1 ? 200 : 503).end());
  const { player, called, start } = withDocker({}, { port: new URL(url).port });
  expect(await start()).toMatch(/the image builds, starts and answers \/health[^]*complete/);
  expect(requests).toEqual(['/health', '/health']);
  expect(called()).toEqual([
    'info real',
    'build --file api/Dockerfile --target run --build-arg V=2 api real',
    'compose version',
    'compose up --detach --build --wait api',
    'compose port api 3000',
    'compose down --volumes --rmi local --timeout 5',
  ]);
  expect(JSON.parse(readFile(player.root, `.ring/cycles/${player.state.id}/unit-1/compose.json`)).services).toEqual({
    api: {
      build: { context: '../api', target: 'run', args: { V: '${V}' } },
      depends_on: { db: { condition: 'service_healthy' } },
      env_file: [path.join(player.root, '.env.example')],
      ports: ['127.0.0.1::3000'],
      volumes: [],
    },
    db: { image: 'postgres:17', depends_on: [], env_file: [], volumes: ['./init.sql:/docker-entrypoint-initdb.d/init.sql:ro'] },
  });
});

test('refuses an image that does not build, start or answer', async () => {
  expect(await withDocker({}, { failing: 'build' }).start()).toContain('The image does not build: it broke');
  const stopped = withDocker({}, { failing: 'up' });
  expect(await stopped.start()).toMatch(/does not start, or its health check fails: it broke.* no such table/);
  expect(stopped.called().at(-1)).toContain('compose down');
  const { url } = await serve((_, response) => response.writeHead(500).end());
  expect(await withDocker({}, { port: new URL(url).port }).start()).toContain('GET /health on port 3000 answers 500');
});

test("leaves the call to an image's own health check, and starts no provider", async () => {
  expect(await withDocker({ 'api/Dockerfile': 'FROM scratch\nHEALTHCHECK CMD ["/ok"]\n' }).start()).toContain('passes its health check');
  const { start, called } = withDocker({ 'deploy/compose.yaml': COMPOSE.replace('{ db: {', '{ cloud: {') });
  expect(await start()).toContain('the image was not started, because it needs cloud');
  expect(called().join()).not.toContain('compose');
});

test('helm and terraform check what changed, and an old problem is not held against the change', async () => {
  const helm = '#!/bin/sh\ngrep -q bad "$2/templates/a.yaml" && echo "[ERROR] $*" && exit 1\nexit 0\n';
  const terraform = '#!/bin/sh\n[ "$*" = "fmt -write=false -no-color ./main.tf" ]\n';
  const files = { ...SERVICE, Makefile: 'a:\n    old\n', 'chart/Chart.yaml': 'apiVersion: v2\nname: c\nversion: 1.0.0\n' };
  const player = new Player(scratchRepo(files), 'gate', { env: { PATH: pathWith({ helm, terraform }) } });
  writeFiles(player.root, { 'chart/templates/a.yaml': 'bad: 1\n', 'main.tf': 'locals {}\n' });
  expect((await player.run('start', 'devops')).stdout).toContain('`helm lint` fails: [ERROR] lint ./chart');
  expect(player.briefText()).toMatch(/MAKE-PHONY[^]*HELM-VALUES[^]*IAC-STATE/);
  expect((await player.work({ 'chart/templates/a.yaml': 'good: 1\n' })).stdout).toContain(
    'no new problem in 1 Makefile, 1 Helm chart, 1 Terraform file; `helm lint` passes; `terraform fmt` passes',
  );
  expect((await player.run('start', 'devops', '--all')).stdout).toContain('Makefile:2: "old" is not a rule or variable');
});
