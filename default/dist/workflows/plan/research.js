// Generated from scripts/workflows/plan/research.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { createBrief, findBrief, readAnswer } from "../../agents/briefs/store.js";
import { isOffline } from "../../shared/install.js";
import { bullets, fenced, oneLine, paragraphs } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { isInside } from "../../shared/workspace.js";
import { readPending, updatePending } from "./pending.js";
const MAX_CITED_BYTES = 4 * 1024 * 1024;
export const OPEN_CONCLUSIONS = "{{What the findings mean for this feature}}";
const ANGLES = {
  repository: {
    agent: "repo-researcher",
    title: "This repository",
    ask: "Find what this repository already settles about the idea: the nearest existing feature, what can be reused, what must change, and how it is tested.",
    source: "src/orders/export.ts:42"
  },
  frameworks: {
    agent: "docs-researcher",
    title: "Frameworks",
    ask: "Your angle is the frameworks. Find what the libraries that this project uses, at the versions that it pins, provide or forbid for the idea.",
    source: "a URL that you opened, or path:line in an installed package"
  },
  "prior-art": {
    agent: "docs-researcher",
    title: "Prior art",
    ask: "Your angle is prior art. Find the standards that govern the idea, how established products do it, and what went wrong for them.",
    source: 'a URL that you opened, or "memory"'
  }
};
export const answerSchema = s.object({
  findings: s.array(s.object({ fact: s.text({ maxLength: 600 }), source: s.text({ maxLength: 500 }) }), { maxItems: 15 }),
  questions: s.array(s.text({ maxLength: 400 }), { maxItems: 5 })
});
export function advanceResearch(plan, giveUp) {
  const { root, record } = plan;
  const earlier = readPending(plan).research ?? {};
  const angles = Object.entries(ANGLES).map(([name, angle]) => {
    const offline = isOffline() && angle.agent === "docs-researcher";
    const body = paragraphs("## The idea", fenced(record.idea), angle.ask, offline && "This project works offline: use no web tool.");
    const answerExample = {
      findings: [{ fact: "One fact, and what follows from it for the idea", source: angle.source }],
      questions: ["What only the user can decide"]
    };
    const brief = findBrief(root, earlier[name]) ?? createBrief(root, { agent: angle.agent, label: `Research: ${name}`, body, answerSchema, answerExample });
    return { name, title: angle.title, brief, answer: readAnswer(root, brief.id, answerSchema)?.value };
  });
  const waiting = angles.filter(({ answer }) => !answer).map(({ brief }) => brief);
  if (waiting.length > 0 && !giveUp) {
    updatePending(plan, { research: Object.fromEntries(angles.map(({ name, brief }) => [name, brief.id])) });
    return waiting;
  }
  const questions = [...new Set(angles.flatMap(({ answer }) => answer?.questions ?? []))];
  const text = paragraphs(
    `# Research: ${plan.name}`,
    "## Conclusions",
    OPEN_CONCLUSIONS,
    ...angles.flatMap(({ title, answer }) => [
      `## ${title}`,
      answer ? findingsText(root, answer) : "Not researched: the agent gave no answer."
    ]),
    "## Questions for the user",
    questions.length > 0 ? bullets(questions.map(inert)) : "None."
  );
  writeAtomic(path.join(plan.dir, "research.md"), `${text}
`);
  updatePending(plan, { research: void 0 });
  return [];
}
function inert(text) {
  return oneLine(text).replace(/(`[^`]+`)|[<[`]|^[#~>]/g, (character, code) => code ?? `\\${character}`);
}
function findingsText(root, { findings }) {
  const rows = findings.map(({ fact, source }) => `${inert(fact)} (\`${oneLine(source).replaceAll("`", "")}\`${doubtAbout(root, source)})`);
  return rows.length > 0 ? bullets(rows) : "Nothing is relevant to the idea.";
}
function doubtAbout(root, source) {
  if (/^https?:\/\//.test(source)) return "";
  const [, name = "", line = "0"] = /^`?(.*?)(?::(\d+)(?:[-–,]\d+)*)?`?$/.exec(oneLine(source)) ?? [];
  const file = path.resolve(root, name);
  const stats = (isInside(root, file) || path.isAbsolute(name)) && fs.existsSync(file) ? fs.statSync(file) : void 0;
  if (!stats) return /^[^\s]*[./][^\s]*$/.test(name) ? ", **unverified: no such file**" : ", **unverified**";
  const isShorter = stats.isFile() && stats.size <= MAX_CITED_BYTES && fs.readFileSync(file, "latin1").trimEnd().split("\n").length < Number(line);
  return isShorter ? ", **unverified: no such line**" : "";
}
