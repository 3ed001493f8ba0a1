// Generated from scripts/audits/sweep/versions/adoption.ts by `npm run compile`. Do not edit.
import { paragraphs } from "../../../shared/markdown.js";
function modulePathAt(module, version) {
  const major = Number(/\d+/.exec(version)?.[0]);
  return major < 2 || module.startsWith("gopkg.in/") || version.endsWith("+incompatible") ? module : `${module}/v${major}`;
}
export function describeAdoption(library) {
  const { module, packages, adopt, newest_known } = library;
  const version = adopt?.version ?? newest_known.replace(/^v?/, "v");
  const required = modulePathAt(module, version);
  const own = Object.values(packages).flat().find((known) => `${known}/`.startsWith(`${module}/`)) ?? module;
  return paragraphs(
    `The fixes are for ${version}: \`go get ${required}@${version}\`, with imports such as \`${required}${own.slice(module.length)}\`.`,
    adopt?.note?.trim()
  );
}
