import fs from 'node:fs';
import path from 'node:path';
import { planWarnings } from '../plan/api.js';
import { writeJson } from '../../shared/atomic-file.js';
import { dispatchesFor, dispatchText, type Brief } from '../../agents/briefs/store.js';
import { joinWords } from '../../shared/command-line.js';
import type { Result } from '../../shared/command.js';
import { InputError, Refusal } from '../../shared/errors.js';
import { currentBranch } from '../../git/git.js';
import { withLock } from '../../shared/lock.js';
import { count, firstLines, oneLine, shortList } from '../../shared/markdown.js';
import { readTasks, type TaskFile } from '../../project/tasks/read.js';
import { readText } from '../../shared/text-file.js';
import { setLeftOutFiles } from '../../git/tree.js';
import { largeUntracked } from '../../git/work-tree.js';
import { currentSession } from '../../agents/user-consent.js';
import { cleanPrompt } from '../../agents/user-prompt.js';
import { newRunId, projectRoot } from '../../shared/workspace.js';
import { PROJECT_RULES_FILE, findProjectRules, pinStandards } from '../../standards/api.js';
import { describeApps } from './browser-readiness.js';
import { confirmIfDrafted, draftRules, draftTasks } from './drafts.js';
import { advance } from './machine.js';
import { NO_CYCLE, headline } from './overview.js';
import { setOwner } from './owner.js';
import { describeSettings, withDetectedLinter } from './settings.js';
import { prepareSettings, type Readiness } from './readiness.js';
import { resultOf } from './session.js';
import { FORMAT, FORMAT_VERSION, STEPS, now, waiverLines, waiverOf, type Cycle } from './state.js';
import { STATE_FILES, evidenceDir, isOpen, loadCycle, readState, saveCycle } from './store.js';
import { chosenUnits, unitsOf } from './units.js';
import { addWaivers, askToAddOrWaive, lackingIn } from './waivers.js';

export interface StartOptions {
  target?: string;
  mode?: Cycle['mode'];
  commit?: Cycle['commit'];
  prompt?: string;
  from?: string;
  to?: string;
  /** The user has already said that the cycle should add the containers or tracing that the service lacks. */
  addMissing?: boolean;
  /** The user has agreed that the first unit sets up a test runner. */
  setUpTests?: boolean;
  waive?: string[];
  reason?: string;
}

type Particulars = Pick<Cycle, 'kind' | 'mode' | 'commit' | 'prompt' | 'source' | 'range' | 'settings' | 'steps' | 'tasks' | 'units'>;

export function newCycle(root: string, particulars: Particulars): Cycle {
  const start = { status: 'in_progress', current: 0, step: particulars.steps[0] ?? 'red', started_at: now(), updated_at: now() } as const;
  return {
    format: FORMAT,
    format_version: FORMAT_VERSION,
    id: newRunId(),
    branch: currentBranch(root),
    ...start,
    events: [],
    ...particulars,
  };
}

export function contextFrom(prompt: string | undefined): string | undefined {
  return cleanPrompt(prompt, `Put the rest in the task file or ${PROJECT_RULES_FILE}.`);
}

export async function startCycle(cwd: string, options: StartOptions): Promise<Result> {
  const root = projectRoot(cwd);
  const prompt = contextFrom(options.prompt);
  if (!options.target && !prompt) throw new InputError('Give a task file or a plan folder, or describe the work with --prompt.');
  const taskFile = options.target === undefined ? undefined : readTasks(path.resolve(cwd, options.target), root);
  return whenNoneIsOpen(root, async () => {
    const hadRules = findProjectRules(root) !== undefined;
    const rulesBrief = hadRules ? undefined : draftRules(root, taskFile?.file, prompt);
    const notes =
      hadRules || rulesBrief
        ? []
        : [
            `Wrote ${PROJECT_RULES_FILE}. Read it, and sum it up for the user: every agent follows it, and it is theirs to correct and commit.`,
          ];
    // A project whose tests Ring cannot run should hear that before any agent is paid for.
    const work = JSON.stringify([prompt, taskFile?.tasks.map(({ files, subtasks }) => [files, subtasks?.map((part) => part.files)])]);
    const readiness = await prepareSettings(root, {
      cwd,
      work,
      setUpTests: options.setUpTests,
      waive: options.waive,
      mayRun: taskFile !== undefined,
    });
    const drafted = taskFile ? undefined : draftTasks(root, prompt ?? '');
    const briefs = [rulesBrief, drafted].filter((brief) => typeof brief === 'object');
    if (briefs.length > 0) return askExplorer(root, briefs, rulesBrief !== undefined, notes);
    if (!taskFile) return askToConfirm(root, String(drafted), options, notes);

    confirmIfDrafted(root, taskFile.file);
    const kind = /(^|\/)docs\/refactor\//.test(taskFile.file) ? 'refactor' : 'feature';
    return beginCycle(root, { ...options, prompt, kind, taskFile, ...readiness, notes });
  });
}

/** Runs `start` under the cycle's lock. */
export function whenNoneIsOpen(root: string, start: () => Result | Promise<Result>): Promise<Result> {
  return withLock(root, 'cycle', () => {
    const open = loadCycle(root);
    if (!open || !isOpen(open)) return start();
    throw new Refusal(`A cycle is open already. ${headline(open)} Go on with \`ring cycle resume\`, or end it with \`ring cycle cancel\`.`);
  });
}

interface Beginning extends Omit<StartOptions, 'target'>, Pick<Cycle, 'kind'>, Readiness {
  taskFile: TaskFile;
  /** What to tell the user first. */
  notes?: string[];
}

export async function beginCycle(root: string, beginning: Beginning): Promise<Result> {
  const { kind, taskFile, settings, prompt, from, to, mode = 'manual_per_task', commit = 'per_task', notes = [] } = beginning;
  const first = beginning.firstTask ? [beginning.firstTask] : [];
  const cycle = newCycle(root, {
    ...{ kind, mode, commit, prompt },
    source: taskFile.file,
    range: { from, to },
    settings: await withDetectedLinter(root, settings),
    steps: [...STEPS],
    tasks: [...first, ...taskFile.tasks].map(({ id, title }) => ({ id, title })),
    units: [...unitsOf(first, kind), ...chosenUnits(taskFile, kind, { from, to })],
  });
  if (beginning.waive) addWaivers(root, cycle, beginning.waive, beginning.reason, '');
  const { warnings } = await pinStandards(root, evidenceDir(root, cycle, 'standards'), { serviceType: settings.service_type });
  warnings.push(...firstLines(taskFile.warnings, 5, '(`ring tasks check` lists them all)'), ...planWarnings(root, taskFile.file));
  keepPastCycle(root, kind);
  const large = largeUntracked(root);
  setLeftOutFiles(root, large);
  warnings.push(...beginning.warnings);
  if (large.length > 0) warnings.push(`Left out of the gates and commits, as large and untracked: ${oneLine(shortList(large))}.`);
  setOwner(root, currentSession());
  const progress = await advance(root, cycle);
  if (!beginning.addMissing) progress.lines.push(...askToAddOrWaive(root, cycle, lackingIn(root, cycle)));
  saveCycle(root, cycle);
  return resultOf(root, cycle, {
    ...progress,
    lines: [
      ...notes,
      ...describeStart(cycle),
      ...(waiverOf(cycle, 'browser') ? [] : describeApps(root, settings)),
      ...waiverLines(cycle),
      ...warnings.map((warning) => `Warning: ${warning}`),
      ...progress.lines,
    ],
  });
}

function keepPastCycle(root: string, kind: Cycle['kind']): void {
  const past = readState(root, kind);
  const file = past && path.join(root, path.dirname(STATE_FILES[kind]), 'past', `${past.id}.json`);
  if (file && !fs.existsSync(file)) writeJson(file, past);
}

function describeStart({ kind, units, source, mode, commit, settings }: Cycle): string[] {
  return [
    kind === 'quick'
      ? `Started a quick fix. Its task is in ${source}.`
      : `Started ${count(units.length, 'unit')} of ${count(new Set(units.map(({ task }) => task)).size, 'task')} from ${source} (${mode}, commit ${commit}).`,
    `Project: ${describeSettings(settings)}`,
  ];
}

function askExplorer(root: string, briefs: Brief[], lacksRules: boolean, notes: string[]): Result {
  const reason = lacksRules
    ? `One step first: a cycle needs ${PROJECT_RULES_FILE}, or else a CLAUDE.md, AGENTS.md or CONTRIBUTING.md. The explorer can draft the rules.`
    : 'One step first: the explorer drafts the tasks.';
  const text = [...notes, reason, dispatchText(root, briefs), 'Then run this same command again.'].join('\n');
  return { text, json: { ...NO_CYCLE, action: 'dispatch', dispatch: dispatchesFor(root, briefs), text }, exitCode: 1 };
}

function askToConfirm(
  root: string,
  file: string,
  { mode, commit, prompt, waive = [], reason, addMissing, setUpTests }: StartOptions,
  notes: string[],
): Result {
  const flags = [
    ...Object.entries({ mode, commit, prompt, reason }).flatMap(([name, value]) => (value ? [`--${name}`, value] : [])),
    ...waive.flatMap((what) => ['--waive', what]),
    ...(addMissing ? ['--add-missing'] : []),
    ...(setUpTests ? ['--set-up-tests'] : []),
  ];
  const text = [
    ...notes,
    `Before the cycle starts, the user confirms these tasks, drafted in ${file}.\n`,
    readText(path.join(root, file)),
    'Show them, ask whether they are right, and end your turn. Make any corrections in the file. Once they confirm, from the project root:',
    joinWords(['ring', 'cycle', 'start', file, ...flags]),
  ].join('\n');
  return { text, json: { ...NO_CYCLE, action: 'ask_user', tasks_file: file, text }, exitCode: 1 };
}
