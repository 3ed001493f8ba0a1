// The part of a guide that needs no judgement. The model writes the rest in place of `{{…}}`.
import { oneLine, paragraphs, plain, table } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { shippedBreaking, shortSha } from './commits.js';
import type { Facts } from './facts.js';
import { LABELS, type Labels, type Language } from './labels.js';

/** A code span that is safe in a table cell. */
function code(text: string): string {
  return text === '' ? '' : `\`${oneLine(text, 300).replaceAll('`', "'").replaceAll('|', '\\|')}\``;
}

export function draftGuide(facts: Facts, language: Language): string {
  const labels = LABELS[language];
  const { header } = labels;
  const release = facts.version ?? `${facts.base} → ${facts.target}`;
  const fields = [
    [header.mode, `${code(facts.mode)} (${header.modes[facts.mode]})`],
    [header.comparison, code(`${facts.base}...${facts.target}`)],
    ['Base SHA', code(facts.base_sha)],
    ['Target SHA', code(facts.target_sha)],
    [header.date, facts.date],
    [header.source, header.fromGit],
  ];
  return `${paragraphs(
    `# ${labels.title} — ${plain(facts.project)} — ${plain(release)} — ${shortSha(facts.target_sha)}`,
    table(
      header.columns,
      fields.map(([name, value = '']) => [`**${name}**`, value]),
    ),
    '{{the numbered sections, the summary and the rollback matrix}}',
    `## ${labels.inventory}`,
    ...inventory(facts, labels),
  )}\n`;
}

function inventory(facts: Facts, { tables, words }: Labels): string[] {
  const section = ([title, ...columns]: string[], rows: string[][]): string =>
    paragraphs(`### ${title}`, rows.length > 0 ? table(columns, rows) : words.none);
  const values = (...pair: (string | undefined)[]): string =>
    pair.flatMap((value) => (value === undefined ? [] : [code(value || '""')])).join(' → ');
  const runtime = facts.dependencies.filter(({ scope }) => scope === 'runtime');
  return [
    section(
      tables.breaking,
      shippedBreaking(facts.commits).map(({ sha, subject }) => [code(shortSha(sha)), plain(subject)]),
    ),
    section(
      tables.migrations,
      facts.migrations
        .filter(({ status }) => status !== 'moved')
        .map((item) => [code(placeOf(item)), words[item.status], words[item.reversible]]),
    ),
    section(
      tables.variables,
      facts.variables.map((item) => [
        code(item.name),
        words[item.change],
        values(item.previous_example, item.example),
        code(placeOf(item)),
      ]),
    ),
    section(
      tables.routes,
      facts.routes.map((item) => [code(`${item.method} ${item.path}`), words[item.change], code(placeOf(item))]),
    ),
    section(
      tables.dependencies,
      runtime.map((item) => [code(item.name), code(item.from ?? ''), code(item.to ?? ''), code(placeOf(item))]),
    ),
    section(
      tables.deployment,
      facts.deployment_files.map((item) => [code(placeOf(item)), words[item.status]]),
    ),
  ];
}
