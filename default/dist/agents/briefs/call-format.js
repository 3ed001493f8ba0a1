// Generated from scripts/agents/briefs/call-format.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { currentCaller } from "../../shared/caller.js";
import { installedPlugins } from "../../shared/installed-plugins.js";
import { isFile } from "../../shared/is-file.js";
const CLAUDE_CODE = {
  tool: "Agent",
  argumentsOf: (call) => call,
  wait: "End your turn and wait: you are told as each agent finishes."
};
const OTHERS = {
  copilot: {
    tool: "task",
    argumentsOf({ subagent_type, description, prompt }) {
      const name = subagent_type.replace("ring:", "");
      const plugin = installedPlugins().find(({ dir }) => isFile(path.join(dir, "agents", `${name}.md`)));
      return { agent_type: `${plugin?.entry ?? "ring-dev-team"}:${name}`, name, description, prompt, mode: "sync" };
    }
  },
  opencode: { tool: "task", argumentsOf: ({ subagent_type, description, prompt }) => ({ subagent_type, description, prompt }) },
  codex: {
    tool: "spawn_agent",
    // A hook cannot read the message, so the task's name carries the brief's id. Codex refuses a name that was used before.
    argumentsOf: ({ subagent_type, prompt }, id) => ({
      agent_type: subagent_type,
      task_name: `${id.replaceAll("-", "_")}__${Date.now().toString(36)}`,
      message: prompt,
      fork_turns: "none"
    }),
    after: "Leave out a field that your tool lacks. Call wait_agent until all have finished; start any that did not fit as others finish.",
    wait: "Call wait_agent until they have finished."
  }
};
export function callFormat() {
  return { ...CLAUDE_CODE, ...OTHERS[currentCaller()?.client ?? ""] };
}
