// Generated from scripts/workflows/cycle/gates/operations/compose.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { oneLine } from "../../../../shared/markdown.js";
import { isRecord } from "../../../../shared/validate.js";
import { resolveFrom } from "./project-view.js";
import { parseYaml } from "./yaml.js";
export async function readCompose(view, file, text, values) {
  const { documents, problems } = await parseYaml(file, text);
  const [document] = documents;
  const listed = isRecord(document) && isRecord(document.services) ? Object.entries(document.services) : [];
  const services = Object.fromEntries(listed.map(([name, service]) => [name, isRecord(service) ? service : {}]));
  const compose = { file, services, builds: [], problems };
  const includes = isRecord(document) && Boolean(document.include);
  if (problems.length === 0 && listed.length === 0 && !includes) problems.push(`${file} defines no services.`);
  for (const [name, service] of Object.entries(services)) {
    const report = (problem) => problems.push(`${file}: the service ${oneLine(name, 60)} ${problem}.`);
    if (service.provider !== void 0 && !(isRecord(service.provider) && service.provider.type)) report("has a provider with no type");
    if (!(service.image ?? service.build ?? service.extends ?? service.provider)) report("has neither image nor build");
    for (const needed of includes ? [] : dependenciesOf(service))
      if (!Object.hasOwn(services, needed)) report(`depends on ${oneLine(needed, 60)}, which is not defined`);
    const build = service.build === void 0 ? void 0 : buildOf(file, name, service.build, values);
    if (build && !view.has(build.context)) report(`has the build context ${oneLine(build.context, 80)}, which does not exist`);
    else if (build && !view.has(build.dockerfile)) report(`is built from ${oneLine(build.dockerfile, 80)}, which does not exist`);
    else if (build) compose.builds.push(build);
  }
  return compose;
}
export function dependenciesOf({ depends_on: needed }) {
  if (Array.isArray(needed)) return needed.map(String);
  return isRecord(needed) ? Object.keys(needed).filter((name) => !(isRecord(needed[name]) && needed[name].required === false)) : [];
}
function buildOf(file, service, build, values) {
  const options = isRecord(build) ? build : { context: build };
  const context = resolveFrom(path.posix.dirname(file), interpolate(options.context ?? ".", values));
  const dockerfile = context && resolveFrom(context, interpolate(options.dockerfile ?? "Dockerfile", values));
  return context && dockerfile && !options.dockerfile_inline ? { dockerfile, context, service, options } : void 0;
}
export function interpolate(value, values) {
  return String(value).replace(
    /\$\$|\$(\w+)|\$\{(\w+)(?::?-([^{}]*)|:?\?[^{}]*)?\}/g,
    (written, bare, braced, fallback) => written === "$$" ? "$" : values.get(bare ?? braced ?? "") || (fallback ?? written)
  );
}
export function pairsOf(setting) {
  if (Array.isArray(setting)) return setting.map(String);
  return Object.entries(isRecord(setting) ? setting : {}).map(([name, value]) => value === null ? name : `${name}=${String(value)}`);
}
