import path from 'node:path';
import { isTestFile, isVendored } from '../../project/file-kinds.js';
import type { Place } from '../../shared/place.js';
import type { Diff, Side } from './diff.js';
import { assessMigration, type Risk } from './migration-risk.js';

export interface Migration extends Place, Risk {
  /** Such as `000018_add_direction`. */
  name: string;
  /** `modified`: edited after it shipped, so a database that ran it will not run it again. `moved`: same text, new path. */
  status: 'added' | 'modified' | 'removed' | 'moved';
  down_file?: string;
  previous_file?: string;
}

const FOLDER = /(^|\/)([\w-]*migrations?|migrate|alembic|drizzle|evolutions|db\/changelog|schema[_-]?changes)\//i;
const SCRIPT = /\.(sql|cql|cypher|go|[cm]?[jt]s|py|rb|php|exs|cs|java|kt|rs|xml|ya?ml|(up|down)\.json)$/i;
const DOWN = /([._-])(?:down|undo|rollback)(\.\w+)$|(^|\/)down(\.sql)$|(^|\/)U(\d[\d._]*__[^/]*)$/;

function isMigration(file: string): boolean {
  // A name such as `003_add_test.sql` is no test, so SQL is judged by its folder alone.
  const isSql = /\.(sql|cql)$/i.test(file);
  if (!SCRIPT.test(file) || isVendored(file) || isTestFile(isSql ? `${path.posix.dirname(file)}/x` : file)) return false;
  const name = path.posix.basename(file);
  if (/\.(up|down)\.sql$|^[VUR][\d._]*__.*\.sql$/.test(name)) return true;
  if (!FOLDER.test(file) || /\.(Designer\.cs|d\.ts)$/.test(file)) return false;
  return isSql || /^(?:[Vm]|Version|Migration)?_?\d|changelog/.test(name) || /\/versions\/(?!__init__)[^/]+\.py$/.test(file);
}

/** The forward file that a down file belongs to. Any other file stands for itself. */
function forwardFile(file: string, tree: Map<string, string>): string {
  if (!DOWN.test(file)) return file;
  const candidates = [
    file.replace(/(^|[/._-])down(\.\w+)$/, '$1up$2'),
    file.replace(/\.undo(\.\w+)$/, '.do$1'),
    file.replace(/(^|\/)down\.sql$/, '$1migration.sql'),
    file.replace(/[._-](?:down|undo|rollback)(\.\w+)$/, '$1'),
    file.replace(/(^|\/)U(?=\d[^/]*$)/, '$1V'),
  ];
  return candidates.find((candidate) => candidate !== file && tree.has(candidate)) ?? file;
}

function nameOf(file: string): string {
  const stem = path.posix.basename(file).replace(/([._](up|do))?\.\w+$/, '');
  return /^(up|migration)$/.test(stem) ? path.posix.basename(path.posix.dirname(file)) : stem;
}

interface Script {
  file: string;
  down?: string;
  /** The same for two scripts with the same text. */
  content: string;
}

function scriptsIn(tree: Map<string, string>): Map<string, Script> {
  const files = [...tree.keys()].filter(isMigration);
  const downs = new Map(files.map((file) => [forwardFile(file, tree), file] as const).filter(([forward, file]) => forward !== file));
  const forwards = files.filter((file) => forwardFile(file, tree) === file);
  return new Map(
    forwards.map((file) => [file, { file, down: downs.get(file), content: `${tree.get(file)} ${tree.get(downs.get(file) ?? '')}` }]),
  );
}

/** Moves are matched by name, as migration tools do. Git would pair a new migration with any old one that resembles it. */
export function migrationsIn(diff: Diff): Migration[] {
  const [before, after] = [scriptsIn(diff.trees.before), scriptsIn(diff.trees.after)];
  const gone = new Set([...before.values()].filter(({ file }) => !after.has(file)));
  const found: { script: Script; status: Migration['status']; old?: Script }[] = [];
  for (const script of after.values()) {
    const namesakes = before.has(script.file) ? [] : [...gone].filter(({ file }) => nameOf(file) === nameOf(script.file));
    const old = before.get(script.file) ?? namesakes.find(({ content }) => content === script.content) ?? namesakes[0];
    if (old) gone.delete(old);
    if (!old) found.push({ script, status: 'added' });
    else if (old.content !== script.content) found.push({ script, old, status: 'modified' });
    else if (old.file !== script.file) found.push({ script, old, status: 'moved' });
  }
  for (const script of gone) found.push({ script, status: 'removed' });
  const sideOf = (status: Migration['status']): Side => (status === 'removed' ? 'before' : 'after');
  const textsOf = (side: Side): Map<string, string> =>
    new Map(
      diff.read(
        side,
        found.flatMap(({ script, status }) => (sideOf(status) === side ? [script.file, script.down ?? ''] : [])),
      ),
    );
  const texts = { before: textsOf('before'), after: textsOf('after') };
  return found.map(({ script: { file, down }, status, old }) => {
    const text = texts[sideOf(status)].get(file);
    const unread: Risk = { reversible: 'unknown', reason: 'the file could not be read', hazards: [] };
    const risk = text === undefined ? unread : assessMigration(file, text, texts[sideOf(status)].get(down ?? ''));
    const moved = old && old.file !== file && { previous_file: old.file };
    return { name: nameOf(file), status, file, line: risk.hazards[0]?.line ?? 1, ...(down && { down_file: down }), ...moved, ...risk };
  });
}
