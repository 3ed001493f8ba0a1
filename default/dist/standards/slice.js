// Generated from scripts/standards/slice.ts by `npm run compile`. Do not edit.
import { sha256 } from "../shared/sha256.js";
import { ENGINEERS, IMPLIED_FACTS, JUDGES, OWN_LANGUAGES } from "./agents.js";
import { LANGUAGE_FACTS } from "./facts.js";
import { sectionsUnder, titleOf } from "./rulebook.js";
const MAX_TEAM_BYTES = 2e4;
const PREAMBLE = "These bind the work in hand, not code that it leaves alone. The project's settled convention outranks a low or medium rule. `ring standards show ID` gives the reasons and examples for a rule or section.";
export function sliceOf(rulebook, agent, detected, handOver) {
  const inForce = sectionsUnder(rulebook.sections, factsFor(agent, detected));
  const own = inForce.map((section) => ({ ...section, rules: section.rules.filter((rule) => rule.agents.includes(agent)) })).filter((section) => section.rules.length > 0);
  const documents = rulebook.documents.filter(({ agents }) => agents?.includes(agent) ?? true);
  const further = inForce.filter((section) => isBinding(section) && !own.some(({ id }) => id === section.id));
  const lines = [
    "<standards>",
    PREAMBLE,
    ...own.map((section) => sectionElement(section, JUDGES.includes(agent))),
    ...documentElements(documents, handOver),
    ...ENGINEERS.includes(agent) && further.length > 0 ? [`Show these first if your change touches their subject: ${idsOf(further)}.`] : [],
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
function sectionElement({ id, file, rules }, withChecks) {
  return element({ id, url: `ring:${file}` }, rules.map((rule) => ruleLine(rule, withChecks)).join("\n"));
}
function ruleLine({ id, severity, statement, check, waived, additions = [] }, withCheck) {
  if (waived !== void 0) return `- ${id} is waived in this project: ${waived}`;
  const parts = [statement, ...additions.map((text) => `In this project: ${text}`), ...withCheck ? [`Check: ${check}`] : []];
  return `- ${id} (${severity}) ${parts.join(" ")}`;
}
function documentElements(documents, handOver) {
  let room = MAX_TEAM_BYTES;
  return documents.map(({ id, origin, text, warning = "" }) => {
    if (text === void 0) return element({ id, url: origin, problem: warning }, "");
    const attributes = { id, url: origin, sha256: sha256(text).slice(0, 12) };
    const size = Buffer.byteLength(text);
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
