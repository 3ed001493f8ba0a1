// What the client's loader does not check: that the cases are complete, fair, and about things that exist.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { REPO_ROOT, readFile, run, scratchDir } from '../support/project.js';
import { casesIn } from './cases.js';

const REVIEWERS = JSON.parse(readFile(REPO_ROOT, 'default/reviewers.json')).reviewers.map(({ name }) => name);
const reviews = casesIn('reviewers');
const requests = casesIn('skills');
const graderOf = ({ graders }, name) => graders.find((grader) => grader.name === name);
const tagged = (cases, ...wanted) => cases.filter(({ tags }) => wanted.every((tag) => tags.includes(tag)));

test('every case has a name of its own, is marked model-labelled, and names plugins that exist', () => {
  const all = [...reviews, ...requests];
  expect(new Set(all.map(({ name }) => name)).size).toBe(all.length);
  expect(tagged(all, 'model-labelled')).toHaveLength(all.length);
  const manifests = all.flatMap(({ dir, plugins }) => plugins.map((plugin) => path.join(dir, plugin, '.claude-plugin', 'plugin.json')));
  expect(manifests.filter((file) => !fs.existsSync(file))).toEqual([]);
  expect(REVIEWERS.flatMap((reviewer) => tagged(reviews, reviewer))).toHaveLength(reviews.length);
});

test.each(REVIEWERS)('%s has planted faults, each with a clean twin that differs in a few lines', (reviewer) => {
  const faults = tagged(reviews, reviewer, 'fault');
  expect(faults.length).toBeGreaterThan(0);
  expect(tagged(reviews, reviewer, 'clean').map(({ dir }) => dir)).toEqual(faults.map(({ dir }) => path.join(dir, '..', 'clean')));
  for (const fault of faults) {
    const clean = reviews.find(({ dir }) => dir === path.join(fault.dir, '..', 'clean'));
    const [faulty, sound] = [fault, clean].map(({ execution }) => execution.prompt.split('\n'));
    expect(faulty).not.toEqual(sound);
    expect(faulty.slice(0, faulty.indexOf('```diff'))).toEqual(sound.slice(0, sound.indexOf('```diff')));
    const onlyIn = (lines, others) => lines.filter((line) => line.startsWith('+') && !others.includes(line));
    expect(onlyIn(faulty, sound).length + onlyIn(sound, faulty).length, fault.name).toBeLessThanOrEqual(6);
    expect(graderOf(fault, 'names-the-fault').type).toBe('llm');

    for (const [twin, right] of [[fault, 'FAIL'], [clean, 'PASS']]) {
      expect(twin.execution.prompt).toContain(`the ring:${reviewer} agent`);
      expect(twin.execution.prompt).not.toMatch(/\b(fault|planted|twin|clean|bug)\b/i);
      expect(graderOf(twin, 'dispatched').input_match).toBe(`ring:${reviewer}`);
      const pattern = new RegExp(graderOf(twin, 'verdict').pattern);
      expect(['PASS', 'FAIL', 'NEEDS_DISCUSSION'].filter((verdict) => pattern.test(`Done.\n**VERDICT: ${verdict}**\n`))).toEqual([right]);
    }
  }
});

test('git can read every diff', async () => {
  const dir = scratchDir();
  for (const { name, execution } of reviews) {
    const input = /^```diff\n([^]*?)^```$/m.exec(execution.prompt)[1];
    expect(await run(dir, ['git', 'apply', '--numstat'], { input }), name).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\d+\t/) });
  }
});

test('each skill in the cases has requests on both sides, and none of them names it as a command', () => {
  for (const { name, dir, tags, graders, execution } of requests) {
    const skill = path.basename(path.dirname(dir));
    expect(['should', 'should-not'].map((side) => tagged(requests, skill, side).length > 0), name).toEqual([true, true]);
    expect(graders, name).toEqual([expect.objectContaining(tags.includes('should') ? { min: 1 } : { min: 0, max: 0 })]);
    expect(JSON.stringify({ skill: `ring:${skill}` })).toMatch(new RegExp(graders[0].input_match));
    expect(execution.prompt).not.toContain('ring:');
  }
});
