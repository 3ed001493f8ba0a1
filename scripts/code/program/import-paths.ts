// Which file, or Go package folder, an import names.
import { createRequire } from 'node:module';
import { posix } from 'node:path';
import type * as Jsonc from 'jsonc-parser';
import { isVendored } from '../../project/file-kinds.js';
import { modulePathOf, parseDirectives } from '../../project/go-mod.js';
import { append } from '../../shared/group-by.js';
import { isRecord } from '../../shared/validate.js';
import type { Program, SourceEntry } from './program.js';

// Loaded on first use, so that a missing package fails only the phases that need it.
const parseJsonc = (text: string): unknown => (createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc).parse(text);
const JS_ENDINGS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs', '.d.ts'];

interface Aliases {
  baseUrl?: string;
  /** Patterns, with their targets relative to the project root. */
  paths: [string, string[]][];
}

export class ImportPaths {
  private readonly found = new Map<string, string | undefined>();
  private readonly aliases = new Map<string, Aliases>();
  private goManifests?: [string, string][];
  private packages?: [string, string][];
  private pythonModules?: Map<string, string[]>;

  constructor(private readonly program: Program) {}

  /** Undefined for what lies outside the repository. A Python package with no `__init__.py` gives its folder. */
  resolve({ family, dir }: SourceEntry, from: string): string | undefined {
    const key = `${family}\0${family === 'go' ? '' : dir}\0${from}`;
    if (!this.found.has(key))
      this.found.set(key, family === 'go' ? this.go(from) : family === 'js' ? this.js(dir, from) : this.python(dir, from));
    return this.found.get(key);
  }

  private text(file: string): string {
    const found = this.program.files.get(file);
    return found && found.size < 1024 * 1024 ? this.program.store.text(found) : '';
  }

  private json(file: string): Record<string, unknown> {
    const value = parseJsonc(this.text(file));
    return isRecord(value) ? value : {};
  }

  /** The name and folder of each manifest, longest name first. */
  private manifests(fileName: string, nameIn: (file: string) => unknown): [string, string][] {
    const files = [...this.program.files.keys()].filter((file) => posix.basename(file) === fileName && !isVendored(file));
    const named = files.map((file): [unknown, string] => [nameIn(file), posix.dirname(file)]);
    return named.filter((pair): pair is [string, string] => typeof pair[0] === 'string').sort(([a], [b]) => b.length - a.length);
  }

  private get goModules(): [string, string][] {
    return (this.goManifests ??= this.manifests('go.mod', (file) => modulePathOf(parseDirectives(this.text(file)).directives)));
  }

  /** Undefined for a folder in no module. */
  goImportPath(dir: string): string | undefined {
    const around = this.goModules.filter(([, root]) => root === '.' || `${dir}/`.startsWith(`${root}/`));
    const [[name, root] = []] = around.sort(([, a], [, b]) => (a === '.' ? 1 : b === '.' ? -1 : b.length - a.length));
    return name && posix.join(name, root === '.' ? dir : dir.slice(root?.length));
  }

  private go(from: string): string | undefined {
    const dirs = this.goModules
      .filter(([name]) => `${from}/`.startsWith(`${name}/`))
      .map(([name, dir]) => posix.join(dir, `.${from.slice(name.length)}`));
    // With no go.mod, the end of the import path is all there is to go by.
    const tails = this.goModules.length === 0 ? from.split('/').map((_, at, parts) => parts.slice(at + 1).join('/')) : [];
    return [...dirs, ...tails].find((dir) => this.program.inDir(dir).length > 0);
  }

  private jsFile(target: string): string | undefined {
    const stem = posix.normalize(target).replace(/\.[cm]?jsx?$|\/$/, '');
    const candidates = [
      posix.normalize(target),
      ...JS_ENDINGS.map((ending) => stem + ending),
      ...JS_ENDINGS.map((ending) => posix.join(stem, `index${ending}`)),
    ];
    return candidates.find((file) => this.program.sources.has(file));
  }

  private js(dir: string, from: string): string | undefined {
    if (from.startsWith('.')) return this.jsFile(posix.join(dir, from));
    const { baseUrl, paths } = this.aliasesFor(dir);
    const targets = paths.flatMap(([pattern, replacements]) => {
      const [start = '', end] = pattern.split('*');
      if (end === undefined ? from !== pattern : !from.startsWith(start) || !from.endsWith(end)) return [];
      return replacements.map((replacement) => replacement.replace('*', () => from.slice(start.length, from.length - (end?.length ?? 0))));
    });
    if (baseUrl) targets.push(posix.join(baseUrl, from));
    this.packages ??= this.manifests('package.json', (file) => this.json(file).name);
    for (const [name, folder] of this.packages.filter(([name]) => `${from}/`.startsWith(`${name}/`))) {
      const inner = from.slice(name.length);
      const { main } = this.json(posix.join(folder, 'package.json'));
      targets.push(posix.join(folder, 'src', inner), posix.join(folder, inner));
      if (!inner && typeof main === 'string') targets.push(posix.join(folder, main));
    }
    return targets.map((target) => this.jsFile(target)).find(Boolean);
  }

  private aliasesFor(dir: string): Aliases {
    let aliases = this.aliases.get(dir);
    if (!aliases) {
      const config = ['tsconfig.json', 'jsconfig.json'].map((name) => posix.join(dir, name)).find((file) => this.program.files.has(file));
      aliases = config ? this.readAliases(config, 0) : dir === '.' ? { paths: [] } : this.aliasesFor(posix.dirname(dir));
      this.aliases.set(dir, aliases);
    }
    return aliases;
  }

  private readAliases(file: string, depth: number): Aliases {
    const dir = posix.dirname(file);
    const { compilerOptions, extends: parents } = this.json(file);
    const parent = [parents].flat().findLast((name) => typeof name === 'string' && name.startsWith('.'));
    const inherited =
      parent && depth < 8 ? this.readAliases(posix.join(dir, String(parent).replace(/(\.json)?$/, '.json')), depth + 1) : { paths: [] };
    const options = isRecord(compilerOptions) ? compilerOptions : {};
    const baseUrl = typeof options.baseUrl === 'string' ? posix.join(dir, options.baseUrl) : inherited.baseUrl;
    if (!isRecord(options.paths)) return { baseUrl, paths: inherited.paths };
    const paths = Object.entries(options.paths).map(([pattern, targets]): [string, string[]] => [
      pattern,
      [targets].flat().map((target) => posix.join(baseUrl ?? dir, String(target))),
    ]);
    return { baseUrl, paths };
  }

  private python(dir: string, from: string): string | undefined {
    const dots = /^\.*/.exec(from)?.[0].length ?? 0;
    const tail = from.slice(dots).replaceAll('.', '/');
    const at = (base: string): string | undefined => {
      const stem = posix.join(base, tail);
      return [`${stem}.py`, posix.join(stem, '__init__.py')].find((file) => this.program.sources.has(file));
    };
    if (dots > 0) {
      const base = posix.join(dir, ...Array<string>(dots - 1).fill('..'));
      return at(base) ?? posix.join(base, tail);
    }
    // An absolute import starts from a folder that is no package itself. Of several, the nearest to the importer wins.
    const roots = (this.pythonRoots().get(tail.split('/')[0] ?? '') ?? []).toSorted((a, b) => sharedLength(b, dir) - sharedLength(a, dir));
    return (
      roots.map(at).find(Boolean) ??
      roots.map((root) => posix.join(root, tail)).find((folder) => this.program.inDir(folder).some(({ family }) => family === 'python'))
    );
  }

  /** For each top-level module name, the folders that hold it. */
  private pythonRoots(): Map<string, string[]> {
    if (this.pythonModules) return this.pythonModules;
    const roots = new Map<string, string[]>();
    for (const { path, family } of this.program.sources.values()) {
      const parts = family === 'python' ? path.replace(/\.py$/i, '').split('/') : [];
      for (const [at, name] of parts.entries()) {
        const root = parts.slice(0, at).join('/') || '.';
        if (at > 0 && this.program.files.has(`${root}/__init__.py`)) break;
        if (!roots.get(name)?.includes(root)) append(roots, name, root);
      }
    }
    return (this.pythonModules = roots);
  }
}

function sharedLength(root: string, dir: string): number {
  return root === '.' ? 0 : `${dir}/`.startsWith(`${root}/`) ? root.length : -1;
}
