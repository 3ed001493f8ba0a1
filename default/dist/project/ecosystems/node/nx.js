// Generated from scripts/project/ecosystems/node/nx.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { ownersOf } from "../../packages.js";
import { nameIn } from "./manifest.js";
import { importsIn } from "./test-files.js";
const ALIAS = /"([^"]+)"\s*:\s*\[\s*"([^"]+)"/g;
export function nxNeeds(folder, all) {
  const top = folder.upwards().find((above) => above.has("nx.json"));
  if (!top || all.length === 1) return [];
  const aliases = [...top.text("tsconfig.base.json", "tsconfig.json").matchAll(ALIAS)];
  const placeOf = (specifier, file) => {
    if (specifier.startsWith(".")) return path.posix.join(folder.dir, file, "..", specifier);
    const target = aliases.find(([, alias = ""]) => alias.endsWith("*") ? specifier.startsWith(alias.slice(0, -1)) : specifier === alias);
    return target && path.posix.join(top.dir, target[2]?.replace("*", () => specifier.slice((target[1] ?? "").length - 1)) ?? "");
  };
  const imported = folder.files.filter((file) => /\.([cm]?[jt]sx?|vue|svelte)$/.test(file)).flatMap(
    (file) => importsIn(folder.text(file)).flatMap((specifier) => {
      const place = placeOf(specifier, file);
      return place === void 0 ? /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? [] : ownersOf(all, place).map(nxName);
    })
  );
  const implicit = /"implicitDependencies"\s*:\s*\[[^\]]*/.exec(folder.text("project.json", "package.json"))?.[0] ?? "";
  const listed = all.filter((other) => ["*", nxName(other), nameIn(other, "project.json")].some((name) => implicit.includes(`"${name}"`)));
  return [.../* @__PURE__ */ new Set([...imported, ...listed.map(nxName)])];
}
export function nxName(folder) {
  return nameIn(folder) ?? nameIn(folder, "project.json") ?? path.posix.basename(folder.dir);
}
