// Generated from scripts/workflows/cycle/gates/operations/containers.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { oneLine } from "../../../../shared/markdown.js";
import { readCompose } from "./compose.js";
import { likelyContext, readDockerfile, sourceMatcher } from "./dockerfile.js";
import { missingVariables, parseEnvExample } from "./env-example.js";
import { containerFilesIn } from "./find-files.js";
import { inFile, newProblems } from "./project-view.js";
export async function checkContainers(context, views) {
  const found = await readContainers(context, views.after);
  const { example, compose, image, values, files } = found;
  const copying = image ? copyProblems(context, views, image) : [];
  if (context.cycle.kind === "quick") {
    const broken = found.problems.length > 0 ? await newProblems(views, async (view) => (await readContainers(context, view)).problems) : [];
    return { ...found, problems: [...broken, ...copying, ...example ? await missingVariables(context, example, values) : []] };
  }
  const noExample = fs.existsSync(path.join(context.root, ".env.example")) ? ".env.example is ignored by git, so it would not be committed. Add !.env.example to .gitignore." : "There is no .env.example.";
  const { dockerfiles, composeFiles } = containerFilesIn(files);
  const isInline = Object.values(compose?.services ?? {}).some(({ build }) => Object(build).dockerfile_inline);
  const problems = [
    !image && dockerfiles.length === 0 && !isInline && "There is no Dockerfile.",
    composeFiles.length === 0 && "There is no compose file (compose.yaml or docker-compose.yml).",
    !example && noExample,
    ...found.problems,
    ...copying,
    ...await missingVariables(context, example ?? ".env.example", values)
  ];
  return { ...found, problems: problems.filter((problem) => problem !== false) };
}
async function readContainers(context, view) {
  const { dockerfiles, composeFiles, examples } = containerFilesIn(view.files);
  const nearest = (files) => nearestTo(context, files, (file) => path.posix.dirname(file));
  const found = { example: nearest(examples), values: /* @__PURE__ */ new Map(), files: [], problems: [] };
  const read = async (file, parse) => {
    if (file === void 0) return;
    found.files.unshift(file);
    found.problems.unshift(...await inFile(view, file, parse));
  };
  await read(found.example, (file, text) => {
    const { values, problems } = parseEnvExample(file, text);
    found.values = values;
    return problems;
  });
  await read(nearest(composeFiles), async (file, text) => (found.compose = await readCompose(view, file, text, found.values)).problems);
  const build = nearestTo(context, found.compose?.builds ?? [], ({ context: folder }) => folder);
  const holdsChange = build && closeness(context, build.context) > 0;
  await read(holdsChange ? build.dockerfile : nearest(dockerfiles) ?? build?.dockerfile, async (dockerfile, text) => {
    const parsed = await readDockerfile(dockerfile, text);
    const known = build?.dockerfile === dockerfile ? build : found.compose?.builds.find((other) => other.dockerfile === dockerfile);
    found.image = { ...parsed, ...known ?? { dockerfile, context: likelyContext(dockerfile, parsed, view.files), options: {} } };
    return parsed.problems;
  });
  return found;
}
function nearestTo(context, items, folderOf) {
  return items.toSorted((a, b) => closeness(context, folderOf(b)) - closeness(context, folderOf(a)))[0];
}
function closeness(context, folder) {
  const depth = folder === "." ? 1 : folder.split("/").length + 1;
  return folder === "." || context.changedSources().some(({ path: file }) => file.startsWith(`${folder}/`)) ? depth : -depth;
}
function copyProblems(context, { before, after }, image) {
  const sources = image.sources.map((source) => ({ ...source, covers: sourceMatcher(image.context, source.name) }));
  const gone = sources.filter(({ name, covers }) => covers && !/[*?]/.test(name) && before.files.some(covers) && !after.files.some(covers));
  const isCopied = (file) => sources.some(({ covers }) => covers?.(file) ?? true);
  const changed = context.changedSources();
  const isUsed = (file) => {
    const { dir, name, ext } = path.posix.parse(file);
    const imported = ext === ".go" || /^(index|__init__)$/.test(name) ? path.posix.basename(dir) : name;
    const mention = new RegExp(String.raw`(/|\b(import|from) [\w.]*)${imported.replace(/\W/g, "\\$&")}(\.\w+)?(["']|\s+import\b|$)`, "m");
    return changed.some(
      ({ path: user }) => isCopied(user) && (ext === ".go" && path.posix.parse(user).dir === dir || mention.test(after.read(user)))
    );
  };
  const left = changed.filter(({ path: file, status }) => status !== "modified" && !isCopied(file) && isUsed(file));
  return [
    ...gone.map(({ name, line }) => `${image.dockerfile}:${line}: ${oneLine(name, 80)} is copied, but no longer exists.`),
    ...left.slice(0, 5).map(({ path: file }) => `${image.dockerfile} does not copy ${file}, which the copied code now uses.`)
  ];
}
