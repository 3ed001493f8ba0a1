import path from 'node:path';
import type { Candidate } from '../../../agents/explorers/run.js';
import type { GoModule } from '../versions/go-mod.js';
import type { GoFile } from './go-file.js';

type InFolder = Candidate & { folder: string };

/** Which of a project's packages each of its programs is built from. A start-up call in one program does nothing for another. */
export class PackageGraph {
  readonly #modules: GoModule[];
  readonly #imports = new Map<string, Set<string>>();
  readonly #mains: InFolder[] = [];

  constructor(modules: GoModule[]) {
    this.#modules = modules.toSorted((a, b) => b.path.length - a.path.length);
  }

  add({ folder, imports }: GoFile, main: InFolder | undefined): void {
    const known = this.#imports.get(folder) ?? new Set();
    this.#imports.set(folder, known);
    for (const each of imports) {
      const module = this.#modules.find((candidate) => `${each.path}/`.startsWith(`${candidate.path}/`));
      if (module) known.add(path.posix.join(path.posix.dirname(module.file), `.${each.path.slice(module.path.length)}`));
    }
    if (main) this.#mains.push(main);
  }

  #packagesOf(main: InFolder): Set<string> {
    const folders = new Set([main.folder]);
    for (const folder of folders) for (const next of this.#imports.get(folder) ?? []) folders.add(next);
    return folders;
  }

  /** The packages of every program that is built with one of these. */
  builtWith(packages: Set<string>): Set<string> {
    const programs = this.#mains.map((main) => [...this.#packagesOf(main)]);
    return new Set(programs.filter((folders) => folders.some((folder) => packages.has(folder))).flat());
  }

  /** Each main function whose packages hold one of `uses` and none of `setUps`. */
  programsLacking(uses: InFolder[], setUps: InFolder[], note: string): InFolder[] {
    return this.#mains.flatMap((main) => {
      const folders = this.#packagesOf(main);
      const use = uses.find(({ folder }) => folders.has(folder));
      return use && !setUps.some(({ folder }) => folders.has(folder)) ? [{ ...main, note: `${note}; see ${use.file}:${use.line}` }] : [];
    });
  }
}
