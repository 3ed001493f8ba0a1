// Generated from scripts/standards/api.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeAtomic } from "../shared/atomic-file.js";
import { relativePath, ringDir } from "../shared/workspace.js";
import { bareAgentName } from "./agents.js";
import { detectFacts } from "./detect.js";
import { driftWarnings, liveSources, pinSources, readPin } from "./pin.js";
import { findProjectRules } from "./project-rules.js";
import { sectionText } from "./render.js";
import { rulebookOf, sectionsUnder, titleOf } from "./rulebook.js";
import { sliceOf } from "./slice.js";
export { PROJECT_RULES_FILE, findProjectRules } from "./project-rules.js";
export async function pinStandards(root, runDir, options = {}) {
  const sources = await pinSources(root, runDir, options.serviceType);
  const warnings = [...rulebookOf(sources).warnings, ...driftWarnings(root, runDir, sources)];
  findProjectRules(root, warnings);
  return { warnings };
}
export function standardsFor(root, runDir, agent, files, options = {}) {
  const sources = sourcesOf(root, runDir);
  const facts = /* @__PURE__ */ new Set([...detectFacts(root, files, options.serviceType ?? sources.service_type), ...options.assume ?? []]);
  const handOver = (id, text) => {
    const file = path.resolve(root, runDir ?? ringDir(root, "standards"), `standard-${id}.md`);
    writeAtomic(file, text);
    return relativePath(root, file);
  };
  const rulebook = rulebookOf(sources);
  const isKept = ({ severity, additions = [] }) => !options.seriousOnly || severity === "critical" || severity === "high" || additions.length > 0;
  const sections = rulebook.sections.map((section) => ({ ...section, rules: section.rules.filter(isKept) }));
  return sliceOf({ ...rulebook, sections }, bareAgentName(agent), facts, handOver, options.focus);
}
export function projectStandards(root, runDir, options = {}) {
  const sources = sourcesOf(root, runDir);
  const { sections, documents } = rulebookOf(sources);
  const facts = detectFacts(root, options.files ?? [], options.serviceType ?? sources.service_type);
  const shipped = sectionsUnder(sections, /* @__PURE__ */ new Set([...facts, ...options.assume ?? []])).map((section) => ({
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
  return [...shipped.filter(({ rules }) => options.withWaived || rules.length > 0), ...own];
}
function sourcesOf(root, runDir) {
  return (runDir === void 0 ? void 0 : readPin(root, runDir)) ?? liveSources(root);
}
