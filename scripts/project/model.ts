// What a repository is: its packages, and how each is tested, formatted and linted.
import path from 'node:path';
import { listProjectFiles } from '../git/git.js';
import { joinWords } from '../shared/command-line.js';
import { InputError } from '../shared/errors.js';
import { shortList } from '../shared/markdown.js';
import { CONFIG_FILE, readConfig, type ServiceType } from './config.js';
import { configuredPlan, scriptedPlan } from './configured-plan.js';
import { Folder, SAMPLE_CODE, type Description, type Ecosystem, type Kind } from './ecosystems/ecosystem.js';
import { ECOSYSTEMS, ecosystemNamed } from './ecosystems/index.js';
import { isTestFile, isVendored, languageOf } from './file-kinds.js';
import type { Package } from './package-format.js';
import { extensionOf, isUnder, ownersOf, rootPackage } from './packages.js';
import type { TestPlan } from './test-plan-format.js';

export interface Project {
  /** Never empty. The main one is first. */
  packages: Package[];
  serviceType: ServiceType;
  serviceTypeReason: string;
  /** Manifests that cannot be read. A review must still run where one is the very thing that is broken. */
  unreadable: { dir: string; error: InputError }[];
}

export interface Site {
  ecosystem: Ecosystem;
  folder: Folder;
}

const NOT_A_PACKAGE = /(^|\/)(tests?|__tests__|spec|e2e|testdata|_*fixtures?_*|test[-_]\w+|dist|\.[^/]+)\//;
/** The careful guess is the one that skips no gate, so the type that asks most comes first. */
const BY_DEMAND: ServiceType[] = ['api', 'worker', 'batch', 'cli', 'library'];

export function readProject(root: string, config = readConfig(root), files = listProjectFiles(root)): Project {
  const sites = findSites(root, files);
  const unreadable: Project['unreadable'] = [];
  const described = sites.map((site) => {
    const { ecosystem, folder } = site;
    const family = sites.filter((other) => other.ecosystem === ecosystem).map((other) => other.folder);
    try {
      const description = ecosystem.describe(folder, family);
      const own = folder.dir === '.' ? undefined : configuredPlan(folder, readConfig(folder.path), description.tests);
      return { ...site, ...description, tests: own ?? description.tests };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      unreadable.push({ dir: folder.dir, error });
      return { ...site, language: 'other', kind: (): Kind => ['library', 'its manifest cannot be read'] } as Site & Description;
    }
  });
  const kinds = described.map(({ kind }) => kind());
  const packages = described.map(
    ({ ecosystem, folder: { dir }, name, language, engineer, browser, tests, formatter, linter }, at): Package => ({
      ...{ dir, name: name ?? dir, ecosystem: ecosystem.name, language, extensions: ecosystem.extensions },
      ...{ engineer: engineer ?? 'general-engineer', service_type: config.service_type ?? kinds[at]?.[0] },
      ...{ browser, tests, formatter, linter, dependents: dependentsOf(described, at) },
    }),
  );
  const [serviceType, sign] = kinds.toSorted(([a], [b]) => BY_DEMAND.indexOf(a) - BY_DEMAND.indexOf(b))[0] ?? [
    'api',
    'nothing shows that it is a library',
  ];
  return {
    packages: withRootPlan(new Folder(root, '.', files), packages, config),
    serviceType: config.service_type ?? serviceType,
    serviceTypeReason: config.service_type ? `set in ${CONFIG_FILE}` : `detected: ${sign}`,
    unreadable,
  };
}

export function describeTests(packages: Package[]): string {
  return shortList(
    packages.flatMap(({ dir, tests }) => (tests ? joinWords(tests.command) + (dir === '.' ? '' : ` in ${dir}`) : [])),
    4,
  );
}

export interface Proposal {
  dir: string;
  plan: TestPlan;
  steps: string;
  text: string;
}

/** The runner that fits a package with no tests. */
export function proposalFor(root: string, { dir, ecosystem }: Package): Proposal | undefined {
  const offer = ecosystemNamed(ecosystem)?.propose?.(new Folder(root, dir));
  return (
    offer && {
      ...offer,
      dir,
      text: `${dir === '.' ? 'This project' : dir} has no tests yet, and ${offer.plan.runner} fits it. ${offer.steps}`,
    }
  );
}

/** Where the packages are, from the top down. */
export function findSites(root: string, allFiles: string[]): Site[] {
  const files = allFiles.filter((file) => !isVendored(file));
  const found = ECOSYSTEMS.flatMap((ecosystem) => {
    const manifests = files.filter((file) => ecosystem.manifest.test(path.posix.basename(file)) && !NOT_A_PACKAGE.test(file));
    return [...new Set(manifests.map(path.posix.dirname))]
      .filter((dir) => ecosystem.isPackage?.(new Folder(root, dir, filesUnder(dir, files))) ?? true)
      .map((dir) => ({ ecosystem, dir, extensions: ecosystem.extensions, files: [] as string[] }));
  });
  const own = found.filter(({ dir }) => !SAMPLE_CODE.test(`${dir}/`));
  const places = own.length > 0 ? own : found;
  // Code needs no manifest to be tested, and a service's manifest may lie above the project's root.
  const loose = files.filter((file) => !SAMPLE_CODE.test(file) && ownersOf(places, file).length === 0);
  const share = ({ extensions }: Ecosystem): number => loose.filter((file) => extensions.includes(extensionOf(file))).length;
  const [likeliest] = ECOSYSTEMS.toSorted((a, b) => share(b) - share(a));
  const isMost = likeliest && 2 * share(likeliest) > loose.filter((file) => languageOf(file) && !file.endsWith('.sh')).length;
  if (isMost && (places.length === 0 || loose.some((file) => isTestFile(file) && likeliest.extensions.includes(extensionOf(file)))))
    places.unshift({ ecosystem: likeliest, dir: '.', extensions: likeliest.extensions, files: [] });

  for (const file of files) for (const owner of ownersOf(places, file)) owner.files.push(...filesUnder(owner.dir, [file]));
  const depth = (dir: string): number => (dir === '.' ? 0 : dir.split('/').length);
  return places
    .sort((a, b) => depth(a.dir) - depth(b.dir))
    .map(({ ecosystem, dir, files: ownFiles }) => ({ ecosystem, folder: new Folder(root, dir, ownFiles) }));
}

function filesUnder(dir: string, files: string[]): string[] {
  return dir === '.' ? files : files.filter((file) => file.startsWith(`${dir}/`)).map((file) => file.slice(dir.length + 1));
}

function dependentsOf(all: (Site & Description)[], at: number): string[] {
  const reached = new Set(all.slice(at, at + 1));
  const [start] = reached;
  for (const used of reached) {
    for (const other of all.filter(({ ecosystem }) => ecosystem === used.ecosystem)) {
      // A workspace's root holds the settings of its members, and often runs the tests of those that have no command.
      const inherits = used === start && !used.tests && isUnder(used.folder.dir, other.folder.dir);
      const testsIt = other.tests && !used.tests && isUnder(other.folder.dir, used.folder.dir);
      if (inherits || testsIt || other.needs?.includes(used.name ?? '')) reached.add(other);
    }
  }
  return [...reached].slice(1).map(({ folder }) => folder.dir);
}

/** A configured command is the whole project's. A Makefile or script serves where no package has tests. */
function withRootPlan(top: Folder, packages: Package[], config: ReturnType<typeof readConfig>): Package[] {
  const atRoot = packages.filter(({ dir }) => dir === '.');
  const detected = atRoot.find(({ tests }) => tests);
  const tests = configuredPlan(top, config, detected?.tests) ?? (packages.some((each) => each.tests) ? undefined : scriptedPlan(top));
  if (!tests) {
    const main = packages.find((each) => each.tests) ?? packages[0] ?? rootPackage(undefined);
    return [main, ...packages.filter((each) => each !== main)];
  }
  const runsIt = ({ ecosystem }: Package): boolean => tests.runner in (ecosystemNamed(ecosystem)?.runners ?? {});
  const main = atRoot.find(runsIt) ?? detected ?? atRoot[0] ?? rootPackage(undefined, packages[0]?.engineer);
  const others = packages.filter((each) => each !== main);
  const isWhole = config.test_command !== undefined || !detected;
  return [{ ...main, tests }, ...(isWhole ? others.map((each) => ({ ...each, tests: undefined, dependents: ['.'] })) : others)];
}

/** The service types have no value for a browser app, which counts as a library. */
export function describeKind(type: ServiceType, reason: string): string {
  return reason.includes('browser app') ? 'browser app' : `${type} (${reason})`;
}
