// Reads one of Ring's own standards files. default/standards/README.md describes the format.
import { InputError } from '../shared/errors.js';
import { markFences, type Line } from '../shared/fences.js';
import { AGENTS, GROUPS } from './agents.js';
import { isFact, type Condition } from './facts.js';

const SEVERITIES = ['critical', 'high', 'medium', 'low'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Rule {
  id: string;
  severity: Severity;
  statement: string;
  why: string;
  check: string;
  /** Examples and tables. They stay out of briefs. */
  detail: string;
  /** Whose brief carries it. */
  agents: string[];
  /** On top of its section's condition. */
  when: Condition;
  /** The project's reason for setting it aside. */
  waived?: string;
  /** What the project adds to it. */
  additions?: string[];
}

export interface Section {
  id: string;
  title: string;
  /** Relative to the standards folder. */
  file: string;
  intro: string;
  when: Condition;
  rules: Rule[];
}

export interface StandardsFile {
  file: string;
  text: string;
}

interface Part {
  heading: string;
  at: string;
  lead: string;
  fields: Map<string, string>;
  rest: string;
}

export function parseStandards({ file, text }: StandardsFile): Section[] {
  const sections: Section[] = [];
  let sectionAgents: string[] = [];
  for (const part of partsOf(file, markFences(text))) {
    const [, sectionId, title = ''] = /^## ([a-z0-9-]+): (.+)$/.exec(part.heading) ?? [];
    const section = sections.at(-1);
    if (sectionId) {
      sectionAgents = agentsOf(part) ?? [];
      sections.push({ id: sectionId, title, file, intro: `${part.lead}\n\n${part.rest}`.trim(), when: conditionOf(part), rules: [] });
    } else if (section && part.heading.startsWith('### ')) section.rules.push(ruleOf(part, sectionAgents));
    else throw new InputError(`${part.at}: expected a section heading, "## id: Title".`);
  }
  return sections;
}

function partsOf(file: string, lines: Line[]): Part[] {
  const starts = lines.filter((line) => !line.fenced && /^###? /.test(line.text));
  return starts.map((start, index) => {
    const body = lines.slice(start.number, (starts[index + 1]?.number ?? lines.length + 1) - 1);
    const fields = new Map<string, string>();
    const [lead, rest]: [string[], string[]] = [[], []];
    for (const { text, fenced } of body) {
      const [, name, value = ''] = (!fenced && /^- (For|When|Why|Check): (.+)$/.exec(text)) || [];
      if (name) fields.set(name, value);
      else (fields.size === 0 ? lead : rest).push(text);
    }
    return { heading: start.text, at: `${file}:${start.number}`, lead: lead.join('\n').trim(), fields, rest: rest.join('\n').trim() };
  });
}

function ruleOf(part: Part, sectionAgents: string[]): Rule {
  const [, id, level] = /^### ([A-Z0-9]+(?:-[A-Z0-9]+)+) \((\w+)\)$/.exec(part.heading) ?? [];
  const severity = SEVERITIES.find((known) => known === level);
  if (!id || !severity) throw new InputError(`${part.at}: expected a rule heading, "### RULE-ID (${SEVERITIES.join('|')})".`);
  const [why, check] = [part.fields.get('Why'), part.fields.get('Check')];
  if (!part.lead || !why || !check) throw new InputError(`${part.at}: ${id} needs a statement, a "- Why:" line and a "- Check:" line.`);
  const agents = agentsOf(part) ?? sectionAgents;
  return { id, severity, statement: part.lead, why, check, detail: part.rest, agents, when: conditionOf(part) };
}

function agentsOf({ fields, at }: Part): string[] | undefined {
  return fields
    .get('For')
    ?.split(', ')
    .flatMap((name) => {
      if (AGENTS.includes(name)) return [name];
      const group = GROUPS[name];
      if (!group) throw new InputError(`${at}: "${name}" is not an agent.`);
      return group;
    });
}

function conditionOf({ fields, at }: Part): Condition {
  return (fields.get('When')?.split(', ') ?? []).map((clause) =>
    clause.split(' or ').map((word) => {
      if (!isFact(word)) throw new InputError(`${at}: "${word}" is not a fact that Ring detects.`);
      return word;
    }),
  );
}
