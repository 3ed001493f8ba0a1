// Generated from scripts/audits/refactor/start.ts by `npm run compile`. Do not edit.
import { auditTarget, filesToAudit, freePlanName } from "../audit-run.js";
import { InputError } from "../../shared/errors.js";
import { languageOf } from "../../project/file-kinds.js";
import { count, oneLine } from "../../shared/markdown.js";
import { closestMatch } from "../../shared/similarity.js";
import { newRunId, ringDir } from "../../shared/workspace.js";
import { pinStandards, projectStandards } from "../../standards/api.js";
import { SEVERITIES, startRun } from "../../agents/explorers/api.js";
import { angleId, angleOf, contextOf, share } from "./angles.js";
import { factsFor } from "./facts.js";
import { browserFacts, frontendScope, isFrontendSection } from "./frontend.js";
import { KIND, advance } from "./progress.js";
import { isTenancySection, withTenancy } from "./tenancy.js";
function select(all, only) {
  const ids = all.map(({ id }) => id);
  const wrong = only.find((id) => !ids.includes(id));
  if (wrong === void 0) return all.filter(({ id }) => only.length === 0 || only.includes(id));
  const meant = closestMatch(wrong, ids);
  throw new InputError(
    `No section "${wrong}" applies here.${meant ? ` Did you mean ${meant}?` : ""} \`ring standards list\` shows those that do.`
  );
}
const isWaivedWhole = ({ rules, waived }) => rules.length === 0 && waived.length > 0;
function waiversOf(section) {
  const [reason, ...others] = new Set(section.waived.map(({ waived }) => waived));
  if (isWaivedWhole(section) && section.waived.length > 1 && others.length === 0) return [`Waived entirely, ${section.id}: ${reason}`];
  return section.waived.map((rule) => `${rule.id} is waived: ${rule.waived}`);
}
export async function startRefactor(cwd, typed, options) {
  const { name, only, fresh, tenancy, frontend } = options;
  const { root, scope: target } = auditTarget(cwd, typed);
  const scope = frontend ? frontendScope(root, target) : target;
  const subject = tenancy ? "Tenancy" : frontend ? "Frontend" : "Standards";
  const { files, sources } = filesToAudit(root, scope);
  const folderName = freePlanName(root, name, subject.toLowerCase());
  const pin = ringDir(root, "refactor", newRunId());
  const { warnings } = await pinStandards(root, pin);
  const sections = projectStandards(root, pin, {
    files: scope === "." ? [] : files,
    withWaived: true,
    // What is to have tenants is a service, even where it was detected as a library.
    assume: tenancy && ["multi-tenant", "api"]
  }).filter((section) => tenancy ? isTenancySection(section) : !frontend || isFrontendSection(section));
  if (frontend && !sections.some(({ id }) => id.startsWith("ui-")))
    throw new InputError(`There is no browser code in "${scope}". For other code, leave out --frontend.`);
  const applying = sections.filter((section) => !isWaivedWhole(section));
  const groups = share(select(applying, only));
  const facts = await factsFor(root, scope, new Set(groups.flat().flatMap(({ rules }) => rules.map(({ id }) => id))));
  const browser = frontend ? browserFacts(root, scope) : void 0;
  for (const [rule, text] of browser?.facts ?? []) facts.set(rule, text);
  const angles = groups.map((group, index) => angleOf(group, index, facts)).map((angle) => tenancy ? withTenancy(angle, tenancy) : angle);
  const leftOut = applying.filter((section) => !groups.flat().includes(section));
  const hasOwnRules = sources.some((file) => ["go", "typescript", "javascript"].includes(languageOf(file) ?? ""));
  const audit = {
    name: folderName,
    scope,
    tenancy,
    sections: groups.flatMap(
      (group, index) => group.map(({ id, title, rules }) => ({
        id,
        title,
        angle: angleId(index),
        rules: rules.map((rule) => ({
          id: rule.id,
          statement: rule.statement,
          severity: SEVERITIES.find((word) => word === rule.severity.toUpperCase()) ?? "MEDIUM"
        }))
      }))
    ),
    set_aside: [
      ...warnings,
      ...browser ? [browser.note] : [],
      ...hasOwnRules || tenancy ? [] : ["Ring has language standards for Go and TypeScript only, so only the general sections apply to this code."],
      ...leftOut.length > 0 ? [`Left out by --section: ${leftOut.map(({ id }) => id).join(", ")}.`] : [],
      ...sections.flatMap(waiversOf)
    ]
  };
  const spec = {
    kind: KIND,
    title: `${subject} audit ${folderName}`,
    context: contextOf(scope, sources),
    angles,
    data: audit
  };
  const { run, resumed } = startRun(root, spec, { fresh });
  const head = `${resumed ? "Resumed" : "Started"} ${run.id}: ${count(audit.sections.length, "section")}, ${count(angles.length, "explorer")}.`;
  return advance(root, run, { notes: [head, ...audit.set_aside.map((note) => oneLine(note, 300))] });
}
