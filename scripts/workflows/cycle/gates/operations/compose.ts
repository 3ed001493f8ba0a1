// A compose file, read as the Compose Specification defines it.
import path from 'node:path';
import { oneLine } from '../../../../shared/markdown.js';
import { isRecord } from '../../../../shared/validate.js';
import { resolveFrom, type ProjectView } from './project-view.js';
import { parseYaml } from './yaml.js';

export type Service = Record<string, unknown>;

/** How one image is built. Paths are from the project's root. */
export interface Build {
  dockerfile: string;
  context: string;
  /** The compose service that builds it, and its `build` section. */
  service?: string;
  options: Record<string, unknown>;
}

export interface Compose {
  file: string;
  services: Record<string, Service>;
  builds: Build[];
  problems: string[];
}

/** `values` stands for the `.env` file, from which Compose fills in `${NAME}`. */
export async function readCompose(view: ProjectView, file: string, text: string, values: Map<string, string>): Promise<Compose> {
  const { documents, problems } = await parseYaml(file, text);
  const [document] = documents;
  const listed = isRecord(document) && isRecord(document.services) ? Object.entries(document.services) : [];
  const services = Object.fromEntries(listed.map(([name, service]) => [name, isRecord(service) ? service : {}]));
  const compose: Compose = { file, services, builds: [], problems };
  const includes = isRecord(document) && Boolean(document.include);
  if (problems.length === 0 && listed.length === 0 && !includes) problems.push(`${file} defines no services.`);
  for (const [name, service] of Object.entries(services)) {
    const report = (problem: string): number => problems.push(`${file}: the service ${oneLine(name, 60)} ${problem}.`);
    // A provider is a program that Compose hands the service to, so it has no image.
    if (service.provider !== undefined && !(isRecord(service.provider) && service.provider.type)) report('has a provider with no type');
    if (!(service.image ?? service.build ?? service.extends ?? service.provider)) report('has neither image nor build');
    for (const needed of includes ? [] : dependenciesOf(service))
      if (!Object.hasOwn(services, needed)) report(`depends on ${oneLine(needed, 60)}, which is not defined`);
    const build = service.build === undefined ? undefined : buildOf(file, name, service.build, values);
    if (build && !view.has(build.context)) report(`has the build context ${oneLine(build.context, 80)}, which does not exist`);
    else if (build && !view.has(build.dockerfile)) report(`is built from ${oneLine(build.dockerfile, 80)}, which does not exist`);
    else if (build) compose.builds.push(build);
  }
  return compose;
}

export function dependenciesOf({ depends_on: needed }: Service): string[] {
  if (Array.isArray(needed)) return needed.map(String);
  return isRecord(needed) ? Object.keys(needed).filter((name) => !(isRecord(needed[name]) && needed[name].required === false)) : [];
}

/** The context is relative to the compose file, and the Dockerfile to the context. Undefined unless both are in the project. */
function buildOf(file: string, service: string, build: unknown, values: Map<string, string>): Build | undefined {
  const options = isRecord(build) ? build : { context: build };
  const context = resolveFrom(path.posix.dirname(file), interpolate(options.context ?? '.', values));
  const dockerfile = context && resolveFrom(context, interpolate(options.dockerfile ?? 'Dockerfile', values));
  return context && dockerfile && !options.dockerfile_inline ? { dockerfile, context, service, options } : undefined;
}

/** Fills in `$NAME`, `${NAME}` and `${NAME:-default}`. A variable with no value stays as it is written. */
export function interpolate(value: unknown, values: Map<string, string>): string {
  return String(value).replace(
    /\$\$|\$(\w+)|\$\{(\w+)(?::?-([^{}]*)|:?\?[^{}]*)?\}/g,
    (written, bare?: string, braced?: string, fallback?: string) =>
      written === '$$' ? '$' : values.get(bare ?? braced ?? '') || (fallback ?? written),
  );
}

/** Compose takes such settings as a mapping, or as a list of `NAME=value`. */
export function pairsOf(setting: unknown): string[] {
  if (Array.isArray(setting)) return setting.map(String);
  return Object.entries(isRecord(setting) ? setting : {}).map(([name, value]) => (value === null ? name : `${name}=${String(value)}`));
}
