// Generated from scripts/project/ecosystems/ecosystem.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { isFile } from "../../shared/is-file.js";
import { isTestFile } from "../file-kinds.js";
import { projectText } from "../project-text.js";
export const SAMPLE_CODE = /(^|\/)(_?examples?|samples?|demos?|docs?|website|playgrounds?|templates?|bench\w*|fuzz)\//;
export class Folder {
  constructor(root, dir, files = []) {
    this.root = root;
    this.dir = dir;
    this.files = files;
    this.path = path.join(root, dir);
  }
  root;
  dir;
  files;
  path;
  /** The first of these files that exists. */
  has(...names) {
    return names.find((name) => isFile(path.join(this.path, name)));
  }
  text(...names) {
    return names.map((name) => projectText(this.path, name)).join("\n");
  }
  /** This folder and those above it, up to the top of the repository. */
  upwards() {
    const isTop = this.path === path.dirname(this.path) || fs.existsSync(path.join(this.path, ".git"));
    return [this, ...isTop ? [] : new Folder(this.root, path.posix.join(this.dir, "..")).upwards()];
  }
  /** The first file of the product itself, as opposed to its tests, samples and tools, that has this text. */
  sourceWith(name, text) {
    const isProduct = (file) => !isTestFile(file) && !SAMPLE_CODE.test(file) && !/(^|\/)(tools|scripts|hack)\//.test(file);
    const found = this.files.find((file) => name.test(file) && isProduct(file) && text.test(this.text(file)));
    return found && path.posix.join(this.dir, found);
  }
  get container() {
    return this.has("Dockerfile", "compose.yaml", "compose.yml", "docker-compose.yaml", "docker-compose.yml");
  }
}
export function kindByManifest(folder, manifest, servers, program) {
  const framework = servers.exec(manifest)?.[0];
  if (framework) return ["api", `it depends on ${framework}`];
  if (folder.container) return ["api", `it has ${folder.container}`];
  return program ? ["cli", program] : ["library", "it has no web framework and no Dockerfile"];
}
