import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../shared/errors.js';
import { groupBy } from '../../shared/group-by.js';
import { shortList } from '../../shared/markdown.js';
import { relativePath } from '../../shared/workspace.js';
import { updateBaseline, withoutKnown } from './baseline.js';
import { readLintConfig } from './config.js';
import { RULE_IDS, runRules, type Found } from './engine.js';
import { applyFixes } from './fix.js';
import { rootsOf } from './model/roots.js';
import { openStore } from './model/store.js';
import type { Workspace } from './model/types.js';
import { loadWorkspace } from './model/workspace.js';
import { PROFILES } from './profiles.js';
import type { Finding, LintOptions, LintResult, Severity } from './types.js';

const DEFAULT_BASELINE = 'ring-lint-baseline.json';
/** One fix can uncover another: a file saved as UTF-8 may turn out to have a misspelt key. */
const MAX_FIX_PASSES = 10;

interface Checked {
  workspace: Workspace;
  found: Found[];
  suppressed: number;
  fixed: number;
}

export function openWorkspace(root: string, targets: string[], options: LintOptions = {}): Workspace {
  const named = options.config === undefined ? undefined : path.resolve(options.cwd ?? '', options.config);
  return loadWorkspace(openStore(root, targets), { targets }, readLintConfig(root, named, RULE_IDS), options);
}

export async function lint(paths: string[], given: LintOptions = {}): Promise<LintResult> {
  if (given.profile && !PROFILES.includes(given.profile)) throw new InputError(`The profile is one of ${PROFILES.join(', ')}.`);
  const cwd = fs.realpathSync.native(given.cwd ?? process.cwd());
  const options = { ...given, cwd };
  const runs: Checked[] = [];
  for (const [root, targets] of rootsOf(paths, cwd)) runs.push(await check(root, targets, options));
  const sum = (amountOf: (run: Checked) => number): number => runs.reduce((total, run) => total + amountOf(run), 0);
  const files = sum(({ workspace }) => checkedFiles(workspace));
  if (files === 0 && sum(({ found }) => found.length) === 0) {
    throw new InputError(
      `Nothing to check in ${shortList(paths)}: no marketplace, plugin, skill, agent, command or CLAUDE.md that is not ignored.`,
    );
  }
  const all = inOrder(
    runs.flatMap(({ found }) => found),
    cwd,
  );
  const workspaces = runs.map(({ workspace }) => workspace);
  const findings = withGroups(applyBaseline(all, workspaces, options));
  const counted = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const levels = { errors: counted('error'), warnings: counted('warning'), infos: counted('info') };
  const leftOut = {
    fixed: sum(({ fixed }) => fixed),
    suppressed: sum(({ suppressed }) => suppressed),
    baselined: all.length - findings.length,
  };
  return { findings, summary: { files, ...levels, ...leftOut } };
}

async function check(root: string, targets: string[], options: LintOptions): Promise<Checked> {
  let fixed = 0;
  for (let pass = 0; options.fix && pass < MAX_FIX_PASSES; pass++) {
    const workspace = openWorkspace(root, targets, { ...options, online: false });
    const { found } = await runRules(workspace);
    const applied = applyFixes(
      found.flatMap(({ file, autofix }) => (autofix ? [{ file, autofix }] : [])),
      workspace,
    );
    if (applied === 0) break;
    fixed += applied;
  }
  const workspace = openWorkspace(root, targets, options);
  return { workspace, fixed, ...(await runRules(workspace)) };
}

function checkedFiles({ docs, manifests, inScope }: Workspace): number {
  return new Set([...docs.map(({ file }) => file), ...manifests.map(({ json }) => json.file).filter(inScope)]).size;
}

function inOrder(found: Found[], cwd: string): Found[] {
  const findings = found.map((finding) => ({ ...finding, file: relativePath(cwd, finding.file) }));
  // Two of the user's paths may lead to the same file from different roots.
  const distinct = [...new Map(findings.map((finding) => [JSON.stringify(finding), finding])).values()];
  return distinct.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line || a.column - b.column);
}

/** The findings in their public form, with a number on those that share a cause. */
function withGroups(found: Found[]): Finding[] {
  const shared = [...groupBy(found, ({ cause }) => cause)].filter(([, same]) => same.length > 1);
  const groups = new Map(shared.map(([cause], index) => [cause, index + 1]));
  return found.map(({ rule, severity, file, line, column, message, mend, fixable, cause }) => {
    return { rule, severity, file, line, column, message, mend, fixable, ...(groups.has(cause) && { group: groups.get(cause) }) };
  });
}

export function applyBaseline(findings: Found[], workspaces: Workspace[], options: LintOptions & { cwd: string }): Found[] {
  const { cwd } = options;
  const configured = workspaces.flatMap(({ config: { dir, baseline } }) =>
    baseline === undefined ? [] : [path.resolve(dir, baseline)],
  )[0];
  const named = options.baseline === undefined ? configured : path.resolve(cwd, options.baseline);
  const usual = path.join(workspaces[0]?.config.dir ?? cwd, DEFAULT_BASELINE);
  const baseline = named ?? (options.updateBaseline || fs.existsSync(usual) ? usual : undefined);
  if (baseline === undefined) return findings;
  if (options.updateBaseline) updateBaseline(findings, baseline, cwd, (file) => workspaces.some(({ inScope }) => inScope(file)));
  return withoutKnown(findings, baseline, cwd);
}
