// Generated from scripts/shared/install.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
const twoUp = path.join(import.meta.dirname, "..", "..");
export const pluginRoot = import.meta.filename.endsWith(".ts") ? path.join(twoUp, "default") : twoUp;
export function pluginPackage() {
  return JSON.parse(fs.readFileSync(path.join(pluginRoot, "package.json"), "utf8"));
}
export function isOffline() {
  return !["", "0", "false"].includes(process.env.RING_OFFLINE ?? "");
}
export function offlineGoVariables() {
  return isOffline() ? { GOPROXY: "off", GOTOOLCHAIN: "local" } : {};
}
export function pluginFolders() {
  const own = fs.realpathSync.native(pluginRoot);
  const parent = path.dirname(own);
  const installed = [parent, own].find((dir) => path.basename(dir) === "ring-default");
  if (installed) return [own, ...["ring-dev-team", "ring-pm-team"].map((entry) => path.join(installed, "..", entry))];
  const isCheckout = fs.existsSync(path.join(parent, ".claude-plugin", "marketplace.json"));
  return [own, ...isCheckout ? ["dev-team", "pm-team"].map((folder) => path.join(parent, folder)) : []];
}
