import fs from 'node:fs';
import path from 'node:path';
import { auditTarget, isInScope } from '../audit-run.js';
import type { Result } from '../../shared/command.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { isVendored, languageOf } from '../../project/file-kinds.js';
import { count, oneLine } from '../../shared/markdown.js';
import { closestMatch } from '../../shared/similarity.js';
import { listFiles } from '../../code/syntax/source-files.js';
import { newRunId, ringDir } from '../../shared/workspace.js';
import { pinStandards, projectStandards, type ProjectSection } from '../../standards/api.js';
import { SEVERITIES, startRun } from '../../agents/explorers/api.js';
import { angleId, angleOf, contextOf, share } from './angles.js';
import { factsFor } from './facts.js';
import type { Audit } from './formats.js';
import { KIND, advance, outputFolder } from './progress.js';

export interface StartOptions {
  name: string | undefined;
  /** Ids of the only sections to audit. */
  only: string[];
  fresh: boolean | undefined;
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
        angle: angleId(index),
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
