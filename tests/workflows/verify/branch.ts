import { commitAll, git, scratchRepo, writeFiles, type Files } from '../../support/project.js';

/** A repository with `before` on main, and `after` committed on a branch. */
export function branch(before: Files, after: Files, subject = 'Change'): string {
  const root = scratchRepo({ '.gitignore': 'node_modules\n.venv\ndist\n', ...before });
  git(root, 'switch', '-qc', 'work');
  writeFiles(root, after);
  commitAll(root, subject);
  return root;
}

export const changesOf = (report: { mutants: { survived: { change: string }[] } }): string[] =>
  report.mutants.survived.map(({ change }) => change.replaceAll('`', ''));
