// A throwaway copy of the compose stack for one service. It shares no port, volume, name or setting with the user's own.
import path from 'node:path';
import { isRecord } from '../../../../shared/validate.js';
import { dependenciesOf, interpolate, type Service } from './compose.js';
import type { Containers } from './containers.js';
import { resolveFrom } from './project-view.js';

const KEPT = 'image build command entrypoint environment healthcheck user working_dir tmpfs init platform hostname read_only'.split(' ');

export interface TrialStack {
  service: string;
  services: Record<string, Service>;
  /** What its relative paths start from. */
  folder: string;
  example?: string;
  port?: string;
  hasHealthCheck: boolean;
}

/** The stack, or why it is not safe to start. */
export function trialStack(
  root: string,
  { compose, example, values }: Containers,
  image: NonNullable<Containers['image']>,
): TrialStack | string {
  const { service = 'app' } = image;
  const folder = image.service && compose ? path.posix.dirname(compose.file) : '.';
  const exampleFile = example && path.join(root, example);
  const alone = { build: { context: image.context, dockerfile: path.posix.relative(image.context, image.dockerfile) }, env_file: true };
  const originals: Record<string, Service> = image.service && compose ? compose.services : { app: alone };
  const services: Record<string, Service> = {};
  const needed = new Set([service]);
  for (const name of needed) {
    const original = originals[name];
    if (!original || original.extends) return `the service ${name} is defined in another file`;
    if (original.provider) return `it needs ${name}, whose provider may create resources outside Docker`;
    const dependencies = dependenciesOf(original);
    for (const dependency of dependencies) needed.add(dependency);
    const { depends_on: conditions } = original;
    services[name] = {
      // With an `image` too, the build would take over the user's tag.
      ...Object.fromEntries(Object.entries(original).filter(([key]) => KEPT.includes(key) && !(key === 'image' && original.build))),
      depends_on: isRecord(conditions) ? Object.fromEntries(dependencies.map((other) => [other, conditions[other]])) : dependencies,
      volumes: (Array.isArray(original.volumes) ? original.volumes : []).flatMap((volume) => readOnlyMount(folder, volume)),
      env_file: original.env_file && exampleFile ? [exampleFile] : [],
    };
  }
  const { healthcheck, ports } = originals[service] ?? {};
  const [published] = Array.isArray(ports) ? (ports as unknown[]) : [];
  const isDisabled = isRecord(healthcheck) && (healthcheck.disable === true || String(healthcheck.test) === 'NONE');
  return {
    service,
    services,
    folder: path.join(root, folder),
    example: exampleFile,
    port: /(\d+)(\/tcp)?$/.exec(interpolate(isRecord(published) ? published.target : (published ?? ''), values))?.[1] ?? image.port,
    hasHealthCheck: !isDisabled && (image.hasHealthCheck || (isRecord(healthcheck) && healthcheck.test !== undefined)),
  };
}

/** Only set-up files are mounted. A data folder is the user's, and mounted source would hide what the image lacks. */
function readOnlyMount(folder: string, volume: unknown): string[] {
  const [source = '', target = ''] = isRecord(volume) ? [String(volume.source), String(volume.target)] : String(volume).split(':');
  const isSetUp = /^\/(docker-entrypoint|etc\/)|migrat/.test(target) || /\.(sql|conf|cnf|ya?ml|json|toml|ini|sh)$/.test(source);
  return source.startsWith('.') && resolveFrom(folder, source) !== undefined && isSetUp ? [`${source}:${target}:ro`] : [];
}
