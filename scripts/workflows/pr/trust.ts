// Keeps a stranger's code from running unasked.
import type { Result } from '../../shared/command.js';
import { propose, whenConfirmed } from '../../agents/confirm.js';
import { detectForge } from '../../git/forge/remote.js';
import { gitSetting } from '../../git/git.js';
import { oneLine, shortList } from '../../shared/markdown.js';
import { relativePath } from '../../shared/workspace.js';
import { filesOf } from './commits.js';
import { saveState, type Pull, type State } from './state.js';

/** Coding agents, Ring, git, shells and editors act on these as soon as they are on disk. */
const ACTS_ON_CHECKOUT = [
  /(^|\/)\.(claude|codex|opencode|agents|github\/(hooks|copilot)|ring|husky|githooks|vscode)(\/|$)/i,
  /(^|\/)(\.mcp\.json|opencode\.jsonc?|\.envrc|(CLAUDE(\.local)?|AGENTS)\.md|\.?lefthook\.ya?ml|\.pre-commit-config\.yaml)$/i,
];
const RUNS_IN_CHECKS =
  /(^|\/)(package\.json|Makefile|justfile|Taskfile\.ya?ml|setup\.py|conftest\.py|pyproject\.toml|build\.rs|go\.mod|[^/]*\.(sh|mk|config\.\w+))$/i;

/** A fork that is this clone's own `origin` is the user's. */
export function isFromStranger(root: string, { fork }: Pull): boolean {
  const own = detectForge(root);
  return fork !== undefined && !('path' in own && own.path.toLowerCase() === fork.toLowerCase());
}

export function mayRun(root: string, { pull, trusted }: State): boolean {
  return !isFromStranger(root, pull) || trusted === pull.commit;
}

export function filesActingOnCheckout(root: string, state: State): string[] {
  const hooks = relativePath(root, gitSetting(root, 'core.hooksPath') ?? '.git/hooks');
  return filesOf(root, state).filter((file) => ACTS_ON_CHECKOUT.some((name) => name.test(file)) || file.startsWith(`${hooks}/`));
}

/** Trust is given to one commit: whoever owns the fork can push another at any time. */
export async function trustFork(root: string, state: State, confirm: boolean): Promise<Result> {
  const { pull } = state;
  if (mayRun(root, state)) return { text: `The code of #${pull.number} needs no further consent.`, json: { trusted: true } };
  const proposal = { word: 'trust', command: 'ring pr trust', subject: [pull.url, pull.commit] };
  if (confirm) {
    await whenConfirmed(root, proposal, () => saveState(root, { ...state, trusted: pull.commit }));
    return { text: `Commit ${pull.commit.slice(0, 7)} may run. Repeat the command that was refused.`, json: { trusted: true } };
  }
  const files = [...new Set([...filesActingOnCheckout(root, state), ...filesOf(root, state).filter((file) => RUNS_IN_CHECKS.test(file))])];
  const lines = [
    `#${pull.number} is ${pull.author}'s code, from the fork ${pull.fork || '(deleted)'}, at ${pull.commit.slice(0, 7)}.`,
    "Its checks, tests and git hooks would run on this machine with the user's files and credentials.",
    files.length > 0 && `It changes what tools run or load: ${oneLine(shortList(files, 20))}. Read those first: ${pull.url}/files`,
    propose(root, proposal),
  ];
  return { text: lines.filter(Boolean).join('\n'), json: { trusted: false, files } };
}
