import path from 'node:path';
import { isRecord } from '../../../shared/validate.js';
import { skillBody } from '../examples.js';
import type { DataPath } from '../model/json.js';
import type { Workspace } from '../model/types.js';
import { spelt } from '../model/values.js';
import { levelByWording, levelIn } from '../refs/certainty.js';
import { firstMissing, ignoredByGit, fixForMissing } from '../refs/fixes.js';
import { faultyPaths } from '../refs/targets.js';
import { quoted, type Problem, type Rule } from '../rule.js';

/** Prompts and programs are written by the author. Any other file may be made as the plugin runs. */
const AUTHORED = /(?<!\.local)\.(md|sh|bash|[cm]?[jt]s|py|rb|pl|ps1)$|[\\/]bin[\\/][^.]+$/i;

export const rule: Rule = {
  id: 'plugin-root-path',
  severity: 'error',
  description:
    'A `${CLAUDE_PLUGIN_ROOT}` or `${CLAUDE_SKILL_DIR}` path to a file that the plugin does not ship, in a prompt or in the ' +
    'command of an MCP or LSP server. It is a warning for a data file, which the plugin may make as it runs, in a file that is only ' +
    'named by another, and on a line that may deny it or give it as an example.',
  given: { 'skills/deploy/steps.md': '# Steps\n' },
  bad: skillBody('Read `${CLAUDE_PLUGIN_ROOT}/steps.md`.'),
  good: skillBody('Read `${CLAUDE_PLUGIN_ROOT}/skills/deploy/steps.md`.'),
  *check(workspace) {
    for (const target of faultyPaths(workspace)) {
      const { doc, at, via, written, file, fault } = target;
      if (via !== 'variable') continue;
      if (fault === 'missing')
        yield {
          file: doc.file,
          at,
          severity: AUTHORED.test(file) && levelByWording(doc, at, written.length) === 'error' ? levelIn(doc, workspace) : 'warning',
          cause: firstMissing(file, workspace),
          message: `${quoted(written)} does not exist.`,
          fix: fixForMissing(file, workspace),
        };
      if (fault === 'ignored') yield ignoredByGit(target);
    }
    yield* missingServerFiles(workspace);
  },
};

function* missingServerFiles(workspace: Workspace): Iterable<Problem> {
  for (const { json, type, plugin } of workspace.manifests) {
    if (!plugin || !workspace.inScope(json.file) || (type !== 'mcp' && type !== 'lsp' && type !== 'plugin')) continue;
    for (const [at, text] of commandWords(json.data, [])) {
      const [, rest] = /^\$\{CLAUDE_PLUGIN_ROOT\}(\/[^$\s]+)$/.exec(text) ?? [];
      if (rest === undefined || at[0] === 'hooks' || rest.includes('/node_modules/')) continue;
      const file = path.resolve(plugin.dir, `.${rest}`);
      if (workspace.disk.has(file)) continue;
      yield { file: json.file, at: json.valueAt(at), message: `${quoted(text)} does not exist.`, fix: fixForMissing(file, workspace) };
    }
  }
}

/** Each server's `command`, and the first of its `args`, which is the script if there is one. */
function commandWords(value: unknown, at: DataPath): [DataPath, string][] {
  if (!isRecord(value) || at.length > 2) return [];
  if (typeof value.command !== 'string') return Object.entries(value).flatMap(([key, inner]) => commandWords(inner, [...at, key]));
  return [
    [[...at, 'command'], value.command],
    [[...at, 'args', 0], spelt([value.args].flat()[0])],
  ];
}
