import fs from 'node:fs';
import path from 'node:path';
import { auditTarget, groupBy, isInScope } from '../scan/api.js';
import type { Result } from '../shared/command.js';
import { InputError, Refusal } from '../shared/errors.js';
import { isVendored, languageOf } from '../shared/file-kinds.js';
import { bullets, count, fenced, oneLine, paragraphs, shortList } from '../shared/markdown.js';
import { closestMatch } from '../shared/similarity.js';
import { listFiles } from '../shared/syntax/source-files.js';
import { newRunId, ringDir } from '../shared/workspace.js';
import { pinStandards, projectStandards, type ProjectSection } from '../standards/api.js';
import { SEVERITIES, startRun, type Angle } from '../sweep/api.js';
import { factsFor } from './facts.js';
import { gapSchema, rowsSchema, type Audit } from './formats.js';
import { KIND, advance, outputFolder } from './progress.js';

/** An explorer that holds more rules than this in mind checks none of them well. */
const RULES_PER_EXPLORER = 20;
const TEAM_TEXT_COUNTS_AS = 10;

export interface StartOptions {
  name: string | undefined;
  /** Ids of the only sections to audit. */
  only: string[];
  fresh: boolean | undefined;
}

/** Neighbouring sections share an explorer, so that it reads the same code for them. */
function share(sections: ProjectSection[]): ProjectSection[][] {
  const weigh = (group: ProjectSection[]): number => group.reduce((sum, { rules }) => sum + (rules.length || TEAM_TEXT_COUNTS_AS), 0);
  const groups: ProjectSection[][] = [];
  for (const section of sections) {
    const last = groups.at(-1);
    if (last && weigh([...last, section]) <= RULES_PER_EXPLORER) last.push(section);
    else groups.push([section]);
  }
  return groups;
}

function angleOf(sections: ProjectSection[], index: number, facts: Map<string, string>): Angle {
  const [first] = sections;
  const ruleIds = new Set(sections.flatMap(({ rules }) => rules.map(({ id }) => id)));
  const evidence = { file: 'path/from/the/project/root', line: 30, quote: 'a line that keeps the section, copied exactly' };
  return {
    id: `part-${index + 1}`,
    title: shortList(
      sections.map(({ id }) => id),
      4,
    ),
    instructions: paragraphs(
      `Your sections: ${sections.map(({ id }) => id).join(', ')}.`,
      ...sections.map(({ id, rules, text }) =>
        rules.length > 0 ? text : paragraphs(`## ${id}`, `The team's own text. Its gaps have \`"rule": "${id}"\`.`, fenced(text)),
      ),
      ...[...facts].flatMap(([rule, text]) =>
        ruleIds.has(rule) ? [paragraphs(`## From the syntax tree, for ${rule}`, fenced(text))] : [],
      ),
    ),
    candidates: [],
    extend: {
      finding: {
        schema: gapSchema,
        example: { rule: first?.rules[0]?.id ?? first?.id, changes_behaviour: false, title: 'Close the file when Save fails' },
      },
      answer: {
        schema: rowsSchema,
        example: { sections: [{ id: first?.id, status: 'compliant', reason: 'What you checked, rule by rule.', evidence }] },
      },
    },
  };
}

function contextOf(scope: string, files: string[]): string {
  const folders = [...groupBy(files, (file) => file.split('/').slice(0, -1).slice(0, 3).join('/') || '.')].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  return paragraphs(
    `Hold ${scope === '.' ? 'the project' : `the code in ${oneLine(scope)}`} to the sections below, rule by rule. ` +
      'Generated and vendored code is out of scope. Its folders:',
    fenced(
      shortList(
        folders.map(([folder, own]) => oneLine(`${folder} (${own.length})`)),
        40,
      ),
    ),
    bullets([
      'A gap is a finding that names its `rule`. Give each place a finding of its own, up to ten for a rule; past that, say in the ' +
        'last how many more there are and how to search for them. For something missing, quote the line where it belongs.',
      '`title` becomes the subject of a commit: say what to do and to what, in the imperative, in under 60 characters, with no rule id. ' +
        'Give the gaps of one rule the same title where one fits them all.',
      "A gap takes the `severity` of its rule. Yours counts only for a team's own text; elsewhere the report shows it beside the rule's.",
      '`changes_behaviour` is true where a caller, an operator or a test could tell the fix from today. Such a task starts with a ' +
        'failing test.',
      '`sections` has one row for each of your sections. `gaps` needs a finding. `compliant` needs `evidence`: a line that shows ' +
        'the section being kept. `not-applicable` needs the reason that the code has nothing for it to govern; "not done here" is a ' +
        'gap. An answer that lacks a row is refused whole.',
      'Report no matter of taste and nothing that a rule does not ask for. A waived rule has no gaps.',
    ]),
  );
}

function select(all: ProjectSection[], only: string[]): ProjectSection[] {
  const ids = all.map(({ id }) => id);
  const wrong = only.find((id) => !ids.includes(id));
  if (wrong === undefined) return all.filter(({ id }) => only.length === 0 || only.includes(id));
  const meant = closestMatch(wrong, ids);
  throw new InputError(
    `No section "${wrong}" applies here.${meant ? ` Did you mean ${meant}?` : ''} \`ring standards list\` shows those that do.`,
  );
}

const isWaivedWhole = ({ rules, waived }: ProjectSection): boolean => rules.length === 0 && waived.length > 0;

function waiversOf(section: ProjectSection): string[] {
  const [reason, ...others] = new Set(section.waived.map(({ waived }) => waived));
  if (isWaivedWhole(section) && section.waived.length > 1 && others.length === 0) return [`Waived whole, ${section.id}: ${reason}`];
  return section.waived.map((rule) => `${rule.id} is waived: ${rule.waived}`);
}

function freeName(root: string, typed: string | undefined): string {
  const isTaken = (name: string): boolean =>
    ['report.md', 'tasks.md'].some((file) => fs.existsSync(path.join(root, outputFolder(name), file)));
  if (typed !== undefined && isTaken(typed))
    throw new Refusal(`${outputFolder(typed)} holds an earlier plan, and Ring overwrites none. Choose another --name.`);
  const stem = typed ?? `standards-${new Date().toISOString().slice(0, 10)}`;
  let name = stem;
  for (let suffix = 2; isTaken(name); suffix++) name = `${stem}-${suffix}`;
  return name;
}

export async function startRefactor(cwd: string, typed: string | undefined, { name, only, fresh }: StartOptions): Promise<Result> {
  const { root, scope } = auditTarget(cwd, typed);
  const files = listFiles(root).filter((file) => isInScope(scope, file) && !isVendored(file));
  const sources = files.filter((file) => languageOf(file));
  if (sources.length === 0)
    throw new InputError(`The folder ${scope === '.' ? path.basename(root) : scope} holds no source code to audit.`);
  const folderName = freeName(root, name);
  const pin = ringDir(root, 'refactor', newRunId());
  const { warnings } = await pinStandards(root, pin);
  const sections = projectStandards(root, pin, { files: scope === '.' ? [] : files, withWaived: true });
  const applying = sections.filter((section) => !isWaivedWhole(section));
  const groups = share(select(applying, only));
  const facts = await factsFor(root, scope, new Set(groups.flat().flatMap(({ rules }) => rules.map(({ id }) => id))));
  const angles = groups.map((group, index) => angleOf(group, index, facts));

  const leftOut = applying.filter((section) => !groups.flat().includes(section));
  const hasOwnRules = sources.some((file) => ['go', 'typescript', 'javascript'].includes(languageOf(file) ?? ''));
  const audit: Audit = {
    name: folderName,
    scope,
    sections: groups.flatMap((group, index) =>
      group.map(({ id, title, rules }) => ({
        id,
        title,
        angle: `part-${index + 1}`,
        rules: rules.map((rule) => ({
          id: rule.id,
          statement: rule.statement,
          severity: SEVERITIES.find((word) => word === rule.severity.toUpperCase()) ?? 'MEDIUM',
        })),
      })),
    ),
    set_aside: [
      ...warnings,
      ...(hasOwnRules
        ? []
        : ['Ring has language standards for Go and TypeScript only, so this code is held to the general sections alone.']),
      ...(leftOut.length > 0 ? [`Left out by --section: ${leftOut.map(({ id }) => id).join(', ')}.`] : []),
      ...sections.flatMap(waiversOf),
    ],
  };
  const spec = { kind: KIND, title: `Standards audit ${folderName}`, context: contextOf(scope, sources), angles, data: audit };
  const { run, resumed } = startRun(root, spec, { fresh });
  const head = `${resumed ? 'Resumed' : 'Started'} ${run.id}: ${count(audit.sections.length, 'section')}, ${count(angles.length, 'explorer')}.`;
  return advance(root, run, { notes: [head, ...audit.set_aside.map((note) => oneLine(note, 300))] });
}
