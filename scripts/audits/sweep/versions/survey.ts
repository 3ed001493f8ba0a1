import semver from 'semver';
import { whyFailed } from '../../../shared/http.js';
import { bullets, count, paragraphs, plain, table } from '../../../shared/markdown.js';
import type { Library } from '../library-format.js';
import { CHANGE_KINDS, changesBetween, parseChangelog, type Change } from './changelog.js';
import { driftOf, isPinnedTo, pinsOf, type Drift, type Pin } from './drift.js';
import type { GoModule } from './go-mod.js';
import { fetchChangelog, fetchLatest } from './upstream.js';

/** How a project's version compares with a library's releases. */
export interface Survey {
  module: string;
  pins: (Pin & { drift: Drift })[];
  /** Where an older module that is pinned holds the package instead. */
  formerPin?: Pin;
  latest: string;
  /** False when `latest` is only the newest that Ring knows of. */
  lookedUp: boolean;
  /** What applies to the pinned versions in particular. */
  notes: string[];
  /** What could not be found out. */
  warnings: string[];
  /** Since the oldest pin. Undefined when the changelog was not read. */
  changes?: Change[];
}

function notesFor({ former, version_notes = [] }: Library, pins: Pin[], formerPin?: Pin): string[] {
  const notes = version_notes.filter(({ versions }) => pins.some((pin) => isPinnedTo(pin, versions)));
  return [...(former && formerPin ? [former] : []), ...notes].map(({ note }) => note.trim());
}

/** A look-up that fails becomes a warning: the sweep itself needs no network. */
export async function surveyVersions(library: Library, modules: GoModule[], offline: boolean): Promise<Survey> {
  const { module, repository, newest_known, changelog_words, former } = library;
  const pins = pinsOf(modules, module);
  const formerPin = former && pinsOf(modules, former.module).find((pin) => isPinnedTo(pin, former.versions));
  const warnings: string[] = [];
  const notLookedUp = (reason: string): undefined => {
    const basis = pins.length > 0 ? ` Drift is against ${newest_known}, the newest that Ring knows.` : '';
    warnings.push(`${reason}: the latest release and the changelog were not looked up.${basis}`);
  };
  let found: string | undefined;
  if (offline || !repository) notLookedUp(offline ? 'Offline' : 'The library names no repository');
  else
    found = await fetchLatest(repository).catch((error: unknown) =>
      notLookedUp(`Cannot read the releases of ${repository} (${whyFailed(error)})`),
    );
  const latest = found ?? newest_known;
  const [oldest] = semver.sort(
    pins.filter(({ version, replacedBy }) => semver.valid(version) && !replacedBy).map(({ version }) => version),
  );
  let changes: Change[] | undefined;
  if (found && repository && oldest && semver.lt(oldest, latest)) {
    try {
      const all = parseChangelog(await fetchChangelog(repository));
      if (!all.some(({ version }) => semver.eq(version, latest))) warnings.push(`The changelog has no entry for ${latest}.`);
      changes = changesBetween(all, oldest, latest, changelog_words);
    } catch (error) {
      warnings.push(`Cannot read the changelog of ${repository} (${whyFailed(error)}).`);
    }
  }
  const judged = pins.map((pin) => ({ ...pin, drift: driftOf(pin, latest) }));
  return {
    module,
    pins: judged,
    formerPin,
    latest,
    lookedUp: found !== undefined,
    notes: notesFor(library, pins, formerPin),
    warnings,
    changes,
  };
}

export function describePin({ module, version, indirect, commit, replacedBy }: Pin): string {
  const facts = [indirect && 'indirect', commit && `untagged commit ${commit}`, replacedBy && `replaced by ${replacedBy}`].filter(Boolean);
  return `${module} ${version}${facts.length > 0 ? ` (${facts.join(', ')})` : ''}`;
}

export function surveyText({ module, pins, formerPin, latest, warnings, changes }: Survey): string {
  const older = formerPin ? ` Its older form is part of ${describePin(formerPin)}, which ${formerPin.file} requires.` : '';
  const breaking = changes?.filter(({ kind }) => kind === 'breaking').length;
  return [
    ...pins.map((pin) => `${pin.file}: ${describePin(pin)}: ${pin.drift} (against ${latest})`),
    ...(pins.length === 0 ? [`not-adopted: no go.mod requires ${module}.${older}`] : []),
    ...(changes ? [`Changelog: ${count(changes.length, 'entry', 'entries')} since then, ${breaking} marked as breaking.`] : []),
    ...warnings,
  ].join('\n');
}

/** The report's section. */
export function surveyMarkdown({ module, pins, latest, notes, warnings }: Survey): string {
  const rows = pins.map((pin) => [plain(`${pin.file}:${pin.line}`), plain(describePin(pin)), `${pin.drift}, against ${plain(latest)}`]);
  return paragraphs(
    '## Versions',
    rows.length > 0 ? table(['Where', 'Pinned', 'Drift'], rows) : `Not adopted: no go.mod requires ${plain(module)}.`,
    pins.some(({ drift }) => drift === 'major-behind') &&
      'A major upgrade changes import paths and is a separate piece of work. The fixes below are for the pinned version.',
    bullets([...warnings.map(plain), ...notes]),
  );
}

export function changesMarkdown({ changes, latest }: Survey): string | undefined {
  if (!changes) return undefined;
  const groups = CHANGE_KINDS.map((kind) => ({ kind, entries: changes.filter((change) => change.kind === kind) })).filter(
    ({ entries }) => entries.length > 0,
  );
  return paragraphs(
    `## Changelog, up to ${plain(latest)}`,
    groups.length === 0 && 'No entry concerns this sweep.',
    ...groups.flatMap(({ kind, entries }) => [`### ${kind}`, bullets(entries.map(({ version, text }) => `${version}: ${plain(text)}`))]),
  );
}
