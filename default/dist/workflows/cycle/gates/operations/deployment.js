// Generated from scripts/workflows/cycle/gates/operations/deployment.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { count, oneLine } from "../../../../shared/markdown.js";
import { findProgram } from "../../../../shared/process.js";
import { runProjectCommand } from "../../../../project/project-command.js";
import { isOperational } from "./find-files.js";
import { CHART_FILE, chartProblems } from "./helm.js";
import { TERRAFORM_FILE, isManifest, manifestProblems, terraformProblems } from "./infrastructure.js";
import { MAKEFILE, makefileProblems } from "./makefile.js";
import { newProblems } from "./project-view.js";
const TOOL_TIMEOUT_SECONDS = 60;
export async function checkDeployment(context, views) {
  const kinds = [
    { name: "Makefile", is: (file) => MAKEFILE.test(file), check: makefileProblems },
    { name: "Helm chart", is: (file) => CHART_FILE.test(file), check: chartProblems },
    { name: "Terraform file", is: (file) => TERRAFORM_FILE.test(file), check: terraformProblems },
    { name: "manifest or CI file", plural: "manifests and CI files", is: isManifest, check: manifestProblems }
  ];
  const [problems, counted] = [[], []];
  for (const { name, plural, is, check } of kinds) {
    const filesIn = ({ files }) => files.filter((file) => is(file) && isOperational(file));
    const { length } = filesIn(views.after);
    if (length === 0) continue;
    counted.push(count(length, name, plural));
    problems.push(...(await newProblems(views, (view) => check(view, filesIn(view), views.before))).slice(0, 8));
  }
  const byTools = problems.length === 0 ? await runTools(context, views.after) : { problems, notes: [] };
  return { ...byTools, notes: [...counted.length > 0 ? [`no new problem in ${counted.join(", ")}`] : [], ...byTools.notes] };
}
async function runTools(context, view) {
  const changed = context.changes().flatMap(({ path: file }) => isOperational(file) ? [file] : []);
  const charts = view.files.filter((file) => CHART_FILE.test(file)).map((file) => path.posix.dirname(file)).filter((chart) => changed.some((file) => /^(templates\/|(Chart|values)\.)/.test(path.posix.relative(chart, file))));
  const modules = changed.filter((file) => file.endsWith(".tf") && view.has(file));
  const tools = [
    { programs: ["helm"], args: ["lint"], targets: charts, skipped: "the chart was not rendered" },
    {
      programs: ["terraform", "tofu"],
      args: ["fmt", "-write=false", "-no-color"],
      targets: modules,
      skipped: "Terraform syntax was not checked"
    }
  ];
  const findings = { problems: [], notes: [] };
  for (const { programs, args, targets, skipped } of tools.filter((tool) => tool.targets.length > 0)) {
    const program = programs.find((name) => findProgram(name));
    if (!program) {
      findings.notes.push(`${skipped}, because ${programs[0]} is not installed`);
      continue;
    }
    const argv = [program, ...args, ...targets.map((target) => `./${target}`)];
    const { exitCode, output, fault } = await runProjectCommand(context.root, argv, TOOL_TIMEOUT_SECONDS, { CHECKPOINT_DISABLE: "1" });
    const error = output.slice(Math.max(0, output.search(/\[ERROR\]|Error:/)));
    if (exitCode === 0) findings.notes.push(`\`${program} ${args[0]}\` passes`);
    else findings.problems.push(fault ?? `\`${program} ${args[0]}\` fails: ${oneLine(error, 400)}`);
  }
  return findings;
}
