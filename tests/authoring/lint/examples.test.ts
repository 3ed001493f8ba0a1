import fs from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { RULES } from '../../../scripts/authoring/lint/rules/index.js';
import { REPO_ROOT, commitAll, git } from '../../support/project.js';
import { serve } from '../../support/serve.js';
import { findingsIn, plugin, write } from './support.js';

async function setUp(rule, example) {
  if (rule.needs === '--since REF') {
    const dir = plugin(rule.given);
    git(dir, 'init', '-q');
    commitAll(dir);
    return [write(dir, example), { since: 'main' }];
  }
  if (rule.needs !== '--online') return [plugin({ ...rule.given, ...example }), {}];
  vi.stubEnv('RING_OFFLINE', '0');
  const { url } = await serve((request, response) => response.writeHead(request.url === '/guide' ? 200 : 404).end());
  return [plugin(JSON.parse(JSON.stringify(example).replaceAll('https://example.com', url))), { online: true }];
}

test('each file in rules/ is registered under its own name', () => {
  const files = fs.readdirSync(path.join(REPO_ROOT, 'scripts/authoring/lint/rules')).filter((name) => name !== 'index.ts');
  expect(RULES.map(({ id }) => `${id}.ts`).sort()).toEqual(files.sort());
});

test.each(RULES)('$id: the bad example gives this finding and no other', async (rule) => {
  const findings = await findingsIn(...(await setUp(rule, rule.bad)));
  const complete = { message: expect.stringMatching(/\.$/), mend: expect.stringMatching(/[.?…]$/), fixable: rule.fixable ?? false };
  expect(findings).toEqual([expect.objectContaining({ rule: rule.id, severity: rule.severity, ...complete })]);
});

test.each(RULES)('$id: the good example is clean', async (rule) => {
  expect(await findingsIn(...(await setUp(rule, rule.good)))).toEqual([]);
});

test.each(RULES.filter(({ fixable }) => fixable))('$id: --fix turns the bad example into the good one', async (rule) => {
  const [[bad], [good]] = [await setUp(rule, rule.bad), await setUp(rule, rule.good)];
  expect(await findingsIn(bad, { fix: true })).toEqual([]);
  const state = (dir) =>
    Object.keys(rule.good).map((name) => [fs.readFileSync(path.join(dir, name), 'utf8'), fs.statSync(path.join(dir, name)).mode]);
  expect(state(bad)).toEqual(state(good));
});
