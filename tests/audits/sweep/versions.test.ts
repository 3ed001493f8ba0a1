import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changesBetween, parseChangelog } from '../../../scripts/audits/sweep/versions/changelog.js';
import { driftOf, pinsOf } from '../../../scripts/audits/sweep/versions/drift.js';
import { parseGoMod, readModules } from '../../../scripts/audits/sweep/versions/go-mod.js';
import { readFile, ring, scratchDir, scratchRepo } from '../../support/project.js';
import { serve } from '../../support/serve.js';
import { SERVICE } from './support.js';

const LIB = 'example.com/lib';
const pinsIn = (body) => pinsOf([parseGoMod(`module example.com/app\n${body.replaceAll('LIB', LIB)}\n`, 'go.mod')], LIB);

describe('go.mod', () => {
  it.each([
    ['require LIB/v5 v5.3.2', 'up-to-date', {}],
    ['require LIB/v5 v5.3.0 // indirect', 'patch-behind', { indirect: true }],
    ['require (\n\t"LIB/v5" v5.1.9 // not indirect\n)', 'minor-behind', { indirect: false, line: 3 }],
    ['require LIB v1.10.0', 'major-behind', {}],
    ['require LIB/v5 v5.10.0', 'ahead', {}],
    ['require LIB/v5 v5.3.2-beta.1', 'patch-behind', {}],
    ['require LIB/v5 v5.3.3-0.20260102030405-0123456789ab', 'ahead', { commit: '0123456789ab' }],
    ['require LIB v0.0.0-20260102030405-0123456789ab', 'major-behind', { commit: '0123456789ab' }],
    ['require LIB v5.3.2+incompatible', 'module-mismatch', {}],
    ['require LIB/v5 main', 'unreadable', {}],
    ['require LIB/v5 v5.0.0\nreplace LIB/v5 => LIB/v5 v5.3.2', 'up-to-date', { version: 'v5.3.2' }],
    ['require LIB/v5 v5.0.0\nreplace LIB/v5 v5.0.1 => ../lib', 'minor-behind', {}],
    ['require LIB/v5 v5.0.0\nreplace (\nLIB/v5 => ../any\nLIB/v5 v5.0.0 => "../my lib"\n)', 'replaced', { replacedBy: '../my lib' }],
    ['require LIB/v5 v5.0.0\nreplace LIB/v5=>example.com/fork/v5 v5.9.0', 'replaced', { replacedBy: 'example.com/fork/v5 v5.9.0' }],
  ])('%j is %s', (body, drift, facts) => {
    const [pin, ...others] = pinsIn(body);
    expect([driftOf(pin, 'v5.3.2'), others]).toEqual([drift, []]);
    expect(pin).toMatchObject(facts);
  });

  it('takes no comment, exclude or longer name for a pin', () => {
    expect(pinsIn('// require LIB v1.0.0\nexclude LIB v1.0.1\nrequire LIB-extra v1.0.0\nrequire LIB/tools v1.0.0\nrequire ()')).toEqual([]);
  });

  it('reads every module, two majors in one, and the replaces of a workspace', () => {
    const root = scratchDir({
      'go.work': `use (\n./api\n)\nreplace ${LIB}/v2 => ./lib\n`,
      'api/go.mod': `\uFEFFmodule example.com/api\r\nrequire ${LIB} v1.0.0\r\nrequire ${LIB}/v2 v2.0.0\r\n`,
      'jobs/go.mod': `module example.com/jobs\nrequire ${LIB}/v2 v2.1.0\n`,
      'docs/go.mod': '// Keeps this folder out of the module.\n',
      'jobs/testdata/go.mod': 'broken (',
    });
    expect(pinsOf(readModules(root), LIB).map((pin) => `${pin.file} ${driftOf(pin, 'v2.1.0')}`)).toEqual([
      'api/go.mod major-behind',
      'api/go.mod replaced',
      'jobs/go.mod up-to-date',
    ]);
  });

  it.each([
    ['require (\nLIB v1.0.0', 'go.mod:2: this "require (" is never closed.'],
    ['require LIB', 'go.mod:2: a require has the form'],
    ['replace LIB ../lib', 'go.mod:2: a replace has the form'],
  ])('names the line of %j', (body, message) => expect(() => pinsIn(body)).toThrow(message));

  it('reads the same requirements from any layout', () => {
    const requirement = fc.record({
      path: fc.stringMatching(/^[a-z]{1,6}\.test\/[a-z-]{1,6}$/),
      version: fc.nat(99).map((n) => `v1.${n}.0`),
      indirect: fc.boolean(),
    });
    const layout = fc.property(
      fc.array(requirement),
      fc.boolean(),
      fc.constantFrom(' ', '\t', '  '),
      fc.constantFrom('', '"'),
      (wanted, inBlock, gap, quote) => {
        const rows = wanted.map(
          ({ path, version, indirect }) =>
            `${inBlock ? gap : 'require '}${quote}${path}${quote}${gap}${version}${indirect ? '// indirect' : ''}`,
        );
        expect(parseGoMod(['module m', ...(inBlock ? ['require (', ...rows, ')'] : rows)].join('\n'), 'go.mod').requires).toMatchObject(
          wanted,
        );
      },
    );
    fc.assert(layout, { seed: 6, numRuns: 200 });
  });
});

const CHANGELOG = `# Changelog
## [Unreleased]
- Not out yet.
## [2.0.0](https://example.com/compare/v1.1.0...v2.0.0)
Features:
- Add a panic hook,
  with a second line. (@someone)
## [Unreleased] — v2.0.0 (redesign)
### BREAKING: topics are renamed
- Why they are.
\`\`\`
## [9.9.9]
\`\`\`
## v1.1.0 - 2026-01-02
- **Fixes:**
  - Count each panic once.
  - Tidy the logger.
### Security
* Mask the panic value.
### [1.0.2] (2026-01-01)
### Removed
- The old option.
## [1.0.1]
- Already pinned: a panic fix.
`;

describe('the changelog', () => {
  const between = (words) =>
    changesBetween(parseChangelog(CHANGELOG), 'v1.0.1', 'v2.0.0', words).map((change) => Object.values(change).join(' '));

  it('gives what came after the pin, classified', () => {
    expect(between(undefined)).toEqual([
      'v2.0.0 feature Add a panic hook, with a second line.',
      'v2.0.0 breaking BREAKING: topics are renamed',
      'v1.1.0 fix Count each panic once.',
      'v1.1.0 fix Tidy the logger.',
      'v1.1.0 security Mask the panic value.',
      'v1.0.2 breaking The old option.',
    ]);
  });

  it('keeps what breaks, whatever its words', () => {
    expect(between(['LOGGER'])).toEqual([
      'v2.0.0 breaking BREAKING: topics are renamed',
      'v1.1.0 fix Tidy the logger.',
      'v1.0.2 breaking The old option.',
    ]);
  });

  it('loses no release after an example that holds a fence', () => {
    const text = '## 1.1.0\n````md\n```\n- An example.\n````\n## 1.0.0\n- The first.\n';
    expect(parseChangelog(text)).toEqual([{ version: 'v1.0.0', kind: 'other', text: 'The first.' }]);
  });

  it('gives only valid versions for any text', () => {
    const line = fc.oneof(fc.string(), fc.constantFrom(...CHANGELOG.split('\n'), '## [01.2.3]', '## 1.2.3-'));
    const anyText = fc.property(fc.array(line), (lines) => void changesBetween(parseChangelog(lines.join('\n')), 'v0.0.0', 'v99.0.0'));
    expect(() => fc.assert(anyText, { seed: 6, numRuns: 300 })).not.toThrow();
  });
});

describe('looking a library up', () => {
  const RELEASES = [{ tag_name: 'v1.1.1' }, { tag_name: 'v3.0.0-beta.1' }, { tag_name: 'v4.0.0', draft: true }, { tag_name: 'v2.0.0' }];
  const working = (url) => [200, url.includes('/releases') ? JSON.stringify(RELEASES) : CHANGELOG];

  async function github(respond) {
    const { url, requests } = await serve((request, response) => {
      const [status, body, headers] = respond(request.url);
      response.writeHead(status, headers).end(body);
    });
    return { requests, env: { RING_OFFLINE: '0', RING_GITHUB_API_URL: url } };
  }

  it('puts the drift and the relevant changes in the report, and resumes that run offline', async () => {
    const { env } = await github(working);
    const root = scratchRepo(SERVICE);
    expect((await ring(root, ['sweep', 'start', 'runtime'], { env })).stdout).toContain(
      'v1.0.1: major-behind (against v2.0.0)\nChangelog: 5 entries since then, 2 marked',
    );
    expect((await ring(root, ['sweep', 'start', 'runtime'])).stdout).toMatch(/^Resumed/);
    const report = readFile(root, (await ring(root, ['sweep', 'report', '--json'])).json.report);
    expect(report).toContain('v1.1.0: Count each panic once.');
    expect(report).not.toMatch(/Tidy the logger|Already pinned/);
  });

  it.each([
    [() => [403, '', { 'x-ratelimit-remaining': '0' }], 'rate limit is used up): the latest release and the changelog were not looked up'],
    [() => [200, '<html>'], 'Cannot read the releases'],
    [
      (url) => (url.includes('/releases') ? working(url) : [404, '']),
      'Cannot read the changelog of LerianStudio/lib-observability (GitHub answered 404)',
    ],
  ])('says what failed, and goes on: %#', async (respond, warning) => {
    const { env } = await github(respond);
    const { code, stdout } = await ring(scratchRepo(SERVICE), ['sweep', 'start', 'runtime'], { env });
    expect(stdout).toContain(warning);
    expect([code, /Call Agent 6 times/.test(stdout)]).toEqual([0, true]);
  });

  it('makes no request offline, and says so', async () => {
    const { env, requests } = await github(working);
    const root = scratchRepo({ ...SERVICE, 'go.mod': 'module example.com/shop\nrequire github.com/LerianStudio/lib-commons/v4 v4.6.3\n' });
    const byFlag = await ring(root, ['sweep', 'version', 'runtime', '--offline'], { env });
    const bySetting = await ring(root, ['sweep', 'version', 'runtime'], { env: { ...env, RING_OFFLINE: '1' } });
    expect(byFlag.stdout).toMatch(/^not-adopted[^]*Offline: [^]*still contains the package, as commons\/runtime/);
    expect(byFlag.stdout).toMatch(/Its older form is part of \S+lib-commons\/v4 v4\.6\.3, which go\.mod requires/);
    expect([bySetting.stdout, requests]).toEqual([byFlag.stdout, []]);
  });
});
