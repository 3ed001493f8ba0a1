// Generated from scripts/standards/parse.ts by `npm run compile`. Do not edit.
import { InputError } from "../shared/errors.js";
import { markFences } from "../shared/fences.js";
import { AGENTS, GROUPS } from "./agents.js";
import { isFact } from "./facts.js";
const SEVERITIES = ["critical", "high", "medium", "low"];
export function parseStandards({ file, text }) {
  const sections = [];
  let sectionAgents = [];
  for (const part of partsOf(file, markFences(text))) {
    const [, sectionId, title = ""] = /^## ([a-z0-9-]+): (.+)$/.exec(part.heading) ?? [];
    const section = sections.at(-1);
    if (sectionId) {
      sectionAgents = agentsOf(part) ?? [];
      sections.push({ id: sectionId, title, file, intro: `${part.lead}

${part.rest}`.trim(), when: conditionOf(part), rules: [] });
    } else if (section && part.heading.startsWith("### ")) section.rules.push(ruleOf(part, sectionAgents));
    else throw new InputError(`${part.at}: expected a section heading, "## id: Title".`);
  }
  return sections;
}
function partsOf(file, lines) {
  const starts = lines.filter((line) => !line.fenced && /^###? /.test(line.text));
  return starts.map((start, index) => {
    const body = lines.slice(start.number, (starts[index + 1]?.number ?? lines.length + 1) - 1);
    const fields = /* @__PURE__ */ new Map();
    const [lead, rest] = [[], []];
    for (const { text, fenced } of body) {
      const [, name, value = ""] = !fenced && /^- (For|When|Why|Check): (.+)$/.exec(text) || [];
      if (name) fields.set(name, value);
      else (fields.size === 0 ? lead : rest).push(text);
    }
    return { heading: start.text, at: `${file}:${start.number}`, lead: lead.join("\n").trim(), fields, rest: rest.join("\n").trim() };
  });
}
function ruleOf(part, sectionAgents) {
  const [, id, level] = /^### ([A-Z0-9]+(?:-[A-Z0-9]+)+) \((\w+)\)$/.exec(part.heading) ?? [];
  const severity = SEVERITIES.find((known) => known === level);
  if (!id || !severity) throw new InputError(`${part.at}: expected a rule heading, "### RULE-ID (${SEVERITIES.join("|")})".`);
  const [why, check] = [part.fields.get("Why"), part.fields.get("Check")];
  if (!part.lead || !why || !check) throw new InputError(`${part.at}: ${id} needs a statement, a "- Why:" line and a "- Check:" line.`);
  const agents = agentsOf(part) ?? sectionAgents;
  return { id, severity, statement: part.lead, why, check, detail: part.rest, agents, when: conditionOf(part) };
}
function agentsOf({ fields, at }) {
  return fields.get("For")?.split(", ").flatMap((name) => {
    if (AGENTS.includes(name)) return [name];
    const group = GROUPS[name];
    if (!group) throw new InputError(`${at}: "${name}" is not an agent.`);
    return group;
  });
}
function conditionOf({ fields, at }) {
  return (fields.get("When")?.split(", ") ?? []).map(
    (clause) => clause.split(" or ").map((word) => {
      if (!isFact(word)) throw new InputError(`${at}: "${word}" is not a fact that Ring detects.`);
      return word;
    })
  );
}
