import { describe, expect, test } from 'vitest';
import { LIBRARY, Player, expectDone, feature, startLibrary } from '../../support/cycle.js';
import { scratchRepo, writeFiles } from '../../support/project.js';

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
      /trace_propagation is passed with no evidence[^]*the file has 3 lines[^]*no such file[^]*does not contain the quoted code[^]*"ring:sre"/,
    );
    expect(expectDone(await player.work({}, PASS)).stdout).toContain('1 of 1 operations instrumented');
  });

  test('takes no empty list of operations when the change adds a handler', async () => {
    const { player } = await afterGreen(CONTAINER);
    const none = { ...PASS, operations: [] };
    expect(expectDone(await player.work({}, none)).stdout).toContain('the change adds or alters no operation');
    const routes = "export const mount = (app, twice) => {\n  app.get('/health', twice);\n  app.get('/double', twice);\n};\n";
    writeFiles(player.root, { 'src/routes.js': routes });
    await player.check();
    const { code, stdout } = await player.work({}, none);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/the change adds a handler: src\/routes.js:3\. [^]*"ring:sre"/)]);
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

test('gates 1 and 2 alone take in the whole project, an .env.sample, and a fix with no standards table', async () => {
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
