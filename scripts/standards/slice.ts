// One agent's share of the rulebook, as the <standards> block of its brief.
import { sha256 } from '../shared/sha256.js';
import { ENGINEERS, IMPLIED_FACTS, JUDGES, OWN_LANGUAGES } from './agents.js';
import { LANGUAGE_FACTS, type Fact } from './facts.js';
import type { Rule, Section } from './parse.js';
import { sectionsUnder, titleOf, type Rulebook } from './rulebook.js';
import { PROJECT_RULES_FILE } from './project-rules.js';
import { rulesThatConcern, type Focus } from './relevance.js';
import { PROJECT_RULES_ID, type TeamDocument } from './team.js';

/** The room in one block for a team's own texts. One that does not fit is handed over by path. */
const MAX_TEAM_BYTES = 20_000;

/** The same for a guide such as CONTRIBUTING.md, much of which is not about code. */
const MAX_GUIDE_BYTES = 4_000;
/** The same in the brief for a small change. */
const MAX_FOCUSED_TEAM_BYTES = 300;

const PREAMBLE =
  "These apply to your change, not to code that it leaves alone. The project's own convention outranks a low or medium rule. " +
  '`ring standards show ID` gives the reasons and examples for a rule or section.';

export interface Slice {
  block: string;
  /** What an engineer answers for. A section that is wholly waived, or could not be loaded, is not among them. */
  sections: { id: string; title: string }[];
}

/** Stores a text, and returns the path at which the agent can read it. */
export type HandOver = (id: string, text: string) => string;

export function sliceOf(rulebook: Rulebook, agent: string, detected: ReadonlySet<Fact>, handOver: HandOver, focus?: Focus): Slice {
  const inForce = sectionsUnder(rulebook.sections, factsFor(agent, detected));
  const addressed = inForce.flatMap(({ rules }) => rules).filter((rule) => rule.agents.includes(agent));
  const chosen = new Set(focus ? rulesThatConcern(addressed, focus) : addressed);
  const own = inForce
    .map((section) => ({ ...section, rules: section.rules.filter((rule) => chosen.has(rule)) }))
    .filter((section) => section.rules.length > 0);
  const documents = rulebook.documents.filter(({ agents }) => agents?.includes(agent) ?? true);
  const further = inForce.filter((section) => isBinding(section) && !own.some(({ id }) => id === section.id));
  const lines = [
    '<standards>',
    focus ? `The rules closest to this change. \`ring standards for ${agent}\` prints them all.` : PREAMBLE,
    ...own.map((section) => sectionElement(section, JUDGES.includes(agent), focus === undefined)),
    ...documentElements(documents, handOver, focus?.isSmall ? MAX_FOCUSED_TEAM_BYTES : MAX_TEAM_BYTES),
    ...(!focus && ENGINEERS.includes(agent) && further.length > 0
      ? [`Read these first if your change touches their subject: ${idsOf(further)}.`]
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

function sectionElement({ id, file, rules }: Section, withChecks: boolean, withSource: boolean): string {
  return element(withSource ? { id, url: `ring:${file}` } : { id }, rules.map((rule) => ruleLine(rule, withChecks)).join('\n'));
}

function ruleLine({ id, severity, statement, check, waived, additions = [] }: Rule, withCheck: boolean): string {
  if (waived !== undefined) return `- ${id} is waived in this project: ${waived}`;
  const parts = [statement, ...additions.map((text) => `In this project: ${text}`), ...(withCheck ? [`Check: ${check}`] : [])];
  return `- ${id} (${severity}) ${parts.join(' ')}`;
}

function documentElements(documents: TeamDocument[], handOver: HandOver, room: number): string[] {
  return documents.map(({ id, origin, text, warning = '' }) => {
    if (text === undefined) return element({ id, url: origin, problem: warning }, '');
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

function element(attributes: Record<string, string>, content: string): string {
  const quoted = Object.entries(attributes).map(([name, value]) => `${name}="${value.replace(/[&"<>\n]/g, entity)}"`);
  // Only the block's own tags are escaped, so that code in a team's text reads as it was written.
  const text = content.replace(/<(?=\/?(standards?|content)\b)/gi, entity);
  return `<standard ${quoted.join(' ')}><content>${text && `\n${text}\n`}</content></standard>`;
}

function entity(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}
