// Generated from scripts/hooks/handlers/announce-debug.ts by `npm run compile`. Do not edit.
import { oneLine } from "../../shared/markdown.js";
import { readSession } from "../../workflows/debug/session.js";
export const handle = (_, root) => {
  const symptom = root && readSession(root)?.symptom;
  if (!symptom) return void 0;
  const text = `A failure is being debugged in this project: ${JSON.stringify(oneLine(symptom, 120))}. Before you go on with it, run \`ring debug status\` for the reproduction and the hypotheses tried.`;
  return { kind: "add-context", text };
};
