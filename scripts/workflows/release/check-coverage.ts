// Nothing that operations must know is left out.
import { oneLine } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { shippedBreaking, shortSha } from './commits.js';
import type { Facts } from './facts.js';
import { changesOf, ratingOf, sectionTitled, textOf, type Guide, type Problem } from './guide.js';
import type { Migration } from './migrations.js';

function hasWord(text: string, word: string): boolean {
  return new RegExp(`(?<!\\w)${word.replace(/[^\w]/g, '\\$&')}(?!\\w)`).test(text.replaceAll('\\_', '_'));
}

/** By its name, or with its folder where two services have a migration of that name. */
function namesMigration(text: string, migration: Migration, all: Migration[]): boolean {
  const namesakes = all.filter((other) => other !== migration && other.name === migration.name);
  if (namesakes.length === 0) return hasWord(text, migration.name) || text.includes(migration.file);
  const segments = migration.file.slice(0, migration.file.lastIndexOf(migration.name) + migration.name.length).split('/');
  const endings = segments.map((_, index) => segments.slice(index).join('/'));
  return endings.some((ending, index) => (index === 0 || namesakes.every(({ file }) => !file.includes(ending))) && hasWord(text, ending));
}

export function coverageProblems(guide: Guide, facts: Facts): Problem[] {
  const inventory = new Set(guide.hasRingLayout ? sectionTitled(guide, guide.labels.inventory)?.lines : []);
  const whole = textOf(guide.lines);
  // A row that Ring wrote says that a migration exists, not what to do about it.
  const prose = textOf(guide.lines.filter((line) => !inventory.has(line)));
  const outside = inventory.size > 0 ? ' outside the inventory' : '';
  const migrations = facts.migrations.filter(({ status }) => status !== 'moved');
  const shas = prose.toLowerCase().match(/\b[0-9a-f]{7,64}\b/g) ?? [];
  const variables = new Map(
    facts.variables
      .filter(({ change }) => !change.endsWith('documented'))
      .reverse()
      .map((item) => [item.name, item]),
  );
  const missing = [
    ...migrations
      .filter((migration) => !namesMigration(prose, migration, migrations))
      .map(({ status, file }) => `The ${status} migration ${file} is not named${outside}.`),
    ...[...variables.values()]
      .reverse()
      .filter(({ name }) => !hasWord(whole, name))
      .map((variable) => `The variable ${variable.name} (${variable.change.replace('_', ' ')}, ${placeOf(variable)}) is not named.`),
    ...shippedBreaking(facts.commits)
      .filter(({ sha }) => !shas.some((cited) => sha.startsWith(cited)))
      .map(({ sha, subject }) => `The breaking commit ${shortSha(sha)} ("${oneLine(subject, 80)}") is not cited by its hash${outside}.`),
  ];
  return [
    ...missing.map((message): Problem => ({ severity: 'error', rule: 'left-out', line: 1, message })),
    ...rollbackProblems(guide, migrations),
  ];
}

function rollbackProblems(guide: Guide, migrations: Migration[]): Problem[] {
  const { labels } = guide;
  const oneWay = migrations.filter(({ status, reversible }) => status === 'added' && (reversible === 'no' || reversible === 'partial'));
  return changesOf(guide).flatMap((section) => {
    const migration = oneWay.find((candidate) => namesMigration(textOf(section.lines), candidate, migrations));
    if (!migration || ratingOf(section, labels) !== 0) return [];
    const message = `Rollback is rated "${labels.safety[0]}", but ${migration.name} cannot be fully undone: ${migration.reason}. State the condition.`;
    return [{ severity: 'error', rule: 'rollback', line: section.line, message }];
  });
}
