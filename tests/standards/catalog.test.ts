import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SERVICE_TYPES } from '../../scripts/project/config.js';
import { AGENTS, ENGINEERS } from '../../scripts/standards/agents.js';
import { FACTS } from '../../scripts/standards/facts.js';
import { parseStandards } from '../../scripts/standards/parse.js';
import { rulebookOf } from '../../scripts/standards/rulebook.js';
import { shippedFiles } from '../../scripts/standards/shipped.js';
import { sliceOf } from '../../scripts/standards/slice.js';
import { REPO_ROOT, readFile } from '../support/project.js';

const rulebook = rulebookOf({ shipped: shippedFiles(), documents: [] });
const rules = rulebook.sections.flatMap((section) => section.rules.map((rule) => ({ ...rule, section })));
const ids = [...rulebook.sections, ...rules].map(({ id }) => id);
const slice = (agent, facts) => sliceOf(rulebook, agent, new Set(facts), () => '');
const everythingFor = (type) => [...Object.keys(FACTS).filter((fact) => !SERVICE_TYPES.includes(fact)), type];

test('ids are unique in any letter case', () => {
  expect(new Set(ids.map((id) => id.toLowerCase())).size).toBe(ids.length);
});

test('no published id is lost, and a new one is added to the list', () => {
  expect(ids.toSorted()).toEqual(
    readFile(import.meta.dirname, 'fixtures/published-ids.txt')
      .trim()
      .split('\n'),
  );
});

test('every rule that a standard, skill or agent cites exists', () => {
  const prefixes = [...new Set(rules.map(({ id }) => id.split('-')[0]))];
  const citation = new RegExp(`(?<![\\w-])(?:${prefixes.join('|')})(?:-[A-Z][A-Z0-9]+)+(?![\\w-])`, 'g');
  const files = ['default/standards', 'default/skills', 'default/agents', 'dev-team/skills', 'dev-team/agents', 'docs']
    .filter((folder) => fs.existsSync(path.join(REPO_ROOT, folder)))
    .flatMap((folder) => fs.readdirSync(path.join(REPO_ROOT, folder), { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith('.md'));
  const cited = files.flatMap((file) => (readFile(REPO_ROOT, file).match(citation) ?? []).map((id) => ({ file, id })));
  expect(cited.length).toBeGreaterThan(rules.length);
  expect(cited.filter(({ id }) => !ids.includes(id))).toEqual([]);
});

test('a rule that names a library symbol depends on that library', () => {
  const symbol = /lib-(commons|observability|streaming)|\b(tm[a-z]+|libHTTP|libLog|tracing)\.[A-Z]|NewTrackingFromContext|SafeGo/;
  const naming = rules.filter((rule) => symbol.test([rule.statement, rule.why, rule.check, rule.detail].join('\n')));
  const needsLibrary = (rule) => [...rule.section.when, ...rule.when].some((clause) => clause.every((fact) => fact.startsWith('lib-')));
  expect(naming.length).toBeGreaterThan(10);
  expect(naming.filter((rule) => !needsLibrary(rule)).map(({ id }) => id)).toEqual([]);
});

test('each rule can reach each agent that it names', () => {
  const reached = new Map(AGENTS.map((agent) => [agent, SERVICE_TYPES.map((type) => slice(agent, everythingFor(type)).block).join()]));
  const unreached = rules.flatMap(({ id, agents }) =>
    agents.filter((agent) => !reached.get(agent).includes(`- ${id} (`)).map((agent) => [id, agent]),
  );
  expect(unreached).toEqual([]);
});

test('the span name pattern takes good names and leaves bad ones', () => {
  const pattern = new RegExp(/`(\^.*\$)`/.exec(rules.find(({ id }) => id === 'OBS-SPAN-NAMES').check)[1]);
  const names = [
    'service.invoice.cancel',
    'repository.user.get_by_id',
    'process',
    'Service.Invoice.Cancel',
    'service.cancel',
    'service.user.get.42',
  ];
  expect(names.filter((name) => pattern.test(name))).toEqual(names.slice(0, 2));
});

describe('budgets, with every dependency and language present', () => {
  test.each(AGENTS)('%s', (agent) => {
    const isEngineer = ENGINEERS.includes(agent);
    for (const type of SERVICE_TYPES) {
      const { block, sections } = slice(agent, everythingFor(type));
      expect(Buffer.byteLength(block)).toBeLessThan(isEngineer ? 15_000 : 11_000);
      if (isEngineer) expect(sections.length).toBeLessThanOrEqual(15);
      expect(block).not.toContain('```');
    }
    expect(slice(agent, everythingFor('api')).sections).not.toEqual([]);
  });
});

describe('the format', () => {
  const parse = (text) => parseStandards({ file: 'x.md', text });
  const rule = '### A-B (low)\nDo it.\n- Why: So.\n- Check: Look.\n';

  test.each([
    ['## No id\n', 'x.md:1: expected a section heading'],
    [rule, 'x.md:1: expected a section heading'],
    ['## a: A\n### A-B (dire)\n', 'x.md:2: expected a rule heading'],
    ['## a: A\n### A-B (low)\nDo it.\n- Why: So.\n', 'A-B needs a statement'],
    ['## a: A\n- For: nobody\n', '"nobody" is not an agent'],
    ['## a: A\n- When: go or rust\n', '"rust" is not a fact'],
  ])('refuses %j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  test('whatever is in a fence stays an example', () => {
    const line = fc.constantFrom('## b: B', '### C-D (high)', '- Why: Other.', '- For: nobody', '```', '~~~~', '```go', 'x', '');
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        const example = ['````text', ...lines, '````'].join('\n');
        expect(parse(`## a: A\n${rule}\n${example}\n`)).toMatchObject([{ rules: [{ id: 'A-B', why: 'So.', detail: example }] }]);
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
