// What users stored with any release must open whole. The fixtures are never edited: a new format adds a folder.
import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { FORMAT_VERSION } from '../../scripts/workflows/cycle/state.js';
import { CONFIG_VERSION, readConfig } from '../../scripts/project/config.js';
import { readTasks } from '../../scripts/project/tasks/read.js';
import { Player, expectDone } from '../support/cycle.js';
import { REPO_ROOT, readFile, scratchDir, scratchRepo } from '../support/project.js';

const FIXTURES = path.join(import.meta.dirname, 'fixtures');

test('each format version has its fixtures', () => {
  expect(fs.readdirSync(FIXTURES)).toEqual(Array.from({ length: Math.max(FORMAT_VERSION, CONFIG_VERSION) }, (_, index) => `v${index + 1}`));
});

describe('format version 1', () => {
  const dir = path.join(FIXTURES, 'v1');
  const stored = (file: string) => JSON.parse(readFile(dir, file));

  test('a config opens with every key', () => {
    expect(readConfig(scratchDir({ '.ring/config.json': readFile(dir, 'config.json') }))).toEqual(stored('config.json'));
  });

  test.each(['tasks.md', 'tasks.json'])('%s opens with every field', (file) => {
    expect(readTasks(file, dir).tasks).toMatchObject(stored('tasks.json').tasks);
  });

  test('a paused cycle reports, resumes, and keeps all that it had recorded', async () => {
    const player = new Player(scratchRepo({ 'docs/dev-cycle/current-cycle.json': readFile(dir, 'current-cycle.json') }));
    expect((await player.run('status', '--json')).json).toMatchObject({
      status: 'paused',
      unit: 'T-002',
      gate: 0,
      phase: 'green',
      units_done: 1,
    });
    expect((await player.run('report', '--json')).json.units[0]).toMatchObject({
      score: 90,
      criteria: [{ requirements: ['FR-001'] }],
      findings: [{ id: 'F1' }],
    });
    expectDone(await player.run('resume'));
    const { units, settings, tasks, prompt, pending } = stored('current-cycle.json');
    expect(player.state).toMatchObject({ status: 'in_progress', units, settings, tasks, prompt, pending });
  });

  test('a quick fix that waits for approval pauses and resumes, with all that it had recorded', async () => {
    const player = new Player(scratchRepo({ '.ring/quick/current-cycle.json': readFile(dir, 'quick-cycle.json') }));
    expectDone(await player.run('pause'));
    expectDone(await player.run('resume'));
    const { kind, status, units, question } = stored('quick-cycle.json');
    expect(player.state).toMatchObject({ kind, status, units, question });
  });

  test.each([
    ['cycle-state', 'quick-cycle.json'],
    ['config', 'config.json'],
    ['tasks', 'tasks.json'],
    ['cycle-state', 'current-cycle.json'],
  ])('the published %s schema accepts %s', (schema, file) => {
    const validate = new Ajv().compile(JSON.parse(readFile(REPO_ROOT, `schemas/${schema}.schema.json`)));
    expect([validate(stored(file)), validate.errors, validate({ tasks: 1, service_type: 1 })]).toEqual([true, null, false]);
  });
});
