// Generated from scripts/workflows/cycle/gates/operations/trial-stack.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isRecord } from "../../../../shared/validate.js";
import { dependenciesOf, interpolate } from "./compose.js";
import { resolveFrom } from "./project-view.js";
const KEPT = "image build command entrypoint environment healthcheck user working_dir tmpfs init platform hostname read_only".split(" ");
export function trialStack(root, { compose, example, values }, image) {
  const { service = "app" } = image;
  const folder = image.service && compose ? path.posix.dirname(compose.file) : ".";
  const exampleFile = example && path.join(root, example);
  const alone = { build: { context: image.context, dockerfile: path.posix.relative(image.context, image.dockerfile) }, env_file: true };
  const originals = image.service && compose ? compose.services : { app: alone };
  const services = {};
  const needed = /* @__PURE__ */ new Set([service]);
  for (const name of needed) {
    const original = originals[name];
    if (!original || original.extends) return `the service ${name} is defined in another file`;
    if (original.provider) return `it needs ${name}, whose provider may create resources outside Docker`;
    const dependencies = dependenciesOf(original);
    for (const dependency of dependencies) needed.add(dependency);
    const { depends_on: conditions } = original;
    services[name] = {
      // With an `image` too, the build would take over the user's tag.
      ...Object.fromEntries(Object.entries(original).filter(([key]) => KEPT.includes(key) && !(key === "image" && original.build))),
      depends_on: isRecord(conditions) ? Object.fromEntries(dependencies.map((other) => [other, conditions[other]])) : dependencies,
      volumes: (Array.isArray(original.volumes) ? original.volumes : []).flatMap((volume) => readOnlyMount(folder, volume)),
      env_file: original.env_file && exampleFile ? [exampleFile] : []
    };
  }
  const { healthcheck, ports } = originals[service] ?? {};
  const [published] = Array.isArray(ports) ? ports : [];
  const isDisabled = isRecord(healthcheck) && (healthcheck.disable === true || String(healthcheck.test) === "NONE");
  return {
    service,
    services,
    folder: path.join(root, folder),
    example: exampleFile,
    port: /(\d+)(\/tcp)?$/.exec(interpolate(isRecord(published) ? published.target : published ?? "", values))?.[1] ?? image.port,
    hasHealthCheck: !isDisabled && (image.hasHealthCheck || isRecord(healthcheck) && healthcheck.test !== void 0)
  };
}
function readOnlyMount(folder, volume) {
  const [source = "", target = ""] = isRecord(volume) ? [String(volume.source), String(volume.target)] : String(volume).split(":");
  const isSetUp = /^\/(docker-entrypoint|etc\/)|migrat/.test(target) || /\.(sql|conf|cnf|ya?ml|json|toml|ini|sh)$/.test(source);
  return source.startsWith(".") && resolveFrom(folder, source) !== void 0 && isSetUp ? [`${source}:${target}:ro`] : [];
}
