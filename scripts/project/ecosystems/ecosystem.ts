import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../shared/is-file.js';
import type { ServiceType } from '../config.js';
import { isTestFile } from '../file-kinds.js';
import type { Package } from '../package-format.js';
import { projectText } from '../project-text.js';
import type { Lack, Runner } from '../runners/runner.js';
import type { TestPlan } from '../test-plan-format.js';

export const SAMPLE_CODE = /(^|\/)(_?examples?|samples?|demos?|docs?|website|playgrounds?|templates?|bench\w*|fuzz)\//;

/** A package's folder, as an adapter sees it. */
export class Folder {
  readonly path: string;

  constructor(
    readonly root: string,
    readonly dir: string,
    /** Relative to the folder, without those of the packages inside it. */
    readonly files: string[] = [],
  ) {
    this.path = path.join(root, dir);
  }

  /** The first of these files that exists. */
  has(...names: string[]): string | undefined {
    return names.find((name) => isFile(path.join(this.path, name)));
  }

  text(...names: string[]): string {
    return names.map((name) => projectText(this.path, name)).join('\n');
  }

  /** This folder and those above it, up to the top of the repository. */
  upwards(): Folder[] {
    const isTop = this.path === path.dirname(this.path) || fs.existsSync(path.join(this.path, '.git'));
    return [this, ...(isTop ? [] : new Folder(this.root, path.posix.join(this.dir, '..')).upwards())];
  }

  /** The first file of the product itself, as opposed to its tests, samples and tools, that has this text. */
  sourceWith(name: RegExp, text: RegExp): string | undefined {
    const isProduct = (file: string): boolean => !isTestFile(file) && !SAMPLE_CODE.test(file) && !/(^|\/)(tools|scripts|hack)\//.test(file);
    const found = this.files.find((file) => name.test(file) && isProduct(file) && text.test(this.text(file)));
    return found && path.posix.join(this.dir, found);
  }

  get container(): string | undefined {
    return this.has('Dockerfile', 'compose.yaml', 'compose.yml', 'docker-compose.yaml', 'docker-compose.yml');
  }
}

export type Kind = [type: ServiceType, sign: string];

/** What an adapter knows of one package. */
export interface Description extends Pick<Package, 'language' | 'browser' | 'tests' | 'formatter' | 'linter'> {
  name?: string;
  engineer?: string;
  /** The names of the packages that it depends on, for tests too. */
  needs?: string[];
  kind(): Kind;
}

export interface Check {
  kind: 'lint' | 'types' | 'test' | 'integration' | 'e2e';
  argv: string[];
  /** The file that it was read from. */
  source: string;
}

/** All that Ring knows of one language's tools. */
export interface Ecosystem {
  name: string;
  /** Of its source files, with no dot. */
  extensions: string[];
  /** Matches the name of a file that makes its folder a package. */
  manifest: RegExp;
  /** False where this manifest belongs to a package further up, as a module of one build does. */
  isPackage?(folder: Folder): boolean;
  /** `all` are this ecosystem's packages, this one included. */
  describe(folder: Folder, all: Folder[]): Description;
  runners: Record<string, Runner>;
  /** The plan for a command that reaches one of its runners only through a script or a wrapper. */
  planFor?(command: string[], folder: Folder): TestPlan | undefined;
  /** The names of the libraries that the product uses. */
  libraries?(folder: Folder): string[];
  /** The command that installs its packages. */
  install?(folder: Folder): string | undefined;
  /** Matches what its tools say of a package that is not installed. */
  notInstalled?: RegExp;
  /** What is not installed. Without `mayRun`, it starts nothing that the project could have chosen. */
  lacks?(folder: Folder, plan: TestPlan, mayRun: boolean): Lack | undefined | Promise<Lack | undefined>;
  /** For a package with no tests: the runner that fits, and how to set it up. */
  propose?(folder: Folder): { plan: TestPlan; steps: string };
  /** Its own commands for `ring branch`, which runs them as the project would. */
  checks?(folder: Folder): Check[];
}

/** For a package whose manifest names its frameworks. */
export function kindByManifest(folder: Folder, manifest: string, servers: RegExp, program?: string | false): Kind {
  const framework = servers.exec(manifest)?.[0];
  if (framework) return ['api', `it depends on ${framework}`];
  if (folder.container) return ['api', `it has ${folder.container}`];
  return program ? ['cli', program] : ['library', 'it has no web framework and no Dockerfile'];
}
