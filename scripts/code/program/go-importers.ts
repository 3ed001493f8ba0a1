// Which Go files can see a package, known without parsing any.
import { append } from '../../shared/group-by.js';
import type { ImportPaths } from './import-paths.js';
import type { Program, SourceEntry } from './program.js';
import { hashOf, quotedHashes } from './word-filter.js';

export class GoImporters {
  private readonly files: SourceEntry[];
  private readonly closures = new Map<string, SourceEntry[]>();
  private readonly byImport = new Map<number, SourceEntry[]>();

  constructor(
    private readonly program: Program,
    private readonly paths: ImportPaths,
  ) {
    this.files = [...program.sources.values()].filter(({ family }) => family === 'go');
    for (const file of this.files) for (const hash of quotedHashes(file.words)) append(this.byImport, hash, file);
  }

  /** The files that can name the package's functions: its own, and those that import it. */
  direct(dir: string): SourceEntry[] {
    const importPath = this.paths.goImportPath(dir);
    return importPath === undefined ? this.files : [...new Set([...this.inPackage(dir), ...(this.byImport.get(hashOf(importPath)) ?? [])])];
  }

  inPackage(dir: string): SourceEntry[] {
    return this.program.inDir(dir).filter(({ family }) => family === 'go');
  }

  /** The files that can hold a value of a type from these packages, which may have come through any number of others. */
  transitive(dirs: string[]): SourceEntry[] {
    const key = [...new Set(dirs)].sort().join('\0');
    const known = this.closures.get(key);
    if (known) return known;
    const packages = new Set(dirs);
    const testPackages = new Set<string>();
    for (const dir of packages)
      for (const file of this.direct(dir)) (file.path.endsWith('_test.go') ? testPackages : packages).add(file.dir);
    const files = this.files.filter(({ dir, path }) => packages.has(dir) || (testPackages.has(dir) && path.endsWith('_test.go')));
    this.closures.set(key, files);
    return files;
  }
}
