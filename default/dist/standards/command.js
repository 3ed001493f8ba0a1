// Generated from scripts/standards/command.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { action } from "../shared/command.js";
import { SERVICE_TYPES } from "../project/config.js";
import { InputError } from "../shared/errors.js";
import { count, oneLine, paragraphs } from "../shared/markdown.js";
import { closestMatch } from "../shared/similarity.js";
import { findProjectRoot, projectRoot, relativePath } from "../shared/workspace.js";
import { AGENTS, bareAgentName } from "./agents.js";
import { standardsFor } from "./api.js";
import { detectFacts } from "./detect.js";
import { hasOutsideStandards } from "./fetches-standards.js";
import { liveSources } from "./pin.js";
import { ruleText, sectionText } from "./render.js";
import { rulebookOf, sectionsUnder, titleOf } from "./rulebook.js";
import { searchRules } from "./search.js";
import { shippedFiles } from "./shipped.js";
import { fetchTeamStandards } from "./team.js";
const MAX_HITS = 15;
const serviceType = { type: "string", choices: SERVICE_TYPES };
const list = action({
  summary: "List the sections that apply to this project",
  usage: "[--all] [--rules] [--service-type TYPE]",
  options: { all: { type: "boolean" }, rules: { type: "boolean" }, "service-type": serviceType },
  preApproved: ({ cwd }) => !hasOutsideStandards(cwd),
  run({ options, cwd }) {
    const root = findProjectRoot(cwd);
    const { sections: all, documents, warnings } = rulebookAt(cwd);
    const facts = root && !options.all ? detectFacts(root, [], options["service-type"]) : void 0;
    const sections = (facts ? sectionsUnder(all, facts) : all).map(({ id, title, file, rules }) => ({
      id,
      title,
      source: file,
      rules: rules.map((rule) => ({ id: rule.id, severity: rule.severity, waived: rule.waived }))
    }));
    const team = documents.map((document) => ({ id: document.id, title: titleOf(document), source: document.origin }));
    const lines = [
      ...facts ? [`Detected: ${[...facts].join(", ") || "nothing"}. --all lists every section.`] : [],
      ...sections.map(({ id, title, rules }) => {
        const waived = rules.filter((rule) => rule.waived).length;
        const names = rules.map((rule) => `
  ${rule.id} (${rule.waived ? "waived" : rule.severity})`).join("");
        return `${id}: ${title} (${count(rules.length, "rule")}${waived ? `, ${waived} waived` : ""})${options.rules ? names : ""}`;
      }),
      ...team.map(({ id, title, source }) => `${id}: ${title} (${oneLine(source)})`)
    ];
    return withWarnings(lines.join("\n"), { facts: facts && [...facts], sections, team }, warnings);
  }
});
const search = action({
  summary: "Find the rules that mention every word",
  usage: "WORD\u2026",
  positionals: [1, 20],
  preApproved: ({ cwd }) => !hasOutsideStandards(cwd),
  run({ positionals, cwd }) {
    const words = positionals.flatMap((text) => text.split(/\s+/)).filter(Boolean);
    if (words.length === 0) throw new InputError("Give a word to search for.");
    const { sections, documents } = rulebookAt(cwd);
    const rules = searchRules(sections, words).map(({ section, rule: { id, severity, statement, waived } }) => ({
      id,
      section: section.id,
      severity,
      statement,
      waived
    }));
    const team = documents.filter(({ text = "" }) => words.every((word) => text.toLowerCase().includes(word.toLowerCase())));
    const lines = [
      ...rules.slice(0, MAX_HITS).map((rule) => `${rule.id} (${rule.waived ? "waived" : rule.severity}) ${oneLine(rule.statement, 140)}`),
      ...rules.length > MAX_HITS ? [`${rules.length - MAX_HITS} more: add a word, or use --json.`] : [],
      ...team.map((document) => `${document.id}: ${titleOf(document)}`)
    ];
    return { text: lines.join("\n") || "No rule mentions all of those words.", json: { rules, team: team.map(({ id }) => id) } };
  }
});
const show = action({
  summary: "Print sections or rules, with reasons, checks and examples",
  usage: "ID\u2026",
  positionals: [1, 50],
  preApproved: ({ cwd }) => !hasOutsideStandards(cwd),
  run({ positionals, cwd }) {
    const entries = entriesOf(rulebookAt(cwd));
    const shown = positionals.map((id) => findById(entries, id));
    return { text: paragraphs(...shown.map(({ text }) => text)), json: { shown } };
  }
});
const sliceFor = action({
  summary: "Print an agent's <standards> block, for these files or the whole project",
  usage: "AGENT [FILE\u2026] [--service-type TYPE]",
  options: { "service-type": serviceType },
  positionals: [1, Infinity],
  preApproved: ({ cwd }) => !hasOutsideStandards(cwd),
  run({ positionals: [name = "", ...files], options, cwd }) {
    const agent = bareAgentName(name);
    if (!AGENTS.includes(agent)) throw new InputError(`"${name}" is not an agent that gets standards. Use one of: ${AGENTS.join(", ")}.`);
    const root = projectRoot(cwd);
    const paths = files.map((file) => relativePath(root, path.resolve(cwd, file)));
    const slice = standardsFor(root, void 0, agent, paths, { serviceType: options["service-type"] });
    return withWarnings(slice.block, slice, rulebookAt(cwd).warnings);
  }
});
const fetchCommand = action({
  summary: "Fetch the team's standards that are given by URL; with an ID, fetch and print that one",
  usage: "[ID]",
  positionals: [0, 1],
  async run({ positionals: [id], cwd }) {
    const documents = await fetchTeamStandards(projectRoot(cwd), id);
    const lines = documents.map(({ text, ...document }) => id && text || `${document.id}: ${text ? "loaded" : "missing"}`);
    const warnings = documents.flatMap(({ warning }) => warning ?? []);
    const result = withWarnings(lines.join("\n") || "The config names no standards.", { documents }, warnings);
    return { ...result, exitCode: documents.every(({ text }) => text) ? 0 : 1 };
  }
});
function rulebookAt(cwd) {
  const root = findProjectRoot(cwd);
  return rulebookOf(root ? liveSources(root) : { shipped: shippedFiles(), documents: [] });
}
function entriesOf({ sections, documents }) {
  return [
    ...sections.flatMap((section) => [
      { ...section, text: sectionText(section) },
      ...section.rules.map((rule) => ({ ...rule, section: section.id, text: ruleText(rule, section.when) }))
    ]),
    ...documents.map(({ id, text, warning = "" }) => ({ id, text: text ?? warning }))
  ];
}
function findById(entries, id) {
  const entry = entries.find((candidate) => candidate.id.toLowerCase() === id.toLowerCase());
  if (entry) return entry;
  const meant = closestMatch(
    id,
    entries.map((candidate) => candidate.id)
  );
  const hint = meant ? `Did you mean ${meant}?` : "Try `ring standards search`.";
  throw new InputError(`No rule or section is called "${oneLine(id, 60)}". ${hint}`);
}
function withWarnings(text, json, warnings) {
  return { text: [text, ...warnings.map((warning) => `Warning: ${warning}`)].join("\n"), json: { ...json, warnings } };
}
export const command = {
  summary: "Read the engineering standards",
  subcommands: { list, search, show, for: sliceFor, fetch: fetchCommand }
};
