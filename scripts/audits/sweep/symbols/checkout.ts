import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../../shared/errors.js';
import { commitOf, git, splitNul, tryGit } from '../../../git/git.js';
import type { SourceParser } from '../../../code/syntax/parser.js';
import { readText } from '../../../shared/text-file.js';
import { withoutMajor } from '../library-format.js';
import { parseGoMod } from '../versions/go-mod.js';
import { readPackage, type GoPackage, type GoSymbol } from './go-api.js';

/** A library's source: its working tree or, with `tag`, that release. Packages are read as they are asked for. */
export class Checkout {
  /** Without /vN. */
  readonly module: string;
  readonly version: string;
  readonly #packages = new Map<string, GoPackage>();

  constructor(
    readonly parser: SourceParser,
    readonly dir: string,
    readonly tag?: string,
  ) {
    if (!fs.existsSync(path.join(dir, 'go.mod'))) throw new InputError(`${dir} has no go.mod, so it is not a checkout of a Go library.`);
    if (tag && !commitOf(dir, `refs/tags/${tag}`)) {
      throw new InputError(`The skills describe ${tag} too, and ${dir} has no such tag. Run \`git fetch --tags\` there.`);
    }
    this.module = withoutMajor(parseGoMod(this.#read('go.mod'), 'go.mod').path);
    this.version = tag ?? tryGit(dir, ['describe', '--tags', '--always']) ?? 'an unknown version';
  }

  #read(file: string): string {
    return this.tag ? git(this.dir, ['show', `${this.tag}:./${file}`]) : readText(path.join(this.dir, file));
  }

  #list(folder: string): string[] {
    if (this.tag) return splitNul(git(this.dir, ['ls-tree', '-z', '--name-only', this.tag, `./${folder}/`]));
    const absolute = path.join(this.dir, folder);
    return fs.existsSync(absolute) ? fs.readdirSync(absolute).map((name) => `${folder}/${name}`) : [];
  }

  holds(importPath: string): boolean {
    return `${withoutMajor(importPath)}/`.startsWith(`${this.module}/`);
  }

  /** Empty where the library has no such package. */
  package(importPath: string): GoPackage {
    const folder = withoutMajor(importPath).slice(this.module.length + 1) || '.';
    const sources = (): string[] =>
      this.#list(folder)
        .filter((file) => /(?<!_test)\.go$/.test(file))
        .map((file) => this.#read(file));
    const found = this.#packages.get(folder) ?? readPackage(this.parser, this.holds(importPath) ? sources() : []);
    if (this.holds(importPath)) this.#packages.set(folder, found);
    return found;
  }

  /** With those that come through an alias or an embedded type. */
  members(importPath: string, name: string, seen = new Set<GoSymbol>()): GoSymbol['members'] {
    const symbol = this.holds(importPath) ? this.package(importPath).get(name) : undefined;
    if (!symbol || seen.has(symbol)) return new Map();
    seen.add(symbol);
    return new Map([...symbol.includes.flatMap((type) => [...this.members(type.path ?? importPath, type.name, seen)]), ...symbol.members]);
  }
}
