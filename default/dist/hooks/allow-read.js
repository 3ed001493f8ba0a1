// Generated from scripts/hooks/allow-read.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { pluginRoot } from "../shared/install.js";
import { findProjectRoot, isInside } from "../shared/workspace.js";
import { permission } from "./event.js";
export const handle = ({ tool_input: input, cwd }) => {
  const file = fs.realpathSync(path.resolve(cwd, input?.file_path ?? ""));
  const root = findProjectRoot(cwd);
  const folders = [...pluginFolders(), ...root ? [path.join(fs.realpathSync(root), ".ring")] : []];
  return folders.some((folder) => isInside(folder, file)) ? permission("allow", "One of Ring's own files.") : void 0;
};
function pluginFolders() {
  const own = fs.realpathSync(pluginRoot);
  const parent = path.dirname(own);
  if (path.basename(parent) === "ring-default")
    return [own, ...["ring-dev-team", "ring-pm-team"].map((entry) => path.join(parent, "..", entry))];
  const isCheckout = fs.existsSync(path.join(parent, ".claude-plugin", "marketplace.json"));
  return [own, ...isCheckout ? ["dev-team", "pm-team"].map((folder) => path.join(parent, folder)) : []];
}
