// Which packages a change concerns. Needs nothing but the list, so a stored one serves.
import path from 'node:path';
import { isDocument } from './file-kinds.js';
import type { Package } from './package-format.js';
import type { TestPlan } from './test-plan-format.js';

export function isUnder(dir: string, file: string): boolean {
  return dir === '.' || file === dir || file.startsWith(`${dir}/`);
}

export function extensionOf(file: string): string {
  return path.posix.extname(file).slice(1).toLowerCase();
}

/** The nearest package in the file's language; for any other file, all the packages of the nearest folder. */
export function ownersOf<P extends Pick<Package, 'dir' | 'extensions'>>(packages: P[], file: string): P[] {
  const around = packages.filter(({ dir }) => isUnder(dir, file));
  const inLanguage = around.filter(({ extensions }) => extensions?.includes(extensionOf(file)));
  const choices = inLanguage.length > 0 ? inLanguage : around;
  const depth = ({ dir }: P): number => (dir === '.' ? 0 : dir.length);
  const nearest = Math.max(...choices.map(depth));
  return choices.filter((choice) => depth(choice) === nearest);
}

export function packagesOwning(packages: Package[], files: string[]): Package[] {
  const owners = new Set(files.flatMap((file) => ownersOf(packages, file)));
  return packages.filter((each) => owners.has(each));
}

/** The packages whose tests can notice a change to these files. All that have tests, where the files do not tell. */
export function packagesToTest(packages: Package[], files: string[]): Package[] {
  const tested = packages.filter(({ tests }) => tests);
  const code = files.filter((file) => !isDocument(file));
  if (code.some((file) => ownersOf(packages, file).length === 0)) return tested;
  const owners = packagesOwning(packages, code);
  const concerned = tested.filter((each) =>
    owners.some((owner) => owner === each || (owner.dependents.includes(each.dir) && sameFamily(packages, owner, each))),
  );
  return concerned.length > 0 ? concerned : tested;
}

/** Of two packages in one folder, the dependent is the one in the owner's ecosystem. */
function sameFamily(packages: Package[], owner: Package, other: Package): boolean {
  return other.ecosystem === owner.ecosystem || !packages.some(({ dir, ecosystem }) => dir === other.dir && ecosystem === owner.ecosystem);
}

/** The engineer of the package that has most of these files. */
export function engineerOf(packages: Package[], files: string[]): string | undefined {
  const owners = files.filter((file) => !isDocument(file)).flatMap((file) => ownersOf(packages, file).slice(0, 1));
  const share = (owner: Package): number => owners.filter((each) => each === owner).length;
  return [...new Set(owners)].sort((a, b) => share(b) - share(a))[0]?.engineer;
}

/** A project of which only its test plan is known. */
export function rootPackage(tests: TestPlan | undefined, engineer = 'general-engineer'): Package {
  return { dir: '.', name: '.', ecosystem: 'other', language: 'other', engineer, tests, dependents: [] };
}
