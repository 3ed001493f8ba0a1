import { count, paragraphs } from '../../shared/markdown.js';
import { taskIdAt, type Task } from '../../project/tasks/task.js';
import type { Audit } from './audit.js';
import { describeLeak } from './leak.js';
import { leakText } from './report.js';

export const ENGINEER = 'backend-engineer-golang';

/** One task for each package: its leaks share a TestMain, so none of them can turn its tests green alone. */
export function tasksOf({ packages }: Audit): Task[] {
  const work = packages
    .filter(({ verdict }) => verdict !== 'PASS')
    .sort((a, b) => Number(!a.failure) - Number(!b.failure) || b.leaks.length - a.leaks.length);
  return work.map((result, index) => {
    const { dir, leaks, failure, gaps } = result;
    const title =
      leaks.length > 0 ? `Stop ${count(leaks.length, 'goroutine leak')}` : failure ? 'Get the tests to pass' : 'Add goleak cover';
    return {
      id: taskIdAt(index),
      title: `${title} in ${dir === '.' ? 'the root package' : dir}`,
      type: leaks.length > 0 || failure ? 'fix' : 'chore',
      agent: ENGINEER,
      depends_on: [],
      files: [...new Set(leaks.flatMap(({ stack }) => stack.filter(({ external }) => !external).map(({ file }) => file)))],
      description: paragraphs(...leaks.map(leakText)),
      acceptance_criteria: [
        ...leaks.map((leak) => `A regression test with goleak shows that this goroutine ends: ${describeLeak(leak)}`),
        ...(failure ? [`The package builds and its tests pass. Today ${failure}`] : []),
        ...gaps,
      ],
    };
  });
}
