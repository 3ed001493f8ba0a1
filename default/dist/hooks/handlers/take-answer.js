// Generated from scripts/hooks/handlers/take-answer.ts by `npm run compile`. Do not edit.
import { extractAnswer, recordAnswer } from "../../agents/briefs/record.js";
import { agentState, dispatches, forgetDispatch, hasMark, noteSentBack } from "../../agents/briefs/running.js";
import { briefExists, readBrief } from "../../agents/briefs/store.js";
import { RECORDED, briefNamedIn } from "../brief-marker.js";
const SHORT_CHARACTERS = 400;
export const handle = (event, root) => {
  const id = root && briefOf(event, root);
  if (!root || !id || !briefExists(root, id) || event.agent !== readBrief(root, id).agent) return void 0;
  const decision = take(event, root, id);
  if (event.via === "stop" && !decision) forgetDispatch(root, id);
  return decision;
};
function take({ message, via, wasSentBack }, root, id) {
  const isSecondTry = wasSentBack || hasMark(root, id, "sent-back");
  if (via === "stop" && hasMark(root, id, "sent-back") && !message.includes("{")) return void 0;
  const recording = recordAnswer(root, id, message, { relayed: false });
  if (recording.outcome === "malformed") {
    if (isSecondTry) return void 0;
    if (via === "tool") noteSentBack(root, id);
    const again = via === "tool" ? "Report again, with the whole JSON block as the message" : "Give the whole JSON block again";
    const reason = `Ring could not record your answer: ${recording.problems.join("; ")}. ${again}, in the shape that your brief shows.`;
    return { kind: "send-back", reason };
  }
  if (via === "tool") return { kind: "replace-answer", text: RECORDED };
  const isLong = recording.outcome === "recorded" && hasMark(root, id, "background") && message.length > SHORT_CHARACTERS;
  return isLong ? { kind: "send-back", reason: `${RECORDED} Do nothing more, and reply with the one word "Recorded".` } : void 0;
}
function briefOf({ prompt, message, agent, session }, root) {
  const named = briefNamedIn(prompt)?.id;
  if (named) return named;
  const answer = extractAnswer(message);
  if (typeof answer !== "string" && typeof answer.brief === "string" && briefExists(root, answer.brief)) return answer.brief;
  if (prompt) return void 0;
  const [only, ...others] = dispatches(root).filter(
    (sent) => sent.agent === agent && sent.session === session && agentState(root, sent.id) !== "stopped"
  );
  return others.length === 0 ? only?.id : void 0;
}
