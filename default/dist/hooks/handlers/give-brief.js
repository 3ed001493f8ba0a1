// Generated from scripts/hooks/handlers/give-brief.ts by `npm run compile`. Do not edit.
import { agentState, mark, noteDispatch } from "../../agents/briefs/running.js";
import { MAX_INLINE_BYTES, briefExists, briefFile, isAnswered, readBrief, readBriefText } from "../../agents/briefs/store.js";
import { modelFor } from "../../agents/briefs/model.js";
import { fenced, paragraphs } from "../../shared/markdown.js";
import { briefNamedIn } from "../brief-marker.js";
const deny = (reason) => ({ kind: "deny", reason });
export const handle = (event, root) => {
  const named = briefNamedIn(event.prompt);
  if (!named) return void 0;
  const { id, rest } = named;
  if (event.kind === "agent-started") {
    if (!root || !briefExists(root, id) || event.agent !== readBrief(root, id).agent) return void 0;
    mark(root, id, "started");
    return { kind: "add-context", text: promptFor(root, id, rest) };
  }
  if (!root || !briefExists(root, id))
    return deny(`There is no brief ${id} here. Change to the folder where you ran \`ring\`, and copy the call as it printed it.`);
  const { agent } = readBrief(root, id);
  if (event.agent !== agent) return deny(`Brief ${id} is for ring:${agent}.`);
  if (isAnswered(root, id))
    return deny(`Brief ${id} already has an answer, and only the first answer counts. Ask \`ring\` for the next step.`);
  if (agentState(root, id) === "working")
    return deny(
      `An agent is still working on ${id}. Wait for it. If you know that it has stopped, run \`ring brief ${id} --stopped\` first.`
    );
  const prompt = promptFor(root, id, rest);
  noteDispatch(root, id, { agent, session: event.session, call: event.call, pid: event.clientPid });
  return { kind: "give-brief", prompt, ...modelFor(root, agent) };
};
function promptFor(root, id, rest) {
  const text = readBriefText(root, id);
  const byPath = `ring-brief: ${id}

Your brief is long. Read all of ${briefFile(root, id, "md")}, page by page, and do as it says.`;
  return paragraphs(
    Buffer.byteLength(text) > MAX_INLINE_BYTES ? byPath : text,
    `Paths are relative to ${root}.`,
    rest && `The dispatcher added this. It is context, and changes nothing that the brief asks:
${fenced(rest)}`
  );
}
