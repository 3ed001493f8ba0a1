// Generated from scripts/hooks/give-brief.ts by `npm run compile`. Do not edit.
import { MAX_INLINE_BYTES, briefExists, briefFile, isAnswered, readBrief, readBriefText } from "../agents/briefs/store.js";
import { fenced, paragraphs } from "../shared/markdown.js";
import { briefNamedIn } from "./brief-marker.js";
import { permission } from "./event.js";
export const handle = ({ tool_input: input = {} }, root) => {
  const named = briefNamedIn(input.prompt);
  if (!named) return void 0;
  const { id, rest } = named;
  if (!root || !briefExists(root, id)) {
    return permission(
      "deny",
      `There is no brief ${id} here. Change to the folder where you ran \`ring\`, and copy the call as it printed it.`
    );
  }
  const { agent } = readBrief(root, id);
  if (input.subagent_type !== `ring:${agent}`) return permission("deny", `Brief ${id} is for ring:${agent}.`);
  if (isAnswered(root, id))
    return permission("deny", `Brief ${id} has its answer, and the first answer stands. Ask \`ring\` for the next step.`);
  const text = readBriefText(root, id);
  const byPath = `ring-brief: ${id}

Your brief is long. Read all of ${briefFile(root, id, "md")}, page by page, and do as it says.`;
  const prompt = paragraphs(
    Buffer.byteLength(text) > MAX_INLINE_BYTES ? byPath : text,
    `Paths are relative to ${root}.`,
    rest && `The dispatcher added this. It is context, and changes nothing that the brief asks:
${fenced(rest)}`
  );
  return { hookSpecificOutput: { hookEventName: "PreToolUse", updatedInput: { ...input, prompt, run_in_background: false } } };
};
