// Generated from scripts/workflows/cycle/assign.ts by `npm run compile`. Do not edit.
import { createBrief } from "../../agents/briefs/store.js";
import { joinWords } from "../../shared/command-line.js";
import { bullets, fenced, paragraphs, shortList } from "../../shared/markdown.js";
import { s } from "../../shared/schema.js";
import { listProjectFiles } from "../../git/git.js";
import { diffText, emptyTree } from "../../git/tree.js";
import { standardsFor } from "../../standards/api.js";
import { blockedSchema, engineerSchema, sreSchema, summarySchema, testClaimsSchema } from "./answers.js";
import {
  STANDARDS_GUIDE,
  STEP_TEXT,
  WHOLE_PROJECT,
  WORKING_RULES,
  claimsGuide,
  taskInPlan,
  taskText,
  userContext,
  waiversText
} from "./brief-text.js";
import { engineerFor } from "../../project/engineer.js";
import { engineerOf, extensionOf, packagesToTest } from "../../project/packages.js";
import { packagesOf } from "./settings.js";
import { browserName, hasRedPhase, now, stepName } from "./state.js";
const MAX_DIFF_CHARACTERS = 3e4;
const ABOUT_TENANCY = /\bTENANT-[A-Z]|[Mm]ulti.?tenan|[Tt]enant_?[Ii][Dd]\b|several tenants/;
const SPECIALISTS = { devops: "devops-engineer", sre: "sre", qa: "qa-analyst" };
export function assign(context, { step, role, problems, detail }) {
  const { root, cycle, unit } = context;
  const changed = context.changes().map(({ path }) => path);
  const touched = [...unit.files, ...changed, ...pathsNamedIn(context)];
  const packages = packagesOf(cycle.settings);
  const sources = touched.filter((file) => packages.some(({ extensions }) => extensions?.includes(extensionOf(file))));
  const agent = SPECIALISTS[role] ?? unit.agent ?? engineerOf(packages, sources) ?? engineerFor(unit.files) ?? cycle.settings.engineer;
  const files = role === "devops" ? [] : touched;
  const standards = standardsFor(root, context.standardsDir, agent, files, {
    serviceType: cycle.settings.service_type,
    focus: focusOf(context, role, problems),
    // The task that brings tenants in starts from code that has none.
    assume: ABOUT_TENANCY.test(taskText(unit)) ? ["multi-tenant"] : []
  });
  const { instructions, schema, example } = assignmentFor(
    context,
    role,
    standards.sections.map(({ id: id2 }) => id2)
  );
  const commands = cycle.settings.tests ? testCommands(packagesToTest(packages, touched)) : [];
  const isWholeProject = cycle.kind === "gate" && unit.criteria.length === 0 && context.base === emptyTree(root);
  const body = paragraphs(
    `# ${unit.id}, ${stepName(step, unit)}`,
    instructions,
    isWholeProject ? WHOLE_PROJECT : `## The task

${fenced(taskInPlan(cycle, unit))}`,
    userContext(cycle.prompt),
    role === "engineer" && waiversText(cycle),
    unit.notes.length > 0 && `## What the user has said about this unit

${fenced(bullets(unit.notes.map(({ text }) => text)))}`,
    problems.length > 0 && paragraphs("## Why the gate failed", fenced(bullets(problems)), detail),
    changed.length > 0 && !isWholeProject && changeSoFar(context, role, changed),
    role !== "sre" && paragraphs("## Rules", role !== "devops" && commands.length > 0 && `The tests run with ${shortList(commands, 4)}.`, WORKING_RULES),
    standards.block
  );
  const answerSchema = role === "sre" ? schema : s.anyOf([schema, blockedSchema]);
  const { id, label } = createBrief(root, {
    agent,
    label: `${unit.id} ${browserName(step, unit) ?? step}`,
    body,
    answerSchema,
    answerExample: example
  });
  unit.briefs.push({ id, agent, label, role, tree: context.tree, at: now() });
  cycle.pending = { step, role, problems, detail, briefs: [{ id, agent, label }] };
}
function pathsNamedIn(context) {
  const names = context.changes().length > 0 ? null : taskText(context.unit).match(/\w[\w./-]*\.[a-z]\w*/gi);
  const files = names ? listProjectFiles(context.root) : [];
  return [...new Set(names)].flatMap((name) => {
    const found = files.filter((file) => `/${file}`.endsWith(`/${name}`));
    return found.length === 1 ? found : found.filter((file) => file === name);
  });
}
function testCommands(packages) {
  return packages.map(({ dir, tests }) => `\`${joinWords(tests?.command ?? [])}\`${dir === "." ? "" : ` in ${dir}`}`);
}
function focusOf({ root, base, tree, cycle, unit }, role, problems) {
  const isSmall = cycle.kind === "quick" || unit.type === "fix" && unit.criteria.length === 1;
  if (role !== "red" && (role !== "engineer" || !isSmall)) return void 0;
  const diff = diffText(root, base, tree, { context: 0 }).slice(0, MAX_DIFF_CHARACTERS);
  const added = diff.split("\n").filter((line) => /^\+(?!\+\+)/.test(line) && !/\b(import|require)\b|\bt\.(Error|Fatal)/.test(line));
  return {
    text: [taskText(unit), ...problems, ...unit.notes.map(({ text }) => text), ...added].join("\n"),
    testsOnly: role === "red",
    isSmall
  };
}
function assignmentFor({ unit, cycle }, role, sections) {
  const summary = "One sentence on what changed and why, fit for a commit message.";
  const claims = {
    summary,
    criteria: Object.fromEntries(unit.criteria.map(({ id }) => [id, ["the test that proves it"]])),
    removed_tests: [],
    changed_tests: []
  };
  const guide = claimsGuide(cycle.settings.coverage_threshold, !hasRedPhase(unit));
  const isQuick = cycle.kind === "quick";
  if (role === "red" || role === "devops")
    return { instructions: STEP_TEXT[role === "devops" && isQuick ? "devopsQuick" : role], schema: summarySchema, example: { summary } };
  if (role === "qa") return { instructions: paragraphs(STEP_TEXT.qa, guide), schema: testClaimsSchema, example: claims };
  if (role === "sre") {
    const place = { file: "path/to/file", line: 12, quote: "the line of code" };
    const check = { status: "pass|fail|not_applicable", note: "Why.", evidence: [place] };
    const example = {
      verdict: "PASS|FAIL",
      structured_logs: check,
      trace_propagation: check,
      operations: [{ ...place, instrumented: true }]
    };
    return {
      instructions: paragraphs(STEP_TEXT.sre, isQuick && STEP_TEXT.sreQuick),
      schema: sreSchema,
      example: { ...example, issues: [{ file: place.file, line: 30, problem: "What is missing." }] }
    };
  }
  if (!cycle.steps.includes("green")) return { instructions: STEP_TEXT.fix, schema: summarySchema, example: { summary } };
  const isFixing = unit.steps.green?.finished_at !== void 0;
  const redTests = unit.red_tests && `The red tests:
${fenced(bullets(unit.red_tests.slice(0, 30).map(({ id, message }) => `${id}: ${message}`)))}`;
  const step = isFixing ? STEP_TEXT.fix : hasRedPhase(unit) ? paragraphs(STEP_TEXT.green, redTests) : STEP_TEXT.unchanged;
  return {
    instructions: paragraphs(step, `${guide}
${STANDARDS_GUIDE}`),
    schema: engineerSchema(sections),
    example: { ...claims, standards: Object.fromEntries(sections.map((id) => [id, "\u2026"])) }
  };
}
function changeSoFar({ root, base, tree }, role, files) {
  const diff = role === "sre" || role === "qa" ? diffText(root, base, tree) : "";
  const fits = diff !== "" && diff.length <= MAX_DIFF_CHARACTERS;
  return `## ${fits ? "The change so far" : "Files changed so far"}

${fits ? fenced(diff, "diff") : fenced(files.join("\n"))}`;
}
