// Generated from scripts/workflows/review/replies.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import { readAnswer } from "../../agents/briefs/store.js";
import { answerSchema } from "./answer.js";
import { reviewFile } from "./store.js";
export function secondAskingFile(root, id, brief) {
  return reviewFile(root, id, "asked-again", brief);
}
export function briefsOf(root, id, { briefs }) {
  return briefs.flatMap((brief) => {
    const file = secondAskingFile(root, id, brief);
    return fs.existsSync(file) ? [brief, fs.readFileSync(file, "utf8")] : [brief];
  });
}
export function repliesOf(root, id, { seats }) {
  const replies = seats.flatMap(
    (seat) => briefsOf(root, id, seat).flatMap((brief) => {
      const answer = readAnswer(root, brief, answerSchema);
      const asked = brief === seat.briefs[0] ? seat.asked : [];
      return answer ? [{ ...answer, reviewer: seat.name, brief, asked, isSecondAsking: !seat.briefs.includes(brief) }] : [];
    })
  );
  return replies.sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
}
