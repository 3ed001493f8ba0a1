// Judges from a migration's text whether it can be undone, and what it does to a live database.
import { lineAt } from '../../shared/text-file.js';

export interface Hazard {
  line: number;
  what: string;
  loses_data: boolean;
}

export interface Risk {
  /** `partial`: the schema can be put back, but not the data. */
  reversible: 'yes' | 'partial' | 'no' | 'unknown';
  reason: string;
  hazards: Hazard[];
}

const NOT_A_COLUMN = 'CONSTRAINT|DEFAULT|NOT|INDEX|KEY|PRIMARY|FOREIGN|CHECK|IDENTITY|EXPRESSION';
const DROPS = new RegExp(
  String.raw`\bDROP\s+(?:TABLE|COLUMN|SCHEMA|DATABASE)\b|\bALTER\s+TABLE\s+(?:IF\s+EXISTS\s+)?\S+\s+DROP\s+(?!(?:${NOT_A_COLUMN})\b)\w|` +
    String.raw`\b(?:drop_?(?:table|column|collection)\w*|remove_?(?:columns?|field|reference)|DeleteModel)\b`,
  'i',
);
const HAZARDS: [pattern: RegExp, what: string, losesData: boolean][] = [
  [DROPS, 'drops a table or column', true],
  [/\bDELETE\s+FROM\b|(?<!(?:BEFORE|AFTER|OR)\s{1,9})\bTRUNCATE\s+\S|\b(?:deleteMany|delete_all|destroy_all)\b/i, 'deletes rows', true],
  [/\bUPDATE\s+(?:ONLY\s+)?[\w."`]+\s+(?:(?:AS\s+)?\w+\s+)?SET\b|\b(?:updateMany|update_all)\b/i, 'overwrites rows', true],
  [/\bALTER\s+(?:COLUMN\s+)?[\w"]+\s+(?:SET\s+DATA\s+)?TYPE\b|\bMODIFY\s+COLUMN\b|\bchange_column\b/i, "changes a column's type", true],
  [/\bRENAME\s+(?:COLUMN|TO|TABLE)\b|\brename_?(?:column|table|field|model)\b/i, 'renames what running code may still use', false],
  [
    /\bSET\s+NOT\s+NULL\b|\bADD\s+COLUMN\b(?![^,;]{0,300}\bDEFAULT\b)[^,;]{0,300}\bNOT\s+NULL\b/i,
    'requires a value that old code may not write',
    false,
  ],
];
const BLOCKING_INDEX = /\bCREATE\s+(?:UNIQUE\s+)?INDEX\s+(?!\s|CONCURRENTLY\b)[^;]{0,200}?\bON\s+(?:ONLY\s+)?([\w."]+)/gi;
const BLOCKING_SCAN =
  /\bALTER\s+TABLE\s+(?:IF\s+EXISTS\s+)?(?:ONLY\s+)?([\w."]+)[^;]{0,500}?\b(?:SET\s+NOT\s+NULL|ADD\s+(?:CONSTRAINT\s+\S+\s+)?CHECK\b(?![^;]{0,2000}\bNOT\s+VALID\b))/gi;
const LOCKS: [pattern: RegExp, what: string][] = [
  [BLOCKING_INDEX, 'builds an index without CONCURRENTLY, which blocks writes on PostgreSQL'],
  [BLOCKING_SCAN, 'scans the table for a new constraint, which blocks reads and writes on PostgreSQL'],
];
const DOWN_STARTS = new RegExp(
  [
    String.raw`--[ \t]*(?:\+(?:goose|migrate)[ \t]+down|migrate:down|!Downs|//@UNDO).*|---- create above / drop below ----`,
    String.raw`def (?:self\.)?down(?:grade)?\b.*|func down\w*\(.*`,
    String.raw`(?:(?:export|public|protected|override|async|function|const|void)[ \t]+)*(?:(?:module\.)?exports\.)?down\b[ \t]*[(:=].*?(?:=>|\{|$)`,
  ]
    .map((form) => `^[ \\t]*(?:${form})`)
    .join('|'),
  'im',
);
const UP_STARTS =
  /^[ \t]*(?:--[ \t]*(?:\+(?:goose|migrate)[ \t]+up|migrate:up)|def (?:self\.)?up(?:grade)?\b|(?:(?:export|public|async|function|const)[ \t]+)*(?:exports\.)?up\b[ \t]*[(:=])/im;
const REFUSES = /IrreversibleMigration|NotImplementedError|^\s*(?:throw|raise)\b/;

/** Comments become blanks, so that offsets keep their lines. */
function withoutComments(text: string): string {
  const stringOrComment = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|(\/\*[^]*?(?:\*\/|$)|(?:--|\/\/|#).*)/g;
  return text.replace(stringOrComment, (match, comment?: string) => (comment ? comment.replace(/[^\n]/g, ' ') : match));
}

/** Splits a file that holds both directions. The forward part keeps its line numbers. */
function directions(text: string): { up: string; down?: string } {
  const liquibase = [...text.matchAll(/^--rollback (.*)|<rollback>([^]*?)<\/rollback>/gm)];
  if (liquibase.length > 0) {
    const up = liquibase.reduce((rest, [block]) => rest.replace(block, block.replace(/[^\n]/g, '')), text);
    return { up, down: liquibase.map(([, sql, xml]) => xml ?? sql?.replace(/^(empty|not required).*/, '')).join('\n') };
  }
  const marker = DOWN_STARTS.exec(text);
  if (!marker) return { up: text };
  const from = marker.index + marker[0].length;
  const upFollows = text.slice(from).search(UP_STARTS);
  const to = upFollows < 0 ? text.length : from + upFollows;
  return {
    up: text.slice(0, marker.index) + text.slice(marker.index, to).replace(/[^\n]/g, '') + text.slice(to),
    down: text.slice(from, to),
  };
}

function hazardsIn(code: string): Hazard[] {
  const found = HAZARDS.flatMap(([pattern, what, loses_data]) => {
    const offset = code.search(pattern);
    return offset < 0 ? [] : [{ line: lineAt(code, offset), what, loses_data }];
  });
  const created = [...code.matchAll(/\bCREATE\s+TABLE\s+(?:IF\s+NOT\s+EXISTS\s+)?([\w."]+)/gi)].map(([, table]) => table);
  for (const [pattern, what] of LOCKS) {
    const lock = [...code.matchAll(pattern)].find(([, table]) => !created.includes(table));
    if (lock) found.push({ line: lineAt(code, lock.index), what, loses_data: false });
  }
  return found.sort((a, b) => a.line - b.line);
}

/** `downFile` is the text of the migration's separate down file, where it has one. */
export function assessMigration(file: string, text: string, downFile?: string): Risk {
  const { up, down = downFile } = directions(text);
  const code = withoutComments(up);
  const hazards = hazardsIn(code);
  const loss = hazards.find(({ loses_data }) => loses_data);
  const undoable = (reason: string): Risk =>
    loss
      ? { reversible: 'partial', reason: `it ${loss.what}, and undoing it may not restore the data`, hazards }
      : { reversible: 'yes', reason, hazards };
  if (down !== undefined) {
    const steps = withoutComments(down).replace(/("""|''')[^]*?\1/g, (block) => (/;|\b(DROP|ALTER|CREATE)\b/.test(block) ? block : ''));
    if (REFUSES.test(steps)) return { reversible: 'no', reason: 'its down step refuses to run', hazards };
    const isEmpty = !/\w/.test(steps.replace(/\b(pass|end|return|nil|BEGIN|COMMIT|SELECT\s+1|Promise\.resolve)\b/gi, ''));
    if (isEmpty) return { reversible: 'no', reason: 'its down step is empty', hazards };
    return undoable(
      DROPS.test(steps) ? 'it has a down step, which discards what was written to the new tables or columns' : 'it has a down step',
    );
  }
  const oneWay = /\bRun(?:Python|SQL)\(\s*[^,()]*,?\s*\)|^\s*execute\b/m.test(code) && !/\breversible\b/.test(code);
  if (/\bdef change\b|\bmigrations\.Migration\b/.test(code) && !oneWay) return undoable('the framework derives the down step');
  if (/\.(xml|ya?ml)$/i.test(file)) return { reversible: 'unknown', reason: 'the migration tool may derive a down step', hazards };
  return { reversible: 'no', reason: 'it has no down step', hazards };
}
