// Linting for an editor: unsaved text stands in for the file, and all else is read and parsed once.
import { groupBy } from '../../shared/group-by.js';
import { memoized } from './caches.js';
import { readLintConfig, type LintConfig } from './config.js';
import { RULE_IDS, runRules, type Found } from './engine.js';
import { applyFixes } from './fix.js';
import { fullName } from './model/components.js';
import { contains, isMarkdown } from './model/paths.js';
import { rootsOf } from './model/roots.js';
import { lineAround, sourceFrom, type Source } from './model/source.js';
import { openStore, type Store } from './model/store.js';
import type { Component, Workspace } from './model/types.js';
import { loadWorkspace } from './model/workspace.js';
import { catalogFor, resolutions } from './refs/names.js';
import { applyBaseline } from './run.js';

export interface Completions {
  /** Where the name that is being typed starts. */
  start: number;
  choices: { name: string; component: Component }[];
}

export class LiveLint {
  readonly open = new Map<string, Source>();
  private readonly roots = new Map<string, { store: Store; config: LintConfig }>();

  /** A file in one of `folders` is checked as `ring lint` in that folder would check it. */
  constructor(private readonly folders: string[]) {}

  edit(file: string, text: string): void {
    this.open.set(file, sourceFrom(file, text));
  }

  close(file: string): void {
    this.open.delete(file);
    this.reload();
  }

  /** For when something on disk may have changed. */
  reload(): void {
    this.roots.clear();
  }

  /** The findings in all open files. */
  async findings(): Promise<Found[]> {
    const all: Found[][] = [];
    for (const [root, files] of groupBy(this.open.keys(), this.rootOf)) {
      const workspace = this.workspaceOf(root, files);
      all.push(applyBaseline((await runRules(workspace)).found, [workspace], { cwd: root }));
    }
    return all.flat();
  }

  /** For a fix that is no edit of the text, such as making a script executable. */
  fixOnDisk({ file, autofix }: Found): void {
    if (autofix) applyFixes([{ file, autofix }], this.workspaceAt(file));
    this.reload();
  }

  /** The skills, commands and agents that the name at this offset means. */
  definitions(file: string, offset: number): Component[] {
    const mention = resolutions(this.workspaceAt(file)).find(({ at, name }) => at <= offset && offset <= at + name.length);
    return !mention ? [] : mention.reached.length > 0 ? mention.reached : mention.namesakes;
  }

  /** The names that fit at this offset: after a plugin's prefix or a slash, in a call, or under a key that takes names. */
  completions(file: string, offset: number): Completions | undefined {
    if (!isMarkdown(file)) return undefined;
    const doc = this.workspaceAt(file).docAt(file);
    const { before } = lineAround(doc.source.text, offset);
    const lead = before.replace(/[\w-][\w:-]*$/, '');
    const typed = before.slice(lead.length);
    const key = offset < doc.frontmatter.bodyAt ? doc.frontmatter.entries.findLast(({ at }) => at < offset)?.key : undefined;
    const wantsAgent = key === 'agent' || /subagent_type\W{1,6}$/.test(lead);
    const wantsSkill = key === 'skills' || /(^|[\s`(])\/$|\bSkill\((skill\W{1,3})?\W?$/.test(lead);
    const { plugins, namespaces } = catalogFor(doc);
    const hasPrefix = [...namespaces].some((namespace) => typed.startsWith(`${namespace}:`));
    if (!wantsAgent && !wantsSkill && !hasPrefix) return undefined;
    const fitting = plugins.flatMap(({ components }) => components).filter(({ kind }) => (kind === 'agent' ? !wantsSkill : !wantsAgent));
    return { start: offset - typed.length, choices: fitting.map((component) => ({ name: fullName(component), component })) };
  }

  private readonly rootOf = memoized((file: string): string => {
    const folder = this.folders.filter((dir) => contains(dir, file)).sort((a, b) => b.length - a.length)[0];
    const [root = file] = rootsOf([folder ?? file], file).keys();
    return root;
  });

  private workspaceAt(file: string): Workspace {
    return this.workspaceOf(this.rootOf(file), [file]);
  }

  private workspaceOf(root: string, files: string[]): Workspace {
    const known = this.roots.get(root) ?? { store: openStore(root, [root]), config: readLintConfig(root, undefined, RULE_IDS) };
    this.roots.set(root, known);
    for (const [file, source] of this.open) known.store.sources.set(file, source);
    return loadWorkspace(known.store, { targets: [root], only: new Set(files) }, known.config, {});
  }
}
