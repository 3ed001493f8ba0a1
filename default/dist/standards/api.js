// Generated from scripts/standards/api.ts by `npm run compile`. Do not edit.
import { ringDir } from "../shared/workspace.js";
import { bareAgentName } from "./agents.js";
import { detectFacts } from "./detect.js";
import { liveSources, pinSources, readPin, spill } from "./pin.js";
import { sectionText } from "./render.js";
import { rulebookOf, sectionsUnder, titleOf } from "./rulebook.js";
import { sliceOf } from "./slice.js";
export { PROJECT_RULES_FILE } from "./project-rules.js";
export async function pinStandards(root, runDir) {
  return { warnings: rulebookOf(await pinSources(root, runDir)).warnings };
}
export function standardsFor(root, runDir, agent, files, options = {}) {
  const facts = detectFacts(root, files, options.serviceType);
  const handOver = (id, text) => spill(root, runDir ?? ringDir(root, "standards"), id, text);
  return sliceOf(rulebookOf(sourcesOf(root, runDir)), bareAgentName(agent), facts, handOver);
}
export function projectStandards(root, runDir, options = {}) {
  const { sections, documents } = rulebookOf(sourcesOf(root, runDir));
  const shipped = sectionsUnder(sections, detectFacts(root, options.files ?? [], options.serviceType)).map((section) => ({
    id: section.id,
    title: section.title,
    source: section.file,
    rules: section.rules.filter((rule) => rule.waived === void 0),
    waived: section.rules.filter((rule) => rule.waived !== void 0),
    text: sectionText(section, { examples: false })
  }));
  const own = documents.flatMap(
    ({ text, ...document }) => text ? [{ id: document.id, title: titleOf({ ...document, text }), source: document.origin, rules: [], waived: [], text }] : []
  );
  return [...shipped.filter(({ rules }) => rules.length > 0), ...own];
}
function sourcesOf(root, runDir) {
  return (runDir === void 0 ? void 0 : readPin(root, runDir)) ?? liveSources(root);
}
