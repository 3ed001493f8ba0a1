import { preview } from '../../code/scan/api.js';
import { auditTarget, awaitExplorers, currentRun, writePlan } from '../audit-run.js';
import type { Result } from '../../shared/command.js';
import { readConfig } from '../../project/config.js';
import { count, oneLine, shortList } from '../../shared/markdown.js';
import { placeOf } from '../../shared/place.js';
import { validated } from '../../shared/validate.js';
import { advanceRun, type Run } from '../../agents/explorers/api.js';
import { answerProblem, gapProblem, gapsOf, sectionResults } from './answers.js';
import { auditSchema } from './formats.js';
import { headlineOf, renderReport } from './report.js';
import { RACE_ADVICE, RACE_RULES, tasksOf } from './tasks.js';

export const KIND = 'refactor';

/** The cycle takes a task file under docs/refactor/ as a refactoring, and keeps its state apart. */
export const outputFolder = (name: string): string => `docs/refactor/${name}`;

interface Advance {
  notes?: string[];
  /** Write the report now, whatever is unanswered. */
  finish?: boolean;
}

export function resume(cwd: string, options: Advance): Promise<Result> {
  const { root } = auditTarget(cwd, undefined);
  return advance(root, currentRun(root, KIND), options);
}

export async function advance(root: string, run: Run, { notes, finish = false }: Advance): Promise<Result> {
  const audit = validated(auditSchema, run.data, `The run ${run.id}`);
  const progress = await advanceRun(root, run.id, {
    dispatch: !finish,
    vet: (finding) => gapProblem(audit, finding),
    vetAnswer: (answer, { id }) => {
      const earlier = run.parts.filter(({ angle }) => angle === id).flatMap(({ findings }) => findings);
      return answerProblem(
        root,
        audit.sections.filter(({ angle }) => angle === id),
        answer,
        earlier,
      );
    },
  });
  if (progress.pending.length > 0) return awaitExplorers(progress, notes);

  const gaps = gapsOf(audit, progress);
  const sections = sectionResults(audit, progress, gaps);
  const lacksRace = !/-race\b/.test(String(readConfig(root).test_command));
  const raceRules = RACE_RULES.filter((rule) => lacksRace && gaps.some((gap) => gap.rule === rule));
  const tasks = tasksOf(audit, gaps, lacksRace);
  const outputs = writePlan(root, progress, {
    report: renderReport(audit, progress, sections, gaps),
    tasks,
    dir: outputFolder(audit.name),
  });
  const unchecked = sections.filter(({ status }) => status === 'not-checked').map(({ id }) => id);
  const lines = [
    headlineOf(sections, gaps),
    unchecked.length > 0 && `NOT CHECKED: ${shortList(unchecked, 30)}. The report says why.`,
    ...preview(gaps.map((gap) => oneLine(`${gap.id} ${gap.severity} ${gap.rule} ${placeOf(gap)} ${gap.problem}`, 220))),
    ...preview(audit.set_aside.map((note) => oneLine(`Not audited: ${note}`, 220))),
    raceRules.length > 0 && `Tell the user, for ${raceRules.join(', ')}: ${RACE_ADVICE}`,
    `Report: ${outputs.report}`,
    outputs.tasks ? `Task file: ${outputs.tasks} (${count(tasks.length, 'task')})` : 'No task file: no gap was found.',
  ];
  return {
    text: lines.filter(Boolean).join('\n'),
    json: { run: run.id, complete: progress.complete, sections, gaps, set_aside: audit.set_aside, dispatch: [], ...outputs },
    exitCode: progress.complete ? 0 : 1,
  };
}
