// Generated from scripts/hooks/handlers/track-agents.ts by `npm run compile`. Do not edit.
import { dispatches, hasMark, mark } from "../../agents/briefs/running.js";
import { isAnswered } from "../../agents/briefs/store.js";
import { RECORDED, briefNamedIn } from "../brief-marker.js";
export const handle = (event, root) => {
  if (!root) return void 0;
  if (event.kind === "dispatch-returned") {
    const id = briefNamedIn(event.prompt)?.id;
    if (id && isAnswered(root, id)) return { kind: "replace-answer", text: RECORDED };
    if (id) mark(root, id, event.inBackground ? "background" : "stopped");
    return id && event.inBackground ? { kind: "hide-transcript" } : void 0;
  }
  for (const { id, agent, call } of dispatches(root).filter(({ session }) => session === event.session)) {
    if (event.kind === "agent-started" && agent === event.agent) mark(root, id, "started");
    if (event.kind === "agents-ended" && call && event.calls.includes(call)) mark(root, id, "stopped");
    if (event.kind === "user-message" && !hasMark(root, id, "background")) mark(root, id, "stopped");
  }
  return void 0;
};
