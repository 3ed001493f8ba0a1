import type { Package } from '../../package-format.js';
import type { TestPlan } from '../../test-plan-format.js';
import { kindByManifest, type Check, type Ecosystem, type Folder } from '../ecosystem.js';
import { installer, interpreterOf, missingModules, toolOf } from './environment.js';
import { pytest } from './pytest.js';
import { django, unittest } from './unittest.js';

const SETTINGS = ['pyproject.toml', 'pytest.ini', 'setup.cfg', 'setup.py', 'tox.ini'];
const TEST_FILE = /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/;

export const python: Ecosystem = {
  name: 'python',
  extensions: ['py'],
  manifest: /^(pyproject\.toml|setup\.(py|cfg)|requirements\.txt|pytest\.ini|tox\.ini|Pipfile|manage\.py)$/,
  runners: { pytest, django, unittest },
  isPackage(folder) {
    if (folder.has('pyproject.toml', 'setup.py', 'manage.py', 'pytest.ini')) return folder.dir === '.' || hasCode(folder);
    return hasCode(folder) && !folder.upwards().some((above, at) => at > 0 && !above.dir.startsWith('..') && above.has(...SETTINGS));
  },
  describe(folder) {
    const manifests = manifestsOf(folder);
    const servers = /\b(fastapi|flask|django|aiohttp|starlette)\b/i;
    const program = /\[(project|tool\.poetry)\.scripts\]|console_scripts/.test(manifests) && 'it declares a console script';
    // A library that is published often names a framework only to support it, or to test against it.
    const isPrivate = manifests.includes('Private ::') || folder.has('manage.py');
    const isPublished = /\[build-system\]|setup\(/.test(manifests) && /classifiers/.test(manifests) && !isPrivate;
    return {
      name: normal(/^name\s*=\s*["']([^"']+)/m.exec(folder.text('pyproject.toml'))?.[1] ?? '') || undefined,
      language: 'python',
      needs: manifests.match(/[A-Za-z][\w.-]*/g)?.map(normal),
      tests: planOf(folder, manifests),
      formatter: formatterOf(folder),
      kind: () => kindByManifest(folder, isPublished ? '' : manifests + folder.text('manage.py'), servers, program),
    };
  },
  install: (folder) => installer(folder).all ?? installer(folder).itself,
  notInstalled: /No module named/,
  async lacks(folder, { runner, command }, mayRun) {
    if (runner === 'command' || runner === 'junit') return undefined;
    const [missing] = await missingModules(command, folder.path, [runner], mayRun);
    if (!missing) return undefined;
    const { all, one } = installer(folder);
    return {
      problem: `Python cannot import ${missing}.`,
      cure: (manifestsOf(folder).toLowerCase().includes(missing) && all) || `${one} ${missing}`,
    };
  },
  propose: (folder) => ({
    plan: { runner: 'pytest', command: plainPytest(folder), setup: [] },
    steps: `Add pytest and pytest-cov to the development packages (\`${installer(folder).one} pytest pytest-cov\`), and put tests in tests/.`,
  }),
  checks(folder) {
    const plan = planOf(folder, manifestsOf(folder));
    const source = folder.has(...SETTINGS, 'manage.py') ?? (plan && folder.files.find((file) => TEST_FILE.test(file)));
    if (source === undefined) return [];
    const uses = (tool: string, file: string): boolean => folder.text(source).includes(`[tool.${tool}`) || folder.has(file) !== undefined;
    const checks: Check[] = [];
    if (uses('ruff', 'ruff.toml')) checks.push({ kind: 'lint', argv: [...toolOf(folder, 'ruff'), 'check', '.'], source });
    if (uses('mypy', 'mypy.ini')) checks.push({ kind: 'types', argv: [...toolOf(folder, 'mypy'), '.'], source });
    return [...checks, { kind: 'test', argv: plan?.command ?? plainPytest(folder), source }];
  },
};

const hasCode = ({ files }: Folder): boolean => files.some((file) => file.endsWith('.py'));
const plainPytest = (folder: Folder): string[] => [...interpreterOf(folder), '-m', 'pytest'];
const normal = (name: string): string => name.toLowerCase().replace(/[_.]/g, '-');

function manifestsOf(folder: Folder): string {
  return folder.text(
    ...SETTINGS,
    'Pipfile',
    ...folder.files.filter((file) => /^([\w-]*requirements[\w-]*|requirements\/[\w-]+)\.(txt|in)$/.test(file)),
  );
}

function planOf(folder: Folder, manifests: string): TestPlan | undefined {
  const tests = folder.files.filter((file) => TEST_FILE.test(file));
  // Otherwise the tests would import an installed copy of the package, or none.
  const sources = folder.files.some((file) => /^src\/(\w+\/__init__|(?!__init__)\w+)\.py$/.test(file)) ? ['PYTHONPATH=src'] : [];
  const plan = (runner: string, ...args: string[]): TestPlan => ({
    runner,
    command: [...sources, ...interpreterOf(folder), ...args],
    setup: [],
  });
  const around = folder.upwards().flatMap((above, at) => (at > 0 && folder.has('manage.py') ? above.text(...SETTINGS) : []));
  const namesPytest = /pytest/.test(manifests) || folder.has('pytest.ini') || folder.files.some((file) => /(^|\/)conftest\.py$/.test(file));
  const hasPlugin = /pytest[-_]django|DJANGO_SETTINGS_MODULE/.test(manifests + around.join(''));
  if (folder.has('manage.py')) return hasPlugin ? plan('pytest', '-m', 'pytest') : plan('django', 'manage.py', 'test');
  const script = folder.has('runtests.py', 'tests/runtests.py');
  if (script && !namesPytest) return plan('unittest', script);
  const isPlain = (text: string): boolean => !/^(async )?def test|\bpytest\b|^class Test\w*:/m.test(text);
  const texts = namesPytest ? [] : tests.slice(0, 50).map((file) => folder.text(file));
  if (texts.every(isPlain) && texts.some((text) => /\bunittest\b/.test(text))) {
    // Discovery enters only folders that are packages.
    const start = ['tests', 'test'].find((dir) => tests.some((file) => file.startsWith(`${dir}/`)) && !folder.has(`${dir}/__init__.py`));
    const pattern = tests.some((file) => /(^|\/)test[^/]*$/.test(file)) ? [] : ['-p', '*_test*.py'];
    return plan('unittest', '-m', 'unittest', 'discover', ...(start ? ['-s', start] : []), ...pattern);
  }
  // `-m` puts the project on the import path, which the bare command does not.
  return tests.length > 0 || (namesPytest && hasCode(folder)) ? plan('pytest', '-m', 'pytest') : undefined;
}

function formatterOf(folder: Folder): Package['formatter'] {
  const settings = folder
    .upwards()
    .map((above) => above.text('pyproject.toml', '.pre-commit-config.yaml', 'ruff.toml', '.ruff.toml'))
    .join('\n');
  const args = /\[tool\.ruff\.format\]|^\[format\]|ruff[- ]format/m.test(settings)
    ? ['ruff', 'format', '--force-exclude', '--stdin-filename={file}']
    : /\[tool\.black\]|id: black\b/.test(settings) && ['black', '--quiet', '--stdin-filename={file}', '-'];
  return args ? { command: [...interpreterOf(folder), '-m', ...args], extensions: ['py'] } : undefined;
}
