// Generated from scripts/workflows/cycle/feedback/run.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
const fs = requireBuiltin("node:fs");
import path from "node:path";
import { writeAtomic } from "../../../shared/atomic-file.js";
import { createBrief, dispatchesFor, dispatchText, findBrief, readAnswer } from "../../../agents/briefs/store.js";
import { Refusal } from "../../../shared/errors.js";
import { bullets, fenced, paragraphs, plain } from "../../../shared/markdown.js";
import { s } from "../../../shared/schema.js";
import { projectRoot } from "../../../shared/workspace.js";
import { taskText, userContext } from "../brief-text.js";
import { noCycle } from "../session.js";
import { STEPS, stepName } from "../state.js";
import { STATE_FILES, evidenceDir, loadCycle } from "../store.js";
import { testCaveats } from "../test-checks-text.js";
import { scoreLine, scoreOf } from "./score.js";
const MOST_UNITS_STUDIED = 12;
const lessonsSchema = s.object({
  lessons: s.array(
    s.object({ cause: s.text(), evidence: s.text(), where: s.enum(["project_rules", "tasks", "config", "ring"]), change: s.text() }),
    { maxItems: 5 }
  )
});
export function feedbackOnCycle(cwd, { lessons: wantsLessons }) {
  const root = projectRoot(cwd);
  const cycle = loadCycle(root);
  if (!cycle) throw noCycle("cycle");
  const done = cycle.units.filter(({ status }) => status === "done");
  if (done.length === 0) throw new Refusal("No unit is done yet, so there is nothing to score.");
  const tasks = cycle.tasks.map(({ id }) => ({ id, units: done.filter(({ task }) => task === id) })).filter(({ units }) => units.length > 0);
  const overall = scoreOf(done);
  const brief = wantsLessons && overall.deductions.length > 0 ? lessonsBrief(root, cycle, done) : void 0;
  const lessons = brief && readAnswer(root, brief.id, lessonsSchema)?.value.lessons;
  const json = { ...overall, tasks: tasks.map(({ id, units }) => ({ id, ...scoreOf(units) })), lessons };
  if (brief && !lessons)
    return {
      text: `${dispatchText(root, [brief])}
Then run this same command again.`,
      json: { ...json, dispatch: dispatchesFor(root, [brief]) }
    };
  const scores = [...tasks.map(({ id, units }) => scoreLine(id, units)), `The cycle scores ${overall.score} of 100.`];
  const advice = lessons?.map(
    ({ cause, evidence, where, change }) => `${plain(cause)} (${plain(evidence)}) Change in ${where.replace("_", " ")}: ${plain(change)}`
  );
  const file = `${path.posix.dirname(STATE_FILES[cycle.kind])}/feedback/${cycle.id}.md`;
  if (advice)
    writeAtomic(
      path.join(root, file),
      `${paragraphs(`# Feedback on cycle ${cycle.id}`, bullets(scores), "## Lessons", bullets(advice) || "None.")}
`
    );
  const closing = advice ? [bullets(advice), `Saved in ${file}.`] : [overall.deductions.length > 0 ? "--lessons traces the lost points to their causes." : "No point was lost."];
  return { text: [...scores, ...closing].filter(Boolean).join("\n"), json };
}
function lessonsBrief(root, cycle, done) {
  const pointer = path.join(evidenceDir(root, cycle), `lessons-${done.length}`);
  const known = fs.existsSync(pointer) && findBrief(root, fs.readFileSync(pointer, "utf8"));
  if (known) return known;
  const worst = done.map((unit) => ({ unit, ...scoreOf([unit]) })).filter(({ score }) => score < 100).sort((a, b) => a.score - b.score);
  const brief = createBrief(root, {
    agent: "prompt-quality-reviewer",
    label: "Lessons from the cycle",
    body: paragraphs(
      "# Why did this cycle lose points?",
      "Below is what Ring recorded of the units that lost most. Find the causes that will recur, and for each the smallest change of wording that prevents it. `where` is project_rules (docs/PROJECT_RULES.md), tasks (how tasks are written), config (.ring/config.json) or ring (its own briefs and agents). Edit nothing.",
      userContext(cycle.prompt),
      ...worst.slice(0, MOST_UNITS_STUDIED).map(({ unit }) => `## ${unit.id}

${fenced(historyOf(unit))}`)
    ),
    answerSchema: lessonsSchema,
    answerExample: {
      lessons: [{ cause: "\u2026", evidence: "Unit and gate.", where: "project_rules", change: "The exact words to add or replace." }]
    }
  });
  writeAtomic(pointer, brief.id);
  return brief;
}
function historyOf(unit) {
  return paragraphs(
    taskText(unit),
    bullets(
      STEPS.flatMap(
        (step) => unit.steps[step]?.failures.map(({ problems }) => `Refused at ${stepName(step, unit)}: ${problems.join(" ")}`) ?? []
      )
    ),
    bullets(
      (unit.findings ?? []).map(({ severity, file, line, title, fate }) => `Finding (${severity}, ${fate}) at ${file}:${line}: ${title}`)
    ),
    bullets(testCaveats(unit)),
    bullets(unit.notes.map(({ kind, text }) => `The user's ${kind}: ${text}`)),
    `What the agents were told:
${bullets(unit.briefs.map(({ id, label }) => `${label}: .ring/briefs/${id}.md`))}`
  );
}
