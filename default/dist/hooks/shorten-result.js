// Generated from scripts/hooks/shorten-result.ts by `npm run compile`. Do not edit.
import { isAnswered } from "../agents/briefs/store.js";
import { isRecord } from "../shared/validate.js";
import { briefNamedIn } from "./brief-marker.js";
export const handle = ({ tool_input: input, tool_response: response }, root) => {
  const id = briefNamedIn(input?.prompt)?.id;
  if (!root || !id || !isAnswered(root, id) || !isRecord(response) || !Array.isArray(response.content)) return void 0;
  const content = [{ type: "text", text: "Ring has recorded this answer." }];
  return { hookSpecificOutput: { hookEventName: "PostToolUse", updatedToolOutput: { ...response, content } } };
};
