// Generated from scripts/hooks/handlers/locate-ring.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { foldersWith } from "../../shared/commands.js";
import { pluginRoot } from "../../shared/install.js";
import { withProgramPath } from "../shell-calls.js";
export const handle = ({ command: line, shell }) => {
  const command = withProgramPath(line, path.join(pluginRoot, "bin", "ring"), foldersWith("command"), shell);
  return command === line ? void 0 : { kind: "rewrite-command", command };
};
