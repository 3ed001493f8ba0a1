// Sorts the explorers' answers into the kill, review and keep lists.
import { fileOf, isRealUse, type CodeSymbol } from '../../code/scan/api.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { placeOf } from '../../shared/place.js';
import { SMELLS, UNUSED, type Smell } from '../../code/smells.js';
import { validated } from '../../shared/validate.js';
import type { Candidate, RunStatus } from '../../agents/explorers/api.js';
import { groundSchema, type Kept } from './formats.js';
import type { Item, Judge } from './judge.js';
import { isSame } from './keep-list.js';

export interface Lists {
  kill: Item[];
  review: Item[];
  /** What this run adds to the keep list. */
  keep: Kept[];
}

const toReview = (item: Item, why: string, next: string): Item => ({ ...item, verdict: 'review', problem: `${item.problem} ${why}`, next });

function smellOf({ note = '' }: Candidate): Smell {
  return (Object.keys(SMELLS) as Smell[]).find((smell) => note.startsWith(`${smell}:`)) ?? UNUSED;
}

function judgeKeeps(judge: Judge, { run, angles }: RunStatus): { keep: Kept[]; unproven: Item[] } {
  // Its place among all candidates gives an item an id that a later report cannot change.
  const offered = run.angles.flatMap(({ candidates }) => candidates.map((candidate) => JSON.stringify(candidate)));
  const keep: Kept[] = [];
  const unproven: Item[] = [];
  for (const { candidates, reason, extra } of angles.flatMap(({ dismissals }) => dismissals)) {
    const { ground, evidence } = validated(groundSchema, extra, 'A keep');
    for (const candidate of candidates) {
      const { file, line, text: name } = candidate;
      const symbol = judge.code.find(file, name);
      const problem = judge.keepProblem(symbol, ground, evidence);
      if (problem === undefined) {
        keep.push({ name, file, ground, reason, evidence });
        continue;
      }
      const smell = smellOf(candidate);
      unproven.push({
        id: `R-${String(offered.indexOf(JSON.stringify(candidate)) + 1).padStart(3, '0')}`,
        name,
        file,
        line,
        smell,
        severity: 'MEDIUM',
        verdict: 'review',
        public_impact: 'none',
        evidence: [],
        targets: symbol ? [symbol] : [],
        problem: `An explorer would keep it ("${reason}"), with ${problem}.`,
        fix: smell === UNUSED ? 'Delete it.' : `${SMELLS[smell].action}.`,
      });
    }
  }
  return { keep, unproven };
}

/** Explorers overlap. Two findings on the same code are one, and it is a kill only if both say so. */
function merge(items: Item[]): Item[] {
  const merged: Item[] = [];
  for (const item of items) {
    const overlaps = (other: Item): boolean =>
      placeOf(other) === placeOf(item) || other.targets.some((symbol) => item.targets.includes(symbol));
    const [first = item, ...others] = [...merged.filter(overlaps), item];
    for (const other of others) {
      if (merged.includes(other)) merged.splice(merged.indexOf(other), 1);
      first.problem += ` Also ${other.id} (${other.verdict}): ${other.problem}`;
      first.targets = [...new Set([...first.targets, ...other.targets])];
      if (other.verdict === 'review') first.verdict = 'review';
    }
    if (first === item) merged.push(item);
  }
  return merged;
}

/** A caller that stays would no longer build. Taking one item off the list can strand another, hence the loop. */
function keepBuildGreen(judge: Judge, items: Item[], approved: string[]): Item[] {
  const goes = (symbol: CodeSymbol | undefined): boolean =>
    items.some(({ verdict, targets }) => verdict === 'kill' && targets.some((target) => target === symbol));
  for (const item of items.filter(({ verdict, smell, id }) => verdict === 'kill' && smell === UNUSED && !approved.includes(id))) {
    const uses = item.targets.flatMap((symbol) => judge.code.usage.ofWhole(symbol));
    const stays = uses.find((use) => isRealUse(use) && !goes(use.from) && !goes(judge.code.model.ownerOf(use.from)));
    if (!stays) continue;
    const why = `It is called unused, yet ${stays.from.label} in ${fileOf(stays.from)} uses it and stays.`;
    return keepBuildGreen(
      judge,
      items.map((other) =>
        other === item ? toReview(item, why, `Decide on ${stays.from.label} first: this can be removed only together with it.`) : other,
      ),
      approved,
    );
  }
  return items;
}

/** The item that the report lists under `id`. */
export function itemById(judge: Judge, status: RunStatus, id: string): Item {
  return pick(allItems(judge, status, judgeKeeps(judge, status).unproven), id);
}

function allItems(judge: Judge, { findings }: RunStatus, unproven: Item[]): Item[] {
  return merge([...findings.map((finding) => judge.itemOf(finding)), ...unproven]);
}

function pick(items: Item[], id: string): Item {
  const item = items.find((known) => known.id === id);
  if (!item) throw new InputError(`The report has no item ${id}.`);
  return item;
}

/** `approved` holds the ids of review items that the user has decided to kill. */
export function listsOf(judge: Judge, status: RunStatus, approved: string[]): Lists {
  const { keep, unproven } = judgeKeeps(judge, status);
  const isAbout = ({ targets }: Item, entry: Kept): boolean =>
    targets.some((symbol) => isSame(entry, { name: symbol.label, file: fileOf(symbol) }));
  const all = allItems(judge, status, unproven);
  const chosen = approved.map((id) => pick(all, id));
  const decided = all.flatMap((item): Item[] => {
    if (chosen.includes(item)) {
      const breach = judge.constraintBreach({ ...item, public_impact: 'none' });
      if (breach) throw new Refusal(`${item.id} is ${breach}. To change the constraint, start a new run.`);
      return judge.isKept(item) ? [] : [{ ...item, verdict: 'kill' }];
    }
    if (judge.isKept(item)) return [];
    return [
      keep.some((entry) => isAbout(item, entry))
        ? toReview(item, 'Another explorer would keep it.', 'Weigh the two verdicts, then kill or keep it.')
        : item,
    ];
  });
  const items = keepBuildGreen(judge, decided, approved);
  return {
    kill: items.filter(({ verdict }) => verdict === 'kill'),
    review: items.filter(({ verdict }) => verdict === 'review'),
    keep: keep.filter((entry) => !items.some((item) => isAbout(item, entry)) && !judge.kept.some((known) => isSame(known, entry))),
  };
}
