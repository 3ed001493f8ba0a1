// The builds that must come before the tests, because the tests reach code through files which git does not have.
import path from 'node:path';
import type { TestPlan } from '../../test-plan-format.js';
import type { Folder } from '../ecosystem.js';
import { declaredIn, manifestOf, nameIn, scriptsOf } from './manifest.js';
import { holdsTests, importsIn } from './test-files.js';

const BUILD = ['npm', 'run', 'build'];
const SETTINGS = /^(package\.json|[jt]sconfig[\w.]*\.json|(vite|vitest|jest|babel)\.[\w.]*(config|workspace)\.\w+)$/;
const REDIRECTS_IMPORTS = /\b(alias|moduleNameMapper|paths|conditions|customConditions)\b/;

/** The other members that the package imports through their builds, each after its own. */
export function buildsFor(folder: Folder, all: Folder[]): NonNullable<TestPlan['builds']> {
  const members = new Map(all.filter((other) => other !== folder).map((other) => [nameIn(other), other]));
  const ordered = new Set<Folder>();
  const visit = (user: Folder): void => {
    for (const name of declaredIn(user)) {
      const member = members.get(name);
      if (!member || !members.delete(name)) continue;
      visit(member);
      ordered.add(member);
    }
  };
  visit(folder);
  return [...ordered].filter((member) => builtEntries(member).length > 0).map(({ dir }) => ({ dir, command: BUILD }));
}

/** Where the tests import the package's own build, they would otherwise run on the code as it last was built. */
export function withOwnBuild(plan: TestPlan, folder: Folder): TestPlan {
  if (plan.setup.length > 0 || plan.runner === 'command' || !testsImportBuild(folder)) return plan;
  // Coverage finds its way back to the source only through a source map.
  const script = scriptsOf(folder).get('build') ?? '';
  const isBundler = /^(tsup|tsdown|esbuild|rollup|unbuild|vite build)\b/.test(script);
  const flag = isBundler ? '--sourcemap' : /^tsc\b(?!.* (-b|--build)\b)/.test(script) && '--sourceMap';
  return { ...plan, setup: [flag && !/[&|;]|sourcemap/i.test(script) ? [...BUILD, '--', flag] : BUILD] };
}

/** The package's entry points, if it has a build and git has none of them. */
function builtEntries(folder: Folder): string[] {
  const { exports, main } = manifestOf(folder);
  const entries = (JSON.stringify([exports, main]).match(/[^"*]+\.[cm]?[jt]sx?(?=")/g) ?? []).map(path.posix.normalize);
  return scriptsOf(folder).has('build') && !entries.some((entry) => folder.files.includes(entry)) ? entries : [];
}

function testsImportBuild(folder: Folder): boolean {
  const entries = builtEntries(folder);
  if (entries.length === 0) return false;
  const topOf = (file: string): string => file.split('/', 1)[0] ?? '';
  const tracked = new Set(folder.files.map(topOf));
  const outputs = ['.', ...entries.map(topOf).filter((top) => !tracked.has(top))];
  const isRedirected = REDIRECTS_IMPORTS.test(folder.text(...folder.files.filter((file) => SETTINGS.test(file))));
  const name = nameIn(folder);
  const isBuild = (specifier: string, file: string): boolean =>
    specifier.startsWith('.')
      ? outputs.includes(topOf(path.posix.join(file, '..', specifier)))
      : !isRedirected && `${specifier}/`.startsWith(`${name}/`);
  return folder.files.some((file) => holdsTests(file) && importsIn(folder.text(file)).some((specifier) => isBuild(specifier, file)));
}
