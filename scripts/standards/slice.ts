// One agent's share of the rulebook, as the <standards> block of its brief.
import { sha256 } from '../shared/sha256.js';
import { ENGINEERS, IMPLIED_FACTS, JUDGES, OWN_LANGUAGES } from './agents.js';
import { LANGUAGE_FACTS, type Fact } from './facts.js';
import type { Rule, Section } from './parse.js';
import { sectionsUnder, titleOf, type Rulebook } from './rulebook.js';
import type { TeamDocument } from './team.js';

/** The room in one block for a team's own texts. One that does not fit is handed over by path. */
const MAX_TEAM_BYTES = 20_000;

const PREAMBLE =
  "These bind the work in hand, not code that it leaves alone. The project's settled convention outranks a low or medium rule. " +
  '`ring standards show ID` gives the reasons and examples for a rule or section.';

export interface Slice {
  block: string;
  /** What an engineer answers for. A section that is wholly waived, or could not be loaded, is not among them. */
  sections: { id: string; title: string }[];
}

/** Stores a text, and returns the path at which the agent can read it. */
export type HandOver = (id: string, text: string) => string;

export function sliceOf(rulebook: Rulebook, agent: string, detected: ReadonlySet<Fact>, handOver: HandOver): Slice {
  const inForce = sectionsUnder(rulebook.sections, factsFor(agent, detected));
  const own = inForce
    .map((section) => ({ ...section, rules: section.rules.filter((rule) => rule.agents.includes(agent)) }))
    .filter((section) => section.rules.length > 0);
  const documents = rulebook.documents.filter(({ agents }) => agents?.includes(agent) ?? true);
  const further = inForce.filter((section) => isBinding(section) && !own.some(({ id }) => id === section.id));
  const lines = [
    '<standards>',
    PREAMBLE,
    ...own.map((section) => sectionElement(section, JUDGES.includes(agent))),
    ...documentElements(documents, handOver),
    ...(ENGINEERS.includes(agent) && further.length > 0
      ? [`Show these first if your change touches their subject: ${idsOf(further)}.`]
      : []),
    '</standards>',
  ];
  const sections = [
    ...own.filter(isBinding).map(({ id, title }) => ({ id, title })),
    ...documents.filter(({ text }) => text).map((document) => ({ id: document.id, title: titleOf(document) })),
  ];
  return { block: lines.join('\n'), sections };
}

function factsFor(agent: string, detected: ReadonlySet<Fact>): Set<Fact> {
  const languages = OWN_LANGUAGES[agent];
  const kept = [...detected].filter((fact) => !languages || !(fact in LANGUAGE_FACTS));
  return new Set([...kept, ...(languages ?? []), ...(IMPLIED_FACTS[agent] ?? [])]);
}

function isBinding(section: Section): boolean {
  return section.rules.some((rule) => rule.waived === undefined);
}

function idsOf(sections: Section[]): string {
  return sections.map(({ id }) => id).join(', ');
}

function sectionElement({ id, file, rules }: Section, withChecks: boolean): string {
  return element({ id, url: `ring:${file}` }, rules.map((rule) => ruleLine(rule, withChecks)).join('\n'));
}

function ruleLine({ id, severity, statement, check, waived, additions = [] }: Rule, withCheck: boolean): string {
  if (waived !== undefined) return `- ${id} is waived in this project: ${waived}`;
  const parts = [statement, ...additions.map((text) => `In this project: ${text}`), ...(withCheck ? [`Check: ${check}`] : [])];
  return `- ${id} (${severity}) ${parts.join(' ')}`;
}

function documentElements(documents: TeamDocument[], handOver: HandOver): string[] {
  let room = MAX_TEAM_BYTES;
  return documents.map(({ id, origin, text, warning = '' }) => {
    if (text === undefined) return element({ id, url: origin, problem: warning }, '');
    const attributes = { id, url: origin, sha256: sha256(text).slice(0, 12) };
    const size = Buffer.byteLength(text);
    if (size > room) return element(attributes, `Too long to quote here. Read all of ${handOver(id, text)}.`);
    room -= size;
    return element(attributes, text.trim());
  });
}

function element(attributes: Record<string, string>, content: string): string {
  const quoted = Object.entries(attributes).map(([name, value]) => `${name}="${value.replace(/[&"<>\n]/g, entity)}"`);
  // Only the block's own tags are escaped, so that code in a team's text reads as it was written.
  const text = content.replace(/<(?=\/?(standards?|content)\b)/gi, entity);
  return `<standard ${quoted.join(' ')}><content>${text && `\n${text}\n`}</content></standard>`;
}

function entity(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
