import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { composeProblems, dockerfileProblems, parseEnvExample } from '../../../scripts/workflows/cycle/gates/container-files.js';
import { LIBRARY, Player, expectDone, feature, startLibrary } from '../../support/cycle.js';
import { scratchDir, scratchRepo, writeFiles } from '../../support/project.js';

const { red, claims } = feature();
const API = { '.ring/config.json': '{ "service_type": "api" }' };
const CONTAINER = { Dockerfile: 'FROM scratch\n', 'compose.yaml': 'services:\n  app:\n    build: .\n', '.env.example': 'FACTOR=2\n' };
const GREEN = { 'src/double.js': 'export function double(n) {\n  return n * Number(process.env.FACTOR ?? 2);\n}\n' };
const place = { file: 'src/double.js', line: 1, quote: 'function double' };
const check = { status: 'pass', note: 'Seen.', evidence: [place] };
const PASS = {
  verdict: 'PASS',
  structured_logs: check,
  trace_propagation: check,
  operations: [{ ...place, instrumented: true }],
  issues: [],
};

async function afterGreen(files = {}) {
  const player = await startLibrary({ ...API, ...files });
  expectDone(await player.work(red));
  return { player, run: expectDone(await player.work(GREEN, claims)) };
}

describe('gate 1', () => {
  test.each(['library', 'cli'])('and gate 2 are not applicable to a %s, with the reason', async (service_type) => {
    const { player } = await afterGreen({ '.ring/config.json': JSON.stringify({ service_type }) });
    const recorded = { status: 'not_applicable', summary: `the project is a ${service_type} (set in .ring/config.json)` };
    expect(player.unit.steps).toMatchObject({ devops: recorded, sre: recorded });
  });

  test('needs all three files, parsed, and the variables that the change reads', async () => {
    const { player, run } = await afterGreen();
    expect(run.stdout).toMatch(/no Dockerfile[^]*no compose file[^]*no .env.example[^]*FACTOR[^]*ring:devops-engineer/);
    expect((await player.work({ ...CONTAINER, Dockerfile: 'FROM scratch\nRUNN x\n' })).stdout).toContain(
      'Dockerfile:2: RUNN is not a Dockerfile instruction',
    );
    const template = { 'views/page.ejs': '<h1>Hello</h1>\n<%= process.env.BANNER %>\n' };
    expect((await player.work({ ...CONTAINER, ...template, '.env.example': 'OTHER=1\n' })).stdout).toContain(
      'FACTOR (src/double.js:2), BANNER (views/page.ejs:2)',
    );
    expect(expectDone(await player.work({ '.env.example': 'FACTOR=2\nBANNER=\n' })).stdout).toContain('the image was not built');
  });

  test('builds the image where Docker answers, and refuses one that does not build', async () => {
    // No engine can run in CI, so a stand-in shows what Ring asks of Docker and makes of its exit code.
    const bin = scratchDir({ docker: '#!/bin/sh\n[ "$1" = info ] && exit 0\necho "$@"\n! grep missing Dockerfile\n' });
    fs.chmodSync(path.join(bin, 'docker'), 0o755);
    const env = { PATH: `${bin}${path.delimiter}${process.env.PATH}`, RING_OFFLINE: '0' };
    const player = new Player(scratchRepo({ ...LIBRARY, ...CONTAINER, Dockerfile: 'FROM scratch\nCOPY missing /\n' }), 'gate', { env });
    expect((await player.run('start', 'devops')).stdout).toContain('The image does not build: build --file Dockerfile . COPY missing /');
    expect((await player.work(CONTAINER)).stdout).toMatch(/the image builds[^]*complete/);
  });

  test('names the line and cause in each kind of file', async () => {
    expect(await dockerfileProblems('D', 'ARG V\nfrom node:${V} AS a\nRUN <<EOF\nnot an instruction\nEOF\nCOPY a \\\n  b\n')).toEqual([]);
    expect(await dockerfileProblems('D', '# Nothing\n')).toEqual(['D must begin with FROM.']);
    expect(await composeProblems('c', 'services:\n  a:\n    image: x\n    ports: !reset []\n')).toEqual([]);
    expect(await composeProblems('c', 'services:\n  a: [\n')).toEqual([expect.stringMatching(/^c:3: /)]);
    expect(await composeProblems('c', 'services:\n  a:\n    ports: []\n')).toEqual(['c: the service a has neither image nor build.']);
    expect(parseEnvExample('e', 'export A=1\n# B=\nC="two\nlines"\noops\n')).toEqual({
      names: new Set(['A', 'B', 'C']),
      problems: ['e:5: expected NAME=value.'],
    });
  });
});

describe('gate 2', () => {
  test('needs a verdict whose evidence is in the code', async () => {
    const { player } = await afterGreen(CONTAINER);
    expect([(await player.check()).code, player.state.step]).toEqual([1, 'sre']);
    const invented = {
      ...check,
      evidence: [
        { ...place, line: 90 },
        { ...place, file: 'src/log.js' },
        { ...place, quote: 'logger.info' },
      ],
    };
    const { stdout } = await player.work({}, { ...PASS, structured_logs: invented, trace_propagation: { ...check, evidence: [] } });
    expect(stdout).toMatch(
      /trace_propagation is passed with no evidence[^]*the file has 3 lines[^]*no such file[^]*does not hold the quoted code[^]*"ring:sre"/,
    );
    expect(expectDone(await player.work({}, PASS)).stdout).toContain('1 of 1 operations instrumented');
  });

  test('does the sum itself, and is not asked again until the code changes', async () => {
    const { player } = await afterGreen(CONTAINER);
    const operations = Array.from({ length: 9 }, (_, index) => ({ ...place, instrumented: index > 0 }));
    expect((await player.work({}, { ...PASS, operations })).stdout).toMatch(
      /88% of operations are instrumented[^]*ring:backend-engineer-typescript/,
    );
    expect((await player.work({})).stdout).toContain('88% of operations');
    expect((await player.work({ 'src/double.js': `${GREEN['src/double.js']}// Traced.\n` })).stdout).toContain('"ring:sre"');
    expectDone(await player.work({}, PASS));

    writeFiles(player.root, { 'test/note.txt': 'Only tests changed.' });
    await player.check();
    expect(player.state.step).toBe('review');
    writeFiles(player.root, { 'src/double.js': GREEN['src/double.js'] });
    expect((await player.check()).stdout).toContain('gate 2 sre is stale');
  });
});

test('gates 1 and 2 alone take in the whole project, an .env.sample, and a mend with no standards table', async () => {
  const { '.env.example': example, ...container } = CONTAINER;
  const player = new Player(scratchRepo({ ...LIBRARY, ...container, ...GREEN, 'src/.env.sample': example }), 'gate');
  expect((await player.run('start', 'devops', '--all')).stdout).toMatch(/src\/.env.sample parse[^]*complete/);
  expectDone(await player.run('start', 'sre', '--all'));
  expect(player.briefText()).toContain('This is about the whole project');
  await player.work({}, { ...PASS, verdict: 'FAIL', issues: [{ file: 'src/half.js', line: 1, problem: 'No span.' }] });
  expect(player.briefText()).not.toMatch(/85%|"standards"/);
  await player.work({ 'src/half.js': `${LIBRARY['src/half.js']}// Traced.\n` });
  expect((await player.work({}, PASS)).stdout).toMatch(/structured logs: pass \(Seen.\)[^]*complete/);
});
