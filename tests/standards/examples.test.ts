// Needs: gcc, go, go-libraries.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { DockerfileParser } from 'dockerfile-ast';
import yaml from 'js-yaml';
import remarkParse from 'remark-parse';
import ts from 'typescript';
import { unified } from 'unified';
import { describe, expect, test } from 'vitest';
import { shippedFiles } from '../../scripts/standards/shipped.js';
import { REPO_ROOT, cleanEnv, run, scratchDir } from '../support/project.js';

const examples = shippedFiles().flatMap(({ file, text }) =>
  unified()
    .use(remarkParse)
    .parse(text)
    .children.filter((node) => node.type === 'code')
    .map(({ lang, value, position }) => ({ at: `${file}:${position.start.line}`, lang, code: `${value}\n` })),
);
const inLanguage = (...languages) => examples.filter(({ lang }) => languages.includes(lang));

test('every example names a language, so that none escapes its check', () => {
  expect(new Set(examples.map(({ lang }) => lang))).toEqual(new Set(['go', 'ts', 'tsx', 'yaml', 'json', 'dockerfile', 'sql', 'text']));
});

describe('Go', () => {
  const gofmt = (code) => spawnSync('gofmt', ['-e'], { input: code, env: cleanEnv(), encoding: 'utf8' });

  test.each(inLanguage('go'))('$at parses, and is formatted', ({ code }) => {
    expect(gofmt(code)).toMatchObject({ status: 0, stderr: '', stdout: code });
  });

  const complete = inLanguage('go').flatMap((example) => {
    const name = /^package (\w+)$/m.exec(example.code)?.[1];
    return name ? [{ ...example, name }] : [];
  });
  const fixtures = path.join(import.meta.dirname, 'fixtures', 'go');
  const tested = fs.readdirSync(fixtures).map((file) => file.replace('_test.go', ''));
  const leakCheck = (name) =>
    `package ${name}\n\nimport (\n"testing"\n"go.uber.org/goleak"\n)\n\nfunc TestMain(m *testing.M) { goleak.VerifyTestMain(m) }\n`;

  /** Debian's Go libraries are laid out for GOPATH mode. */
  function goIn(list) {
    const files = {};
    for (const { name, code } of list) {
      files[`src/examples/${name}/example${name.endsWith('_test') ? '_test' : ''}.go`] = code;
      if (!tested.includes(name)) continue;
      files[`src/examples/${name}/${name}_test.go`] = fs.readFileSync(path.join(fixtures, `${name}_test.go`));
      files[`src/examples/${name}/main_test.go`] = leakCheck(name);
    }
    const dir = scratchDir(files);
    const env = { GO111MODULE: 'off', GORACE: 'atexit_sleep_ms=0', GOPATH: [dir, '/usr/share/gocode'].join(path.delimiter) };
    return (...args) => run(path.join(dir, 'src', 'examples'), ['go', ...args, './...'], { env });
  }
  const RACE = ['test', '-race', '-count=1', '-vet=off', '-timeout=60s'];

  test('each complete example has a package of its own, and each concurrent one a test', () => {
    const names = complete.map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);
    expect(names).toEqual(expect.arrayContaining(tested));
    const concurrent = complete.filter(({ code }) => /^\s*go \w|"sync"|errgroup|\bchan\b|\bselect \{/m.test(code));
    expect(concurrent.length).toBeGreaterThan(5);
    expect(tested).toEqual(expect.arrayContaining(concurrent.map(({ name }) => name)));
  });

  test('the complete examples pass go vet', async () => {
    expect(await goIn(complete)('vet')).toMatchObject({ code: 0, output: '' });
  });

  test('they do what their rules say, under the race detector and goleak', async () => {
    const { code, output } = await goIn(complete)(...RACE);
    expect(code, output).toBe(0);
    for (const name of [...tested, 'port_test']) expect(output).toMatch(new RegExp(`^ok\\s+examples/${name}\\s`, 'm'));
  });

  test('that run catches a leak and a race put into the examples', async () => {
    const broken = (name, from, to) => ({ name, code: complete.find((example) => example.name === name).code.replace(from, to) });
    const { output } = await goIn([broken('guard', 'make(chan error, 1)', 'make(chan error)'), broken('counts', /.*mu\.R.*\n/g, '')])(
      ...RACE,
    );
    expect(output).toContain('found unexpected goroutines');
    expect(output).toMatch(/DATA RACE|concurrent map/);
  });
});

describe('TypeScript', () => {
  const messages = (diagnostics) =>
    diagnostics.map((found) => `${found.file?.fileName}: ${ts.flattenDiagnosticMessageText(found.messageText, ' ')}`);

  test.each(inLanguage('ts', 'tsx'))('$at parses', ({ code, lang }) => {
    const options = { fileName: `example.${lang}`, reportDiagnostics: true, compilerOptions: { jsx: ts.JsxEmit.Preserve } };
    expect(messages(ts.transpileModule(code, options).diagnostics)).toEqual([]);
  });

  test("those that import only Node's modules pass a strict type check", () => {
    const plain = inLanguage('ts').filter(({ code }) => !/ from '(?!node:)/.test(code));
    const files = Object.fromEntries(plain.map(({ at, code }) => [`${at.replace(/\W/g, '-')}.mts`, code]));
    const dir = scratchDir(files);
    const program = ts.createProgram(
      Object.keys(files).map((file) => path.join(dir, file)),
      {
        strict: true,
        noUncheckedIndexedAccess: true,
        skipLibCheck: true,
        module: ts.ModuleKind.NodeNext,
        lib: ['lib.es2023.d.ts'],
        types: ['node'],
        typeRoots: [path.join(REPO_ROOT, 'node_modules', '@types')],
      },
    );
    expect(plain.length).toBeGreaterThan(4);
    expect(messages(ts.getPreEmitDiagnostics(program))).toEqual([]);
  });
});

test.each(inLanguage('yaml', 'json'))('$at parses', ({ code, lang }) => {
  expect(lang === 'json' ? JSON.parse(code) : yaml.load(code)).toBeTypeOf('object');
});

test.each(inLanguage('dockerfile'))('$at keeps the rules for images', ({ code }) => {
  const dockerfile = DockerfileParser.parse(code);
  const last = (...keywords) =>
    dockerfile
      .getInstructions()
      .findLast((line) => keywords.includes(line.getKeyword()))
      .getArgumentsContent();
  expect(dockerfile.getFROMs().map((from) => from.getImageTag())).toEqual([
    expect.stringMatching(/^\d/),
    expect.stringMatching(/^(?!latest)/),
  ]);
  expect(last('USER')).toMatch(/^[1-9]\d*:/);
  expect(JSON.parse(last('CMD', 'ENTRYPOINT'))).toBeInstanceOf(Array);
});
