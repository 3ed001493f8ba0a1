// Generated from scripts/cli/brief/command.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { MAX_ANSWER_BYTES, recordAnswer } from "../../agents/briefs/record.js";
import { forgetDispatch } from "../../agents/briefs/running.js";
import { dispatchText, isAnswered, readBrief, readBriefText } from "../../agents/briefs/store.js";
import { action } from "../../shared/command.js";
import { Refusal } from "../../shared/errors.js";
import { decodeText, readText } from "../../shared/text-file.js";
import { projectRoot } from "../../shared/workspace.js";
export const command = action({
  summary: "Print an agent's brief, or record its answer where hooks are off. --stopped frees it to be sent again",
  usage: "ID [--record FILE|- | --stopped]",
  options: { record: { type: "string" }, stopped: { type: "boolean" } },
  positionals: [1, 1],
  preApproved: ({ options }) => options.record === void 0,
  run({ positionals: [id = ""], options, cwd }) {
    const root = projectRoot(cwd);
    const { agent, label } = readBrief(root, id);
    if (options.record !== void 0) return record(root, id, readMessage(options.record, cwd));
    if (options.stopped) {
      if (isAnswered(root, id)) throw new Refusal(`Brief ${id} has its answer. Ask \`ring\` for the next step.`);
      forgetDispatch(root, id);
      return { text: dispatchText(root, [{ id, agent, label }]), json: { id, stopped: true } };
    }
    const text = readBriefText(root, id);
    return { text, json: { id, agent, label, text } };
  }
});
function readMessage(file, cwd) {
  if (file === "-") return decodeText(fs.readFileSync(0), "standard input");
  return readText(path.resolve(cwd, file), { label: file, maxBytes: MAX_ANSWER_BYTES });
}
function record(root, id, message) {
  const recording = recordAnswer(root, id, message, { relayed: true });
  if (recording.outcome === "malformed") throw new Refusal(`Not recorded: ${recording.problems.join("; ")}. Send this back to the agent.`);
  if (recording.outcome === "already-answered") throw new Refusal(`Brief ${id} already has an answer, and only the first answer counts.`);
  return { text: `Recorded the answer to ${id}, marked as relayed.`, json: { id, recorded: true, relayed: true } };
}
