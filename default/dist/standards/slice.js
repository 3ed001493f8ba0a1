// Generated from scripts/standards/slice.ts by `npm run compile`. Do not edit.
import { sha256 } from "../shared/sha256.js";
import { ENGINEERS, IMPLIED_FACTS, JUDGES, OWN_LANGUAGES } from "./agents.js";
import { LANGUAGE_FACTS } from "./facts.js";
import { sectionsUnder, titleOf } from "./rulebook.js";
import { PROJECT_RULES_FILE } from "./project-rules.js";
import { rulesThatConcern } from "./relevance.js";
import { PROJECT_RULES_ID } from "./team.js";
const MAX_TEAM_BYTES = 2e4;
const MAX_GUIDE_BYTES = 4e3;
const MAX_FOCUSED_TEAM_BYTES = 300;
const PREAMBLE = "These apply to your change, not to code that it leaves alone. The project's own convention outranks a low or medium rule. `ring standards show ID` gives the reasons and examples for a rule or section.";
export function sliceOf(rulebook, agent, detected, handOver, focus) {
  const inForce = sectionsUnder(rulebook.sections, factsFor(agent, detected));
  const addressed = inForce.flatMap(({ rules }) => rules).filter((rule) => rule.agents.includes(agent));
  const chosen = new Set(focus ? rulesThatConcern(addressed, focus) : addressed);
  const own = inForce.map((section) => ({ ...section, rules: section.rules.filter((rule) => chosen.has(rule)) })).filter((section) => section.rules.length > 0);
  const documents = rulebook.documents.filter(({ agents }) => agents?.includes(agent) ?? true);
  const further = inForce.filter((section) => isBinding(section) && !own.some(({ id }) => id === section.id));
  const lines = [
    "<standards>",
    focus ? `The rules closest to this change. \`ring standards for ${agent}\` prints them all.` : PREAMBLE,
    ...own.map((section) => sectionElement(section, JUDGES.includes(agent), focus === void 0)),
    ...documentElements(documents, handOver, focus?.isSmall ? MAX_FOCUSED_TEAM_BYTES : MAX_TEAM_BYTES),
    ...!focus && ENGINEERS.includes(agent) && further.length > 0 ? [`Read these first if your change touches their subject: ${idsOf(further)}.`] : [],
    "</standards>"
  ];
  const sections = [
    ...own.filter(isBinding).map(({ id, title }) => ({ id, title })),
    ...documents.filter(({ text }) => text).map((document) => ({ id: document.id, title: titleOf(document) }))
  ];
  return { block: lines.join("\n"), sections };
}
function factsFor(agent, detected) {
  const languages = OWN_LANGUAGES[agent];
  const kept = [...detected].filter((fact) => !languages || !(fact in LANGUAGE_FACTS));
  return /* @__PURE__ */ new Set([...kept, ...languages ?? [], ...IMPLIED_FACTS[agent] ?? []]);
}
function isBinding(section) {
  return section.rules.some((rule) => rule.waived === void 0);
}
function idsOf(sections) {
  return sections.map(({ id }) => id).join(", ");
}
function sectionElement({ id, file, rules }, withChecks, withSource) {
  return element(withSource ? { id, url: `ring:${file}` } : { id }, rules.map((rule) => ruleLine(rule, withChecks)).join("\n"));
}
function ruleLine({ id, severity, statement, check, waived, additions = [] }, withCheck) {
  if (waived !== void 0) return `- ${id} is waived in this project: ${waived}`;
  const parts = [statement, ...additions.map((text) => `In this project: ${text}`), ...withCheck ? [`Check: ${check}`] : []];
  return `- ${id} (${severity}) ${parts.join(" ")}`;
}
function documentElements(documents, handOver, room) {
  return documents.map(({ id, origin, text, warning = "" }) => {
    if (text === void 0) return element({ id, url: origin, problem: warning }, "");
    const attributes = { id, url: origin, sha256: sha256(text).slice(0, 12) };
    const size = Buffer.byteLength(text);
    const isGuide = id === PROJECT_RULES_ID && origin.toLowerCase() !== PROJECT_RULES_FILE.toLowerCase();
    if (isGuide && size > Math.min(room, MAX_GUIDE_BYTES))
      return element({ id, url: origin }, `Read what ${handOver(id, text)} says about code and tests.`);
    if (size > room) return element(attributes, `Too long to quote here. Read all of ${handOver(id, text)}.`);
    room -= size;
    return element(attributes, text.trim());
  });
}
function element(attributes, content) {
  const quoted = Object.entries(attributes).map(([name, value]) => `${name}="${value.replace(/[&"<>\n]/g, entity)}"`);
  const text = content.replace(/<(?=\/?(standards?|content)\b)/gi, entity);
  return `<standard ${quoted.join(" ")}><content>${text && `
${text}
`}</content></standard>`;
}
function entity(character) {
  return `&#${character.charCodeAt(0)};`;
}
