import { fileOf } from '../../code/scan/api.js';
import { describeRun } from '../audit-run.js';
import { bullets, count, fenced, paragraphs, plain, shortList, table } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { coverageTable, type Citation, type RunStatus } from '../../agents/explorers/api.js';
import { describeProtection } from './constraint.js';
import type { Kept, Settings } from './formats.js';
import type { Item } from './judge.js';
import { KEEP_FILE } from './keep-list.js';
import type { Lists } from './lists.js';
import type { Chain, Step } from './order.js';
import type { Risk } from './risks.js';
import { filesOf, namesOf, taskIdOf } from './tasks.js';

export interface Plan extends Lists {
  /** The keep list as it was before this run's additions. */
  remembered: Kept[];
  steps: Step[];
  chains: Chain[];
  risks: Risk[];
}

const tableOf = (header: string[], rows: string[][]): string =>
  rows.length > 0
    ? table(
        header,
        rows.map((row) => row.map(plain)),
      )
    : 'None.';
const cited = (evidence: Citation[] = []): string => evidence.map(placeOf).join(', ');

/** The files that these steps touch, and the lines of the declarations that go. */
function blastRadius(steps: Step[]): string {
  const lines = steps.reduce((sum, step) => sum + step.lines, 0);
  return `${count(new Set(steps.flatMap(filesOf)).size, 'file')}, ${count(lines, 'line')}`;
}

export function headlineOf({ complete }: RunStatus, { kill, review, keep, remembered, chains, risks }: Plan): string {
  const lists = `kill ${kill.length}, review ${review.length}, keep ${keep.length + remembered.length}`;
  return `${complete ? 'COMPLETE' : 'INCOMPLETE'}: ${lists}; ${count(chains.length, 'cascade chain')}, ${count(risks.length, 'remaining risk')}.`;
}

function chainText(chain: Chain, index: number, steps: Step[]): string {
  const terminal = chain.terminal === 'real' ? 'Code that stays uses it, and is rewritten on the way' : 'Nothing that stays uses it';
  const rows = chain.steps.map((step) => [
    taskIdOf(steps, step),
    step.items.map((item) => `${namesOf(item)} (${placeOf(item)})`).join(', '),
    step.after.map((earlier) => taskIdOf(steps, earlier)).join(', '),
  ]);
  return paragraphs(`### Chain ${index + 1}`, `${terminal}. ${blastRadius(chain.steps)}.`, tableOf(['Task', 'Removes', 'After'], rows));
}

export function renderReport(status: RunStatus, plan: Plan, settings: Settings): string {
  const { scope, constraint, load_bearing } = settings;
  const protect = describeProtection(settings);
  const { run, angles } = status;
  const { steps, chains, risks } = plan;
  const place = (item: Item): string =>
    item.targets.length > 1 ? item.targets.map((symbol) => `${fileOf(symbol)}:${symbol.line}`).join(', ') : placeOf(item);
  const lead = (item: Item): string[] => [item.id, namesOf(item), place(item), item.smell, item.severity, item.problem];
  const killRows = steps.flatMap((step) =>
    step.items.map((item) => [...lead(item), cited(item.evidence), item.fix, blastRadius([step]), taskIdOf(steps, step)]),
  );
  const refused = angles
    .flatMap(({ rejections }) => rejections)
    .map((rejection) => plain(`${placeOf(rejection)}: ${rejection.reason}. It said: ${rejection.problem}`));
  const unjudged = angles.flatMap((angle) => angle.unjudged).map((candidate) => plain(`${placeOf(candidate)}: ${candidate.text}`));
  return `${paragraphs(
    '# Simplify report',
    `${headlineOf(status, plan)} The kills touch ${blastRadius(steps)}.`,
    describeRun(run, scope),
    coverageTable(status),
    '## Hard Constraint',
    fenced(constraint),
    protect.length > 0 ? `No task edits ${plain(protect.join(', '))}.` : 'The user named no code for it.',
    load_bearing.length > 0 && `Inside it, and so left alone: ${plain(shortList(load_bearing, 50))}.`,
    '## Kill List',
    tableOf(['Id', 'Name', 'Where', 'Smell', 'Severity', 'Why', 'Evidence', 'Action', 'Blast radius', 'Task'], killRows),
    '## Review List',
    'These are not tasks yet. Decide each with `ring simplify report --kill ID` or `ring simplify keep ID --reason TEXT`.',
    tableOf(
      ['Id', 'Name', 'Where', 'Smell', 'Severity', 'Why unsure', 'Public impact', 'Next step', 'If it is killed'],
      plan.review.map((item) => [
        ...lead(item),
        item.public_impact,
        item.next ?? 'Resolve the open question, then kill or keep it.',
        item.fix,
      ]),
    ),
    '## Keep List',
    `Commit ${KEEP_FILE}, and no later run raises these while their evidence is in the code.`,
    tableOf(
      ['Name', 'File', 'Ground', 'Reason', 'Evidence'],
      [...plan.keep, ...plan.remembered].map((kept) => [kept.name, kept.file, kept.ground, kept.reason, cited(kept.evidence)]),
    ),
    '## Cascade Chains',
    ...(chains.length > 0 ? chains.map((chain, index) => chainText(chain, index, steps)) : ['None.']),
    '## Remaining Risks',
    tableOf(
      ['Item', 'Risk', 'Why', 'Before the task'],
      risks.map(({ item, kind, why, mitigation }) => [item, kind, why, mitigation]),
    ),
    refused.length > 0 && paragraphs('## Refused', bullets([...new Set(refused)])),
    unjudged.length > 0 && paragraphs('## Not judged', bullets(unjudged)),
    '## What the explorers read',
    bullets(angles.flatMap(({ title, searched }) => searched.map((text) => plain(`${title}: ${text}`)))) || 'No explorer has answered.',
  )}\n`;
}
