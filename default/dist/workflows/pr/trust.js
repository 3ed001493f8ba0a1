// Generated from scripts/workflows/pr/trust.ts by `npm run compile`. Do not edit.
import { propose, whenConfirmed } from "../../agents/confirm.js";
import { detectForge } from "../../git/forge/remote.js";
import { gitSetting } from "../../git/git.js";
import { oneLine, shortList } from "../../shared/markdown.js";
import { relativePath } from "../../shared/workspace.js";
import { filesOf } from "./commits.js";
import { saveState } from "./state.js";
const ACTS_ON_CHECKOUT = [
  /(^|\/)\.(claude|codex|opencode|agents|github\/(hooks|copilot)|ring|husky|githooks|vscode)(\/|$)/i,
  /(^|\/)(\.mcp\.json|opencode\.jsonc?|\.envrc|(CLAUDE(\.local)?|AGENTS)\.md|\.?lefthook\.ya?ml|\.pre-commit-config\.yaml)$/i
];
const RUNS_IN_CHECKS = /(^|\/)(package\.json|Makefile|justfile|Taskfile\.ya?ml|setup\.py|conftest\.py|pyproject\.toml|build\.rs|go\.mod|[^/]*\.(sh|mk|config\.\w+))$/i;
export function isFromStranger(root, { fork }) {
  const own = detectForge(root);
  return fork !== void 0 && !("path" in own && own.path.toLowerCase() === fork.toLowerCase());
}
export function mayRun(root, { pull, trusted }) {
  return !isFromStranger(root, pull) || trusted === pull.commit;
}
export function filesActingOnCheckout(root, state) {
  const hooks = relativePath(root, gitSetting(root, "core.hooksPath") ?? ".git/hooks");
  return filesOf(root, state).filter((file) => ACTS_ON_CHECKOUT.some((name) => name.test(file)) || file.startsWith(`${hooks}/`));
}
export async function trustFork(root, state, confirm) {
  const { pull } = state;
  if (mayRun(root, state)) return { text: `The code of #${pull.number} needs no further consent.`, json: { trusted: true } };
  const proposal = { word: "trust", command: "ring pr trust", subject: [pull.url, pull.commit] };
  if (confirm) {
    await whenConfirmed(root, proposal, () => saveState(root, { ...state, trusted: pull.commit }));
    return { text: `Commit ${pull.commit.slice(0, 7)} may run. Repeat the command that was refused.`, json: { trusted: true } };
  }
  const files = [.../* @__PURE__ */ new Set([...filesActingOnCheckout(root, state), ...filesOf(root, state).filter((file) => RUNS_IN_CHECKS.test(file))])];
  const lines = [
    `#${pull.number} is ${pull.author}'s code, from the fork ${pull.fork || "(deleted)"}, at ${pull.commit.slice(0, 7)}.`,
    "Its checks, tests and git hooks would run on this machine with the user's files and credentials.",
    files.length > 0 && `It changes what tools run or load: ${oneLine(shortList(files, 20))}. Read those first: ${pull.url}/files`,
    propose(root, proposal)
  ];
  return { text: lines.filter(Boolean).join("\n"), json: { trusted: false, files } };
}
