// Generated from scripts/cli/setup/clients.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import os from "node:os";
import path from "node:path";
const { pathToFileURL } = requireBuiltin("node:url");
import { agentDefinitions } from "../../agents/definitions.js";
import { joinWords } from "../../shared/command-line.js";
import { pluginRoot } from "../../shared/install.js";
import { installedPlugins } from "../../shared/installed-plugins.js";
export const MARK = "Written by `ring setup`, which may replace or remove it.";
const home = (...parts) => path.join(os.homedir(), ...parts);
const pluginDirs = () => installedPlugins().map(({ dir }) => dir);
export const CLIENTS = {
  copilot: {
    title: "Copilot CLI",
    tested: "1.0.102",
    needs: () => [
      "Install with `copilot plugin marketplace add` and `copilot plugin install ring-default@ring`, and likewise ring-dev-team and ring-pm-team.",
      `Copilot asks before it runs or reads a file outside the project. To allow Ring's, start it with \`${joinWords(pluginDirs().flatMap((dir) => ["--add-dir", dir]))}\`.`
    ]
  },
  opencode: {
    title: "OpenCode",
    tested: "1.19.5",
    files: {
      userFolder: () => path.join(process.env.XDG_CONFIG_HOME || home(".config"), "opencode", "plugins"),
      projectFolder: ".opencode/plugins",
      contents() {
        const adapter = pathToFileURL(path.join(pluginRoot, "dist", "hooks", "clients", "opencode.js")).href;
        return { "ring.js": `// ${MARK}
export { RingPlugin } from ${JSON.stringify(adapter)};
` };
      }
    },
    needs: () => [
      `OpenCode loads Ring from ${path.dirname(pluginRoot)}. If you move that folder, run the set-up again.`,
      "It asks before a skill reads one of Ring's files outside the skill's own folder. Its `external_directory` permission can allow that."
    ]
  },
  codex: {
    title: "Codex",
    tested: "0.177.3",
    files: {
      userFolder: () => path.join(process.env.CODEX_HOME || home(".codex"), "agents"),
      projectFolder: ".codex/agents",
      contents: () => Object.fromEntries(
        agentDefinitions().map(({ name, description, instructions }) => {
          const fields = Object.entries({ name: `ring:${name}`, description, developer_instructions: instructions });
          return [
            `ring-${name}.toml`,
            [`# ${MARK}`, ...fields.map(([key, value]) => `${key} = ${JSON.stringify(value)}`), ""].join("\n")
          ];
        })
      )
    },
    needs: () => [
      "Skills and hooks come from `codex plugin marketplace add` and `codex plugin add ring-default@ring`, and likewise ring-dev-team and ring-pm-team.",
      "Codex skips hooks that you have not trusted. Read and trust Ring's in /hooks: without them no answer or approval is recorded.",
      "Its sandbox stops Node from starting git and your tests. `-s workspace-write -c sandbox_workspace_write.network_access=true` allows that, and gives every command the network.",
      "Its sandbox keeps .git read-only. `--add-dir .git` lets Ring commit, and lets every command write there. Or run `ring cycle approve` in your own terminal."
    ]
  }
};
