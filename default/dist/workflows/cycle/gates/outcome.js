// Generated from scripts/workflows/cycle/gates/outcome.ts by `npm run compile`. Do not edit.
import { describeKind } from "../../../project/model.js";
import { packagesOwning } from "../../../project/packages.js";
import { shortList } from "../../../shared/markdown.js";
import { packagesOf } from "../settings.js";
import { waiverOf } from "../state.js";
export function whyNoService(settings, files = []) {
  const { service_type: type, service_type_reason: reason } = settings;
  const packages = packagesOf(settings);
  const owners = packagesOwning(packages, files);
  const isService = ({ service_type: own = type }) => own !== "library" && own !== "cli";
  const reached = packages.filter(
    (each) => owners.length === 0 || owners.some((owner) => owner === each || owner.dependents.includes(each.dir))
  );
  if (reached.some(isService)) return void 0;
  if (!packages.some(isService)) return `the project is a ${describeKind(type, reason)}`;
  return `the change is in ${shortList(owners.map(({ dir }) => dir))}, which is not a back-end service or part of one`;
}
export function exemption(context, gate) {
  const { cycle } = context;
  const sources = context.changedSources().map(({ path }) => path);
  const summary = cycle.kind === "gate" ? void 0 : whyNoService(cycle.settings, sources) ?? waiverOf(cycle, gate);
  return summary === void 0 ? void 0 : { kind: "not_applicable", summary };
}
