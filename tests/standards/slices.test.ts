import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { AGENTS } from '../../scripts/standards/agents.js';
import { pinStandards, projectStandards, standardsFor } from '../../scripts/standards/api.js';
import { directRequirements } from '../../scripts/project/ecosystems/go/index.js';
import { parseDirectives } from '../../scripts/project/go-mod.js';
import { detectFacts } from '../../scripts/standards/detect.js';
import { scratchRepo } from '../support/project.js';
import { GO_PROJECT, config, goMod, idsOf } from './support.js';

const GO = 'backend-engineer-golang';
const COMMONS = 'github.com/LerianStudio/lib-commons/v6 v6.7.0';
const SERVICE_SECTIONS = ['observability', 'api', 'lifecycle', 'probes', 'connections'];
const sectionsFor = (root, agent, files = [], options = {}) => idsOf(standardsFor(root, undefined, agent, files, options).sections);

describe('service type', () => {
  const plain = scratchRepo(GO_PROJECT);

  test('a library gets no rules for bootstrap or probes', () => {
    const expected = ['design', 'correctness', 'performance', 'security', 'testing', 'go-concurrency', 'go-errors'];
    expect(sectionsFor(plain, GO, [], { serviceType: 'library' })).toEqual(expected);
  });

  test('an API gets them, and a batch job those that need no listener', () => {
    expect(sectionsFor(plain, GO, [], { serviceType: 'api' })).toEqual(expect.arrayContaining(SERVICE_SECTIONS));
    const batch = sectionsFor(plain, GO, [], { serviceType: 'batch' });
    expect(SERVICE_SECTIONS.filter((id) => !batch.includes(id))).toEqual(['api', 'probes']);
  });

  test('only sre takes a library for a service, since asking it says so', () => {
    expect(sectionsFor(plain, GO)).not.toContain('observability');
    expect(sectionsFor(plain, 'sre')).toContain('observability');
  });

  test('the option outranks the pin, the pin the config, and the config detection', async () => {
    const server = { ...GO_PROJECT, 'main.go': 'package main\n\nfunc main() { http.ListenAndServe(":0", nil) }\n' };
    expect(sectionsFor(scratchRepo(server), GO)).toContain('probes');
    const root = scratchRepo({ ...server, ...config({ service_type: 'cli' }) });
    expect(sectionsFor(root, GO)).not.toContain('probes');
    await pinStandards(root, '.ring/run', { serviceType: 'worker' });
    expect(idsOf(standardsFor(root, '.ring/run', GO, []).sections)).toContain('probes');
    expect(idsOf(standardsFor(root, '.ring/run', GO, [], { serviceType: 'library' }).sections)).not.toContain('probes');
  });
});

describe('languages', () => {
  const root = scratchRepo({
    ...GO_PROJECT,
    'build.sh': '',
    'testdata/sample.py': '',
    'web/package.json': '{"dependencies":{"react-dom":"19"}}',
    'web/src/api.ts': '',
    'jobs/package.json': '{"dependencies":{"pg":"8"},"devDependencies":{"redis":"4"}}',
    'jobs/run.ts': '',
  });

  test.each([
    [['app.go'], ['go']],
    [['web/src/api.ts'], ['typescript', 'frontend']],
    [['web'], ['typescript', 'frontend']],
    [['jobs/run.ts'], ['typescript', 'node', 'sql']],
    [['not/yet/written.py'], ['other-language']],
    [
      ['Dockerfile', 'migrations/1.sql'],
      ['infra', 'sql'],
    ],
    [['README.md'], []],
    [[], ['go', 'typescript', 'frontend', 'node', 'sql']],
  ])('%j shows %j', (files, facts) => {
    expect(detectFacts(root, files, 'library')).toEqual(new Set([...facts, 'library']));
  });

  test("a reviewer gets the files' languages, with checks; an engineer its own, without", () => {
    const review = standardsFor(root, undefined, 'ring:nil-safety-reviewer', ['jobs/run.ts']);
    expect(idsOf(review.sections)).toEqual(['ts-types']);
    expect(review.block).toMatch(/^- TS-ABSENT \(high\) .* Check: /m);
    const { block } = standardsFor(root, undefined, GO, ['jobs/run.ts']);
    expect(block).toContain('- GO-NIL (high)');
    expect(block).not.toMatch(/TS-|Check: /);
  });

  test('another language gets the general rules', () => {
    expect(sectionsFor(scratchRepo({ 'app.py': '' }), 'general-engineer')).toEqual([
      'design',
      'correctness',
      'failure',
      'performance',
      'security',
      'testing',
    ]);
  });
});

describe("Lerian's libraries", () => {
  const tenants = { ...config({ service_type: 'api' }), 'store.go': 'package app\n\nvar tenantID string\n' };

  test('no agent of a plain Go project hears of them', () => {
    const root = scratchRepo({
      ...tenants,
      'go.mod': `${goMod(`${COMMONS} // indirect`)}\nreplace github.com/LerianStudio/lib-observability => ../x\n`,
    });
    for (const agent of AGENTS) expect(standardsFor(root, undefined, agent, []).block).not.toMatch(/lerian|lib-commons|TM-/i);
    expect(sectionsFor(root, 'multi-tenant-reviewer')).toEqual(['tenancy', 'tenancy-operations', 'go-tenancy']);
  });

  test('only the module that requires one gets its rules', () => {
    const root = scratchRepo({ ...tenants, ...GO_PROJECT, 'ledger/go.mod': goMod(COMMONS).replaceAll('\n', '\r\n'), 'ledger/a/a.go': '' });
    expect(sectionsFor(root, GO, ['app.go'])).not.toContain('lerian');
    expect(sectionsFor(root, 'multi-tenant-reviewer', ['ledger/a/a.go'])).toContain('lerian-tenancy');
    const { block } = standardsFor(root, undefined, 'lib-commons-reviewer', ['ledger/a/a.go']);
    expect(block).toContain('LERIAN-CONFIG');
    expect(block).not.toMatch(/LERIAN-(EVENTS|GOROUTINE)/);
  });

  test('go.mod gives exactly its direct requirements, however it is laid out', () => {
    const entry = fc.record({
      verb: fc.constantFrom('require', 'exclude'),
      layout: fc.nat(3),
      comment: fc.constantFrom('', ' // (x)', ' // indirect'),
    });
    fc.assert(
      fc.property(fc.array(entry), (entries) => {
        const text = entries.map(({ verb, layout, comment }, index) => {
          const line = `example.com/m${index} v1.0.0${comment}`;
          return [`${verb} ${line}`, `${verb} (\n\n\t${line}\n)`, `${verb}( // c\n${line}\n )`, `${verb} ()\n${verb}\t${line}`][layout];
        });
        const direct = entries.flatMap(({ verb, comment }, index) =>
          verb === 'require' && !comment.includes('indirect') ? [`example.com/m${index}`] : [],
        );
        expect(directRequirements(parseDirectives(text.join('\n')).directives)).toEqual(direct);
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

test('an audit gets every section that holds, with reasons and checks, and the team texts', () => {
  const root = scratchRepo({
    ...GO_PROJECT,
    ...config({ service_type: 'api', standards: ['style.md'] }),
    'style.md': '# Style\nShort names.\n',
    'docs/PROJECT_RULES.md': '- Waive probes: a sidecar serves them\n- Waive GO-FANOUT: no x/sync here\n',
  });
  const sections = projectStandards(root);
  expect(idsOf(sections)).toEqual(expect.arrayContaining(['go-bootstrap', 'go-testing', 'reliability', 'team-style', 'project-rules']));
  expect(idsOf(sections).filter((id) => /^(probes|lerian|ts-|ui-|tenancy|database)/.test(id))).toEqual([]);
  const concurrency = sections.find(({ id }) => id === 'go-concurrency');
  expect(idsOf(concurrency.waived)).toEqual(['GO-FANOUT']);
  expect(idsOf(concurrency.rules)).not.toContain('GO-FANOUT');
  expect(concurrency.text).toMatch(/### GO-SHARED \(critical\)\n.+\n- Why: .+\n- Check: /);
  expect(concurrency.text).not.toContain('```');
});

test.each(['@hapi/hapi', '@grpc/grpc-js', '@apollo/server'])('a server on %s that also renders React gets the rules for Node', (server) => {
  const root = scratchRepo({ 'package.json': JSON.stringify({ dependencies: { [server]: '1', 'react-dom': '19' } }), 'server.ts': '' });
  expect(detectFacts(root, ['server.ts'])).toEqual(new Set(['typescript', 'frontend', 'node', 'api']));
});
