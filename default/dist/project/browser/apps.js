// Generated from scripts/project/browser/apps.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { splitWords } from "../../shared/command-line.js";
import { InputError } from "../../shared/errors.js";
import { CONFIG_FILE } from "../config.js";
import { Folder } from "../ecosystems/ecosystem.js";
import { declaredIn, managerOf, scriptsOf } from "../ecosystems/node/manifest.js";
import { stepsOf } from "../ecosystems/node/scripts.js";
import { isDocument, isTestFile } from "../file-kinds.js";
import { isUnder, ownersOf } from "../packages.js";
import { programName, without } from "../runners/runner.js";
const HOST = "127.0.0.1";
const SCRIPTS = ["dev", "start", "serve", "preview"];
const ADDRESS_FLAGS = {
  vite: ["--host", HOST, "--port", "{port}", "--strictPort"],
  next: ["--hostname", HOST, "--port", "{port}"],
  ...Object.fromEntries(
    ["astro", "nuxt", "nuxi", "ng", "parcel", "webpack", "webpack-dev-server", "vue-cli-service", "rsbuild", "react-router"].map((name) => [
      name,
      ["--host", HOST, "--port", "{port}"]
    ])
  )
};
export function appsOf(packages, config = {}) {
  const detected = packages.filter(({ browser }) => browser).map(({ dir }) => dir);
  const named = config.dir === void 0 ? void 0 : path.posix.normalize(config.dir).replace(/\/$/, "");
  const configured = named ?? detected[0] ?? (config.command ?? config.folder ? "." : void 0);
  const dirs = /* @__PURE__ */ new Set([...configured === void 0 ? [] : [configured], ...detected]);
  return [...dirs].map((dir) => dir === configured ? { ...config, dir } : { dir, ignore: config.ignore });
}
export function appsConcerned(packages, config, files) {
  const shipped = files.filter((file) => !isTestFile(file) && !isDocument(file) && !/^\.(github|gitlab|ring|claude|vscode)\b/.test(file));
  const reaches = (file, { dir }) => packages.some((each) => each.browser && each.dir === dir) ? ownersOf(packages, file).some((owner) => owner.ecosystem === "node" && (owner.dir === dir || owner.dependents.includes(dir))) : isUnder(dir, file);
  return appsOf(packages, config).filter((app) => shipped.some((file) => reaches(file, app)));
}
export function servingOf(root, app) {
  if (app.command) {
    const command2 = typeof app.command === "string" ? splitWords(app.command) : app.command;
    if (command2) return { setup: [], command: command2 };
    throw new InputError(`${CONFIG_FILE}: browser.command runs with no shell. Put it in a script, or give it as an array of words.`);
  }
  if (app.folder) return { folder: app.folder };
  const folder = new Folder(root, app.dir);
  const scripts = scriptsOf(folder);
  const script = SCRIPTS.find((name) => scripts.has(name));
  if (!script) {
    if (declaredIn(folder).includes("vite")) return { setup: [], command: withAddress(["vite"]) ?? [] };
    const page = folder.has("index.html", "public/index.html");
    return page === void 0 ? void 0 : { folder: path.posix.dirname(page) };
  }
  const call = (name) => [managerOf(folder), "run", name];
  const steps = stepsOf(call(script), scripts);
  const plain = steps.filter((step) => step !== void 0);
  const command = plain.length === steps.length ? withAddress(plain.at(-1) ?? []) : void 0;
  const servesBuild = script === "preview" || /\b(vite preview|next start)\b/.test(scripts.get(script) ?? "");
  const build = servesBuild && scripts.has("build") ? [["npm", "run", "build"]] : [];
  return command ? { setup: [...build, ...plain.slice(0, -1)], command } : { setup: build, command: ["npm", "run", script] };
}
function withAddress(step) {
  const flags = ADDRESS_FLAGS[programName(step.find((word) => !/^\w+=/.test(word)) ?? "")];
  if (!flags) return void 0;
  const takesValue = (word, at) => word !== "--host" || /^[^-]/.test(step[at + 1] ?? "-");
  return [...without(step.filter(takesValue), /^(--port|-p|--host|--hostname|-H)$/, /^(--open|-o|--strictPort)$/), ...flags];
}
