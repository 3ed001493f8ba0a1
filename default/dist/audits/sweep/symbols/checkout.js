// Generated from scripts/audits/sweep/symbols/checkout.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { InputError } from "../../../shared/errors.js";
import { commitOf, git, splitNul, tryGit } from "../../../git/git.js";
import { readText } from "../../../shared/text-file.js";
import { withoutMajor } from "../library-format.js";
import { parseGoMod } from "../versions/go-mod.js";
import { readPackage } from "./go-api.js";
export class Checkout {
  constructor(parser, dir, tag) {
    this.parser = parser;
    this.dir = dir;
    this.tag = tag;
    if (!fs.existsSync(path.join(dir, "go.mod"))) throw new InputError(`${dir} has no go.mod, so it is not a checkout of a Go library.`);
    if (tag && !commitOf(dir, `refs/tags/${tag}`)) {
      throw new InputError(`The skills describe ${tag} too, and ${dir} has no such tag. Run \`git fetch --tags\` there.`);
    }
    this.module = withoutMajor(parseGoMod(this.#read("go.mod"), "go.mod").path);
    this.version = tag ?? tryGit(dir, ["describe", "--tags", "--always"]) ?? "an unknown version";
  }
  parser;
  dir;
  tag;
  /** Without /vN. */
  module;
  version;
  #packages = /* @__PURE__ */ new Map();
  #read(file) {
    return this.tag ? git(this.dir, ["show", `${this.tag}:./${file}`]) : readText(path.join(this.dir, file));
  }
  #list(folder) {
    if (this.tag) return splitNul(git(this.dir, ["ls-tree", "-z", "--name-only", this.tag, `./${folder}/`]));
    const absolute = path.join(this.dir, folder);
    return fs.existsSync(absolute) ? fs.readdirSync(absolute).map((name) => `${folder}/${name}`) : [];
  }
  holds(importPath) {
    return `${withoutMajor(importPath)}/`.startsWith(`${this.module}/`);
  }
  /** Empty where the library has no such package. */
  package(importPath) {
    const folder = withoutMajor(importPath).slice(this.module.length + 1) || ".";
    const sources = () => this.#list(folder).filter((file) => /(?<!_test)\.go$/.test(file)).map((file) => this.#read(file));
    const found = this.#packages.get(folder) ?? readPackage(this.parser, this.holds(importPath) ? sources() : []);
    if (this.holds(importPath)) this.#packages.set(folder, found);
    return found;
  }
  /** With those that come through an alias or an embedded type. */
  members(importPath, name, seen = /* @__PURE__ */ new Set()) {
    const symbol = this.holds(importPath) ? this.package(importPath).get(name) : void 0;
    if (!symbol || seen.has(symbol)) return /* @__PURE__ */ new Map();
    seen.add(symbol);
    return new Map([...symbol.includes.flatMap((type) => [...this.members(type.path ?? importPath, type.name, seen)]), ...symbol.members]);
  }
}
