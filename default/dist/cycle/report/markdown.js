// Generated from scripts/cycle/report/markdown.ts by `npm run compile`. Do not edit.
import { bullets, count, paragraphs, plain } from "../../shared/markdown.js";
import { stepName } from "../state.js";
export function markdownReport({ id, status, source, score, prompt, units, events }) {
  const begun = units.filter((unit) => unit.status !== "pending");
  return paragraphs(
    `# Cycle ${id}: ${status.replace("_", " ")}`,
    `From ${plain(source ?? "")}.${score === void 0 ? "" : ` Score: ${score} of 100.`}${prompt ? ` Context: ${plain(prompt)}` : ""}`,
    ...begun.map(unitSection),
    begun.length < units.length && `${count(units.length - begun.length, "unit")} not begun.`,
    events.length > 0 && `## Events

${bullets(events.map(({ text }) => plain(text)))}`
  );
}
function unitSection({ id, title, commit, steps, criteria, caveats }) {
  const proofs = criteria.map(({ id: criterion, text, requirements, tests, inspected }) => {
    const proof = tests?.join("; ") ?? (inspected ? `no test; seen at ${inspected}` : "not proven yet");
    return plain(`${criterion}${requirements.length > 0 ? ` (${requirements.join(", ")})` : ""} ${text} \u2190 ${proof}`);
  });
  return paragraphs(
    `## ${id} ${plain(title)}${commit ? ` (${commit.slice(0, 10)})` : ""}`,
    bullets([...steps.filter((step) => step.status !== "not_reached").map(stepLine), ...proofs, ...caveats.map(plain)])
  );
}
function stepLine({ step, status, summary, failures }) {
  const attempts = failures.length > 0 ? ` (${count(failures.length, "failed attempt")})` : "";
  return `${stepName(step)}: ${status === "open" ? "not passed yet" : status.replace("_", " ")}${attempts}${summary ? `; ${plain(summary)}` : ""}`;
}
