// Generated from scripts/audits/readiness/start.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { auditTarget, filesToAudit, folderList, freePlanName } from "../audit-run.js";
import { sharesOf } from "../../shared/batches.js";
import { InputError } from "../../shared/errors.js";
import { refuseNewerFormat } from "../../shared/format-version.js";
import { pluginRoot } from "../../shared/install.js";
import { bullets, count, oneLine, paragraphs } from "../../shared/markdown.js";
import { validated } from "../../shared/validate.js";
import { readYaml } from "../../shared/yaml-file.js";
import { startRun } from "../../agents/explorers/api.js";
import { gapSchema, rowsSchema } from "../refactor/api.js";
import { candidateOf, openFindings, previousAudit } from "./change.js";
import { FORMAT_VERSION, dimensionsSchema } from "./formats.js";
import { KIND, advance } from "./progress.js";
const DIMENSIONS_PER_EXPLORER = 6;
function readShares(file, label) {
  const value = readYaml(file, { label, maxBytes: 256 * 1024 });
  refuseNewerFormat(value, label, FORMAT_VERSION);
  const { areas } = validated(dimensionsSchema, value, label);
  const ids = areas.flatMap(({ dimensions }) => dimensions.map(({ id }) => id));
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new InputError(`${label}: two dimensions have the id "${repeated}".`);
  return areas.flatMap(({ title, dimensions }) => sharesOf(dimensions, DIMENSIONS_PER_EXPLORER).map((share) => ({ area: title, dimensions: share }))).map((share, index) => ({ id: `part-${index + 1}`, ...share }));
}
function contextOf(scope, sources) {
  return paragraphs(
    `Decide whether ${scope === "." ? "this service" : `the service in ${oneLine(scope)}`} is ready for production, in the dimensions below. Read its configuration, migrations, images, manifests and CI as well as its code. Skip generated and vendored code. Its source folders:`,
    folderList(sources),
    bullets([
      "Judge by what would happen in production, and accept any way of getting the result. Check what the framework does by default before you call something missing. Where a gateway or platform outside this repository may provide it, say so, and rate it MEDIUM at most.",
      "CRITICAL: an outsider can read or change data, or normal use loses data or money. HIGH: an ordinary failure, deploy or peak causes an outage or a breach. MEDIUM: an incident would be slower to notice or fix. LOW: a small improvement.",
      "A finding has its dimension's id as `rule`. Give at most five for a dimension, the worst first, and say in the last how many more there are. For something missing, quote the line where it belongs. Leave a problem that clearly belongs to another dimension.",
      "The report gets committed. Never copy a secret: quote only the part of its line before the value.",
      "`title` becomes a commit subject: imperative, under 60 characters. `changes_behaviour` is true where a test could show the problem before the fix.",
      '`sections` has one row for each of your dimensions, with what you checked as its `reason`. `gaps` needs a finding. `compliant` needs `evidence`: a line that shows it being done. `not-applicable` needs the reason that the service has no such concern; "not done here" is a finding. An answer that lacks a row is refused.'
    ]),
    scope !== "." && `Findings must be inside ${oneLine(scope)}. For a problem in a shared file elsewhere, quote a line inside that it affects.`
  );
}
function angleOf({ id, area, dimensions }, earlier) {
  const ids = dimensions.map((dimension) => dimension.id);
  const candidates = earlier.filter(({ dimension }) => ids.includes(dimension)).map(candidateOf);
  const evidence = { file: "path/from/the/project/root", line: 30, quote: "a line that shows it, copied exactly" };
  return {
    id,
    title: `${area}: ${ids.join(", ")}`,
    instructions: paragraphs(
      `Your dimensions: ${ids.join(", ")}.`,
      ...dimensions.map(
        ({ id: id2, title, check, skip_when }) => paragraphs(`## ${id2}: ${title}`, check.trim(), skip_when && `Not applicable when: ${skip_when.trim()}`)
      ),
      candidates.length > 0 && "The candidates below are the last audit's findings, and their lines may have moved. Report each again if it still applies, whatever the limit of five. Otherwise dismiss it, and say what fixed it or why it was wrong."
    ),
    candidates,
    extend: {
      finding: { schema: gapSchema, example: { rule: ids[0], changes_behaviour: true, title: "Check the owner before deleting an order" } },
      answer: { schema: rowsSchema, example: { sections: [{ id: ids[0], status: "compliant", reason: "What you checked.", evidence }] } }
    }
  };
}
export function startReadiness(cwd, typed, { name, dimensions, fresh }) {
  const { root, scope } = auditTarget(cwd, typed);
  const { sources } = filesToAudit(root, scope);
  const file = dimensions === void 0 ? path.join(pluginRoot, "readiness.yaml") : path.resolve(cwd, dimensions);
  const shares = readShares(file, dimensions ?? "readiness.yaml");
  const previous = previousAudit(root, scope);
  const sections = shares.flatMap((share) => share.dimensions.map(({ id, title }) => ({ id, title, angle: share.id, rules: [] })));
  const data = {
    audit: { name: freePlanName(root, name, KIND), scope, sections, set_aside: [] },
    areas: Object.fromEntries(shares.flatMap((share) => share.dimensions.map(({ id }) => [id, share.area]))),
    previous
  };
  const angles = shares.map((share) => angleOf(share, previous ? openFindings(previous) : []));
  const spec = { kind: KIND, title: "Production readiness", context: contextOf(scope, sources), angles, data };
  const { run, resumed } = startRun(root, spec, { fresh });
  const head = `${resumed ? "Resumed" : "Started"} ${run.id}: ${count(sections.length, "dimension")}, ${count(angles.length, "explorer")}.`;
  return advance(root, run, { notes: [head, ...previous ? [`Comparing with ${oneLine(previous.folder)}.`] : []] });
}
