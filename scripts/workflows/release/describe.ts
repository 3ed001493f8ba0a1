// The facts as short text. Migrations, variables and breaking commits are never cut: a guide must name them all.
import { folderSizes } from '../../shared/folder-sizes.js';
import { groupBy } from '../../shared/group-by.js';
import { count, oneLine, paragraphs } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { CATEGORIES, shippedBreaking, shortSha, type Commit } from './commits.js';
import type { Dependency } from './dependencies.js';
import type { FileChange } from './diff.js';
import type { Facts } from './facts.js';
import type { Migration } from './migrations.js';
import type { Variable } from './variables.js';

const MOST_ROWS = 25;
/** The categories whose subjects say what a release is about. */
const TELLING = ['feature', 'fix', 'performance', 'revert', 'other'];

export function describeFacts(facts: Facts, everything: boolean): string {
  const list = (title: string, rows: string[], most = MOST_ROWS): string => {
    const shown = everything ? rows : rows.slice(0, most);
    const rest = rows.length > shown.length ? [`… and ${rows.length - shown.length} more (--all)`] : [];
    return rows.length === 0 ? `${title}: none` : [`${title}:`, ...[...shown, ...rest].map((row) => `  ${oneLine(row)}`)].join('\n');
  };
  const { commits, migrations, dependencies } = facts;
  const amounts = CATEGORIES.map((name) => [commits.filter(({ category }) => category === name).length, name]).filter(([amount]) => amount);
  const moved = migrations.filter(({ status }) => status === 'moved');
  const runtime = dependencies.filter(({ scope }) => everything || scope === 'runtime').sort((a, b) => Number(b.major) - Number(a.major));
  const telling = commits.filter(
    ({ category, breaking, cancelled_by }) => everything || (TELLING.includes(category) && !breaking && !cancelled_by),
  );
  const byCategory = (a: Commit, b: Commit): number => CATEGORIES.indexOf(a.category) - CATEGORIES.indexOf(b.category);
  return paragraphs(
    [
      `${facts.project} ${facts.base} (${shortSha(facts.base_sha)}) → ${facts.target} (${shortSha(facts.target_sha)}), version ${facts.version ?? 'not detected'}`,
      `${count(commits.length, 'commit')} (${amounts.map((pair) => pair.join(' ')).join(', ')}), ${count(facts.files.length, 'file')}`,
      ...versionHint(facts),
      ...facts.warnings.map((warning) => `Warning: ${warning}`),
    ].join('\n'),
    list('Breaking commits', shippedBreaking(commits).map(commitRow), Infinity),
    list(
      'Migrations',
      [
        ...migrations.filter(({ status }) => everything || status !== 'moved').map(migrationRow),
        ...(moved.length > 0 && !everything ? [`${moved.length} moved to another folder unchanged`] : []),
      ],
      Infinity,
    ),
    list('Environment variables', variableRows(facts.variables, everything), Infinity),
    list(
      'Routes',
      facts.routes.map((route) => `${route.change} ${route.method} ${route.path} ${placeOf(route)}`),
    ),
    list(
      `Dependencies${runtime.length < dependencies.length ? ` (not counting ${dependencies.length - runtime.length} indirect or for development)` : ''}`,
      runtime.map(dependencyRow),
    ),
    list(
      'Deployment files',
      facts.deployment_files.map((file) => `${file.status} ${placeOf(file)}`),
    ),
    list('Commits', telling.sort(byCategory).map(commitRow), 2 * MOST_ROWS),
    list('Changed files by folder', folderRows(facts.files)),
  );
}

function commitRow({ sha, subject, breaking_note, cancelled_by }: Commit): string {
  return `${shortSha(sha)} ${oneLine(subject, 120)}${breaking_note ? ` | ${breaking_note}` : ''}${cancelled_by ? ` (cancelled by ${shortSha(cancelled_by)})` : ''}`;
}

function migrationRow(migration: Migration): string {
  const { status, reversible, reason, hazards } = migration;
  const notes = hazards.map(({ line, what }) => `; line ${line} ${what}`).join('');
  return `${status === 'modified' ? 'edited after it shipped' : status} ${placeOf(migration)} reversible: ${reversible} (${reason})${notes}`;
}

/** Of many variables only the names are listed: a draft's inventory has the rest. */
function variableRows(variables: Variable[], everything: boolean): string[] {
  if (everything || variables.length <= MOST_ROWS) return variables.map(variableRow);
  const groups = groupBy(variables, ({ change, service }) => `${change.replace('_', ' ')}${service === '.' ? '' : ` in ${service}`}:`);
  return [...[...groups].map(([key, group]) => `${key} ${group.map(({ name }) => name).join(' ')}`), '(places and example values: --all)'];
}

function variableRow(variable: Variable): string {
  const { name, change, note } = variable;
  const values = [variable.previous_example, variable.example].flatMap((value) =>
    value === undefined ? [] : [oneLine(value, 60) || '""'],
  );
  const remarks = [values.length > 0 && `example: ${values.join(' → ')}`, note].filter(Boolean).join('; ');
  return `${change.replace('_', ' ')} ${name} ${placeOf(variable)}${remarks && ` (${remarks})`}`;
}

function dependencyRow(dependency: Dependency): string {
  const { name, from, to, major } = dependency;
  return `${name} ${from ?? 'new'} → ${to ?? 'gone'}${major ? ' (major)' : ''} ${placeOf(dependency)}`;
}

function folderRows(files: FileChange[]): string[] {
  return folderSizes(files.map(({ file }) => file)).map(([folder, size]) => `${folder} ${size}`);
}

function versionHint({ version, manifest_version: stated, base, target }: Facts): string[] {
  if (version !== null || stated === null) return [];
  return [
    stated.raised
      ? `${stated.file} says ${stated.version} at ${target}. If that is this release, pass it as --version.`
      : `${stated.file} still says ${stated.version}, as at ${base}. If this release has a number, pass it as --version.`,
  ];
}
