// Generated from scripts/workflows/cycle/readiness.ts by `npm run compile`. Do not edit.
import { saysGoAhead } from "../../agents/confirm.js";
import { askUser, requireConsent } from "../../agents/user-consent.js";
import { Refusal } from "../../shared/errors.js";
import { joinWords } from "../../shared/command-line.js";
import { relativePath } from "../../shared/workspace.js";
import { CONFIG_FILE } from "../../project/config.js";
import { proposalFor } from "../../project/model.js";
import { isUnder, ownersOf } from "../../project/packages.js";
import { findTrouble } from "../../project/trouble.js";
import { checkBrowserReady } from "./browser-readiness.js";
import { resolveSettings } from "./settings.js";
export const SET_UP_TASK = "TEST-SETUP";
export async function prepareSettings(root, { cwd, work, setUpTests, waive, mayRun = true }) {
  const detected = resolveSettings(root, { needsTests: "if-any" });
  const all = detected.packages ?? [];
  const [here] = ownersOf(all, relativePath(root, cwd));
  const isMeant = (each) => each.dir !== "." && (each === here || work.includes(`${each.dir}/`));
  const isTested = (one) => all.some(
    ({ dir, tests, ecosystem }) => tests && isUnder(dir, one.dir) && (ecosystem === one.ecosystem || one.dependents.includes(dir))
  );
  const untested = all.filter((each) => !isTested(each));
  const bare = untested.find(isMeant) ?? (detected.tests && !setUpTests ? void 0 : untested[0]);
  const proposal = bare && proposalFor(root, bare);
  if (!detected.tests && !proposal)
    throw new Refusal(`Ring found no test runner here. Set test_command in ${CONFIG_FILE}: any command will do.`);
  const isMeantDir = (dir) => all.some((each) => each.dir === dir && isMeant(each));
  const trouble = await findTrouble(root, all, mayRun);
  const stopping = trouble.filter(({ kind }) => kind === "install");
  const meant = stopping.filter(({ dir }) => isMeantDir(dir));
  const blocking = !proposal && stopping.length === all.filter(({ tests }) => tests).length ? stopping : meant;
  const refusals = blocking.length > 0 ? [`Ring cannot run the tests. ${firstOf(blocking)}`] : [];
  const browserWarning = !waive?.includes("browser") && noting(refusals, () => checkBrowserReady(root, detected, isMeantDir));
  if (proposal) noting(refusals, () => requireAgreement(root, proposal, setUpTests));
  if (refusals.length > 0) throw new Refusal(refusals.join("\n\n"));
  const packages = all.map((each) => proposal && each === bare ? { ...each, tests: proposal.plan } : each);
  const unmeasured = trouble.filter(
    ({ kind, dir }) => kind === "coverage" && !all.some((each) => each.dir === dir && each.tests?.runner === "command")
  );
  const weak = all.flatMap(({ tests }) => tests?.runner === "command" ? [`\`${joinWords(tests.command)}\``] : []);
  return {
    settings: {
      ...detected,
      packages,
      tests: detected.tests ?? proposal?.plan,
      engineer: here && here.dir !== "." ? here.engineer : detected.engineer
    },
    warnings: [
      browserWarning,
      unmeasured.length > 0 && `${firstOf(unmeasured)} Gate 3 will need that, unless the user waives it: \`ring cycle waive coverage --reason "\u2026"\`.`,
      weak.length > 0 && `Ring can read only the exit code of ${weak[0]}, not each test, so the evidence is weaker.`
    ].filter((warning) => warning !== false),
    firstTask: proposal && setUpTask(proposal)
  };
}
function noting(refusals, check) {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    refusals.push(error.message);
    return false;
  }
}
function firstOf(trouble) {
  return trouble.slice(0, 3).map(({ text }) => text).join(" ");
}
function requireAgreement(root, { text }, setUpTests) {
  if (setUpTests) {
    const aboutTests = (message) => message.replace(/\b(and |but )?(waive|skip) (the )?browser[^.;!?]*/i, "");
    const test = (message) => saysGoAhead(aboutTests(message).replace(/\bset (it|them) up|set up \w+/gi, "setup"), "setup");
    requireConsent(root, { since: "", command: "ring cycle \u2026 --set-up-tests", saying: { word: "set up tests", test } });
    return;
  }
  askUser(root);
  throw new Refusal(
    `${text}
Ask the user whether the cycle should do that as its first unit, and end your turn. If they agree, run this same command with --set-up-tests.`
  );
}
function setUpTask({ dir, plan, steps }) {
  const where = dir === "." ? "" : ` in ${dir}`;
  return {
    id: SET_UP_TASK,
    title: `Set up tests with ${plan.runner}${where}`,
    description: `${steps} Then write one small test of behaviour that works today. Change no production code.`,
    type: "chore",
    ...dir !== "." && { files: [dir] },
    acceptance_criteria: [`\`${joinWords(plan.command)}\`${where} runs a test of existing behaviour, and it passes`],
    depends_on: []
  };
}
