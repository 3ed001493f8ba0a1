// Needs: pytest.
import { describe, expect, test } from 'vitest';
import { readProject } from '../../scripts/project/model.js';
import { engineerOf, packagesToTest } from '../../scripts/project/packages.js';
import { scratchDir } from '../support/project.js';

function projectOf(given: Record<string, string | object>, config = {}) {
  const files = Object.fromEntries(
    Object.entries(given).map(([name, text]) => [name, typeof text === 'string' ? text : JSON.stringify(text)]),
  );
  const project = readProject(scratchDir({ ...files, '.git': '' }), config, Object.keys(files));
  const plans = Object.fromEntries(project.packages.map(({ dir, tests }) => [dir, tests && `${tests.runner}: ${tests.command.join(' ')}`]));
  return {
    ...project,
    plans,
    tested: (...changed: string[]) =>
      packagesToTest(project.packages, changed)
        .map(({ dir }) => dir)
        .sort(),
  };
}

describe('a test script', () => {
  test.each<[string, string, Record<string, string>?]>([
    ['xo && ava && tsd', 'ava: ava'],
    [
      'npm run lint && npm run ci',
      'mocha: mocha --require test/env',
      { lint: 'eslint .', ci: 'nyc --reporter=lcov -r text mocha --require test/env' },
    ],
    ['pnpm run a && pnpm run b', 'jest: jest --env node', { a: 'jest --env node', b: 'jest --env edge' }],
    ['run-s lint test:*', 'vitest: vitest run', { lint: 'biome check', 'test:unit': 'vitest run' }],
    ['concurrently "npm:unit" "npm:lint"', 'tap: tap', { unit: 'tap', lint: 'standard' }],
    ['cross-env NODE_ENV=test npm run unit -- --ci', 'jest: NODE_ENV=test jest --ci', { unit: 'jest' }],
    ['export TZ=UTC; jest 2>&1 | tee log', 'jest: TZ=UTC jest'],
    ['NODE_OPTIONS="$NODE_OPTIONS --no-warnings" jest', 'jest: NODE_OPTIONS= --no-warnings jest'],
    ['node --experimental-vm-modules node_modules/jest/bin/jest.js', 'jest: node --experimental-vm-modules node_modules/jest/bin/jest.js'],
    ['istanbul cover _mocha -- -R spec', 'mocha: _mocha -R spec'],
    ['c8 --100 mocha test/{a,b}/*.js', 'mocha: mocha test/{a,b}/*.js'],
    ['node --run unit', 'node: node --import tsx --test --test-reporter tap', { unit: 'node --import tsx --test --test-reporter tap' }],
    ['pnpm exec vitest', 'vitest: vitest'],
    ['pnpm lint && pnpm vitest run', 'vitest: vitest run', { lint: 'eslint .' }],
    ['yarn c8 mocha', 'mocha: mocha'],
    ['yarn jest', 'jest: jest --ci', { jest: 'jest --ci' }],
    ['react-scripts test', 'jest: react-scripts test'],
    ['node test.js', 'node: node --test test.js'],
    ['node test.js && node test.js', 'command: npm run test'],
    ['borp --coverage', 'node: node --test **/*.test.{js,mjs,cjs}'],
    ['bun test', 'bun: bun test'],
    ['eslint . && uvu test', 'command: uvu test'],
    ['mocha $(find test -name "*.js")', 'command: npm run test'],
    ['eslint .', 'vitest: vitest', { 'test:unit': 'vitest' }],
  ])('%s', (script, plan, others) => {
    const files = { 'package.json': { scripts: { test: script, ...others } }, 'test.js': "require('node:test');" };
    expect(projectOf(files).plans).toEqual({ '.': plan });
  });

  test('keeps its build steps, and drops its checks', () => {
    const scripts = { pretest: 'eslint . && tsc -p .', test: 'tsc --noEmit && mocha dist' };
    expect(projectOf({ 'package.json': { scripts } }).packages[0]?.tests?.setup).toEqual([['tsc', '-p', '.']]);
  });
});

test.each<[string, string, string | undefined, object?]>([
  ['tsup', 'cart', 'npm run build -- --sourcemap'],
  ['tsc -p .', '../dist/index.js', 'npm run build -- --sourceMap'],
  ['tsc && node copy.js', '..', 'npm run build'],
  ['tsup', '../src/index.js', undefined],
  ['tsup', 'cart-tools', undefined],
  ['tsup', 'cart', undefined, { 'vitest.config.ts': "alias: { cart: './src' }" }],
  ['tsup', 'cart', undefined, { 'dist/index.js': '' }],
])('with the build `%s`, tests that import %s first run: %s', (build, specifier, setup, more) => {
  const { packages } = projectOf({
    'package.json': { name: 'cart', main: './dist/index.js', scripts: { build, test: 'vitest' } },
    'src/index.ts': '',
    'test/a.test.ts': `import { total } from '${specifier}';`,
    ...more,
  });
  expect(packages[0]?.tests?.setup[0]?.join(' ')).toBe(setup);
});

describe('a workspace', () => {
  const member = (name: string, more = {}) => ({ name, scripts: { test: 'vitest run', build: 'tsc' }, main: 'dist/index.js', ...more });

  test.each([
    'pnpm --color -r run test',
    'turbo run test',
    'nx run-many -t test',
    'npm test --workspaces',
    'yarn workspaces foreach -A run test',
  ])('under `%s` tests a member and those that depend on it', (script) => {
    const { tested, packages } = projectOf({
      'package.json': { scripts: { test: script }, devDependencies: { vitest: '4' } },
      'packages/core/package.json': member('core'),
      'packages/ui/package.json': member('ui', { dependencies: { core: 'workspace:*' } }),
      'apps/web/package.json': member('web', { dependencies: { ui: '*' } }),
      'apps/web/test/fixtures/package.json': member('fixture'),
      'examples/demo/package.json': member('demo', { dependencies: { ui: '*' } }),
    });
    expect(tested('packages/ui/src/a.ts', 'README.md')).toEqual(['apps/web', 'packages/ui']);
    expect(tested('packages/core/src/a.ts')).toEqual(['apps/web', 'packages/core', 'packages/ui']);
    expect(tested('tsconfig.json')).toHaveLength(3);
    expect(packages.find(({ name }) => name === 'web')?.tests?.builds?.map(({ dir }) => dir)).toEqual(['packages/core', 'packages/ui']);
  });

  test('whose root runs the tests gives them to its members', () => {
    const { tested } = projectOf({
      'package.json': { scripts: { test: 'vitest' } },
      'a/package.json': { name: 'a' },
      'a/vitest.config.ts': '',
    });
    expect(tested('a/index.ts')).toEqual(['.']);
  });

  test('of nx projects finds their dependents by what they import', () => {
    const project = (dir: string, source = '', settings = {}) => ({
      [`${dir}/project.json`]: settings,
      [`${dir}/jest.config.ts`]: '',
      [`${dir}/src/index.ts`]: source,
    });
    const { tested } = projectOf({
      'package.json': {},
      'nx.json': {},
      'tsconfig.base.json': { compilerOptions: { paths: { '@shop/cart': ['libs/cart/src/index.ts'], '@lib/*': ['libs/*'] } } },
      ...project('libs/cart', '', { name: 'the-cart' }),
      ...project('libs/alias', "import { total } from '@shop/cart';"),
      ...project('libs/pattern', "export * from '@lib/alias/src';"),
      ...project('libs/relative', "require('../../cart/src');"),
      ...project('libs/implicit', '', { implicitDependencies: ['the-cart'] }),
      ...project('libs/apart', "import 'react'; import './own';"),
    });
    expect(tested('libs/cart/src/index.ts')).toEqual(['alias', 'cart', 'implicit', 'pattern', 'relative'].map((name) => `libs/${name}`));
    expect(tested('libs/apart/src/index.ts')).toEqual(['libs/apart']);
  });

  test('of nx projects needs no package.json in each', () => {
    const { plans } = projectOf({ 'package.json': {}, 'nx.json': {}, 'libs/a/project.json': {}, 'libs/a/jest.config.ts': '' });
    expect(plans).toEqual({ '.': undefined, 'libs/a': 'jest: jest' });
  });

  test('of Go modules follows imports that no go.mod states', () => {
    const { tested } = projectOf({
      'go.work': 'use ./lib\nuse ./api\nuse ./jobs',
      ...{ 'lib/go.mod': 'module x/lib', 'api/go.mod': 'module x/api', 'jobs/go.mod': 'module x/jobs' },
      'api/main.go': 'package main\nimport "x/lib/money"',
    });
    expect(tested('lib/money/a.go')).toEqual(['api', 'lib']);
  });

  test('of crates follows their dependencies', () => {
    const crate = (name: string, more = '') => `[package]\nname = "${name}"\n${more}`;
    const { tested } = projectOf({
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\ncore = { path = "crates/core" }',
      'crates/core/Cargo.toml': crate('core'),
      'crates/cli/Cargo.toml': crate('cli', '[dependencies]\ncore.workspace = true'),
      'crates/other/Cargo.toml': crate('other'),
    });
    expect(tested('crates/core/src/lib.rs')).toEqual(['crates/cli', 'crates/core']);
  });
});

test('a back end and a front end each get their own engineer and runner', () => {
  const { packages, tested, serviceType } = projectOf({
    'go.mod': 'module x',
    'main.go': 'package main\nfunc main() { http.ListenAndServe("", nil) }',
    'ui/package.json': { scripts: { test: 'vitest' }, dependencies: { 'react-dom': '18' }, devDependencies: { vite: '5' } },
  });
  expect([tested('ui/a.tsx'), tested('main.go'), serviceType]).toEqual([['ui'], ['.'], 'api']);
  expect([engineerOf(packages, ['ui/a.ts']), engineerOf(packages, ['main.go'])]).toEqual([
    'frontend-engineer-typescript',
    'backend-engineer-golang',
  ]);
});

test('a browser app is no back-end service, even in a container, until it has routes of its own', () => {
  const app = { 'package.json': { dependencies: { next: '15', 'react-dom': '19' } }, Dockerfile: '' };
  expect(projectOf(app)).toMatchObject({ serviceType: 'library', packages: [{ browser: true }] });
  expect(projectOf({ ...app, 'app/api/cart/route.ts': '' })).toMatchObject({ serviceType: 'api', packages: [{ browser: true }] });
});

test.each([
  ['Framework :: Flask', 'library'],
  ['Private :: Do Not Upload', 'api'],
])('a Flask package with the classifier "%s" has the type %s', (classifier, type) => {
  const manifest = `[project]\nclassifiers = ["${classifier}"]\ndependencies = ["flask"]\n[build-system]\n`;
  expect(projectOf({ 'pyproject.toml': manifest, 'blog/app.py': '' }).serviceType).toBe(type);
});

test.each<[string, Record<string, string>, string]>([
  ['Django', { 'manage.py': '', 'requirements.txt': 'Django' }, 'django: python3 manage.py test'],
  ['Django with pytest', { 'manage.py': '', 'requirements.txt': 'pytest-django' }, 'pytest: python3 -m pytest'],
  [
    'a virtual environment',
    { 'pyproject.toml': 'pytest', 'a.py': '', 'uv.lock': '', '.venv/bin/python': '' },
    'pytest: .venv/bin/python -m pytest',
  ],
  ['Python with no manifest', { 'a.py': '', 'test_a.py': 'import unittest' }, 'unittest: python3 -m unittest discover'],
  ['a Maven build with modules', { 'pom.xml': '', mvnw: '', 'a/pom.xml': '' }, 'maven: ./mvnw test'],
  ['a src layout', { 'pyproject.toml': 'pytest', 'src/a/__init__.py': '' }, 'pytest: PYTHONPATH=src python3 -m pytest'],
  ["Yarn's Plug'n'Play", { 'package.json': '{"scripts":{"test":"A=1 jest"}}', '.pnp.cjs': '' }, 'jest: A=1 yarn exec jest'],
  ['a Makefile', { Makefile: 'test:\n\t./run\n', 'a.c': '' }, 'command: make test'],
  ['Elixir', { 'mix.exs': '' }, 'command: mix test'],
])('%s', (_, files, plan) => {
  expect(projectOf(files).plans).toEqual({ '.': plan });
});

test('a configured command serves the whole project, whatever it is', () => {
  const { plans, tested } = projectOf({ 'a/go.mod': 'module a' }, { test_command: 'bazel test //...' });
  expect([plans['.'], tested('a/a.go')]).toEqual(['command: bazel test //...', ['.']]);
});

test('a manifest that cannot be read costs only its own package', () => {
  const { plans, unreadable } = projectOf({ 'go.mod': 'module a', 'ui/package.json': '{"name": ' });
  expect([plans['.'], unreadable[0]?.error.message]).toEqual(['go: go test ./...', expect.stringContaining('ui/package.json')]);
});
