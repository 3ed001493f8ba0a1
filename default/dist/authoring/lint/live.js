// Generated from scripts/authoring/lint/live.ts by `npm run compile`. Do not edit.
import { groupBy } from "../../shared/group-by.js";
import { memoized } from "./caches.js";
import { readLintConfig } from "./config.js";
import { RULE_IDS, runRules } from "./engine.js";
import { applyFixes } from "./fix.js";
import { fullName } from "./model/components.js";
import { contains, isMarkdown } from "./model/paths.js";
import { rootsOf } from "./model/roots.js";
import { lineAround, sourceFrom } from "./model/source.js";
import { openStore } from "./model/store.js";
import { loadWorkspace } from "./model/workspace.js";
import { catalogFor, resolutions } from "./refs/names.js";
import { applyBaseline } from "./run.js";
export class LiveLint {
  /** A file in one of `folders` is checked as `ring lint` in that folder would check it. */
  constructor(folders) {
    this.folders = folders;
  }
  folders;
  open = /* @__PURE__ */ new Map();
  roots = /* @__PURE__ */ new Map();
  edit(file, text) {
    this.open.set(file, sourceFrom(file, text));
  }
  close(file) {
    this.open.delete(file);
    this.reload();
  }
  /** For when something on disk may have changed. */
  reload() {
    this.roots.clear();
  }
  /** The findings in all open files. */
  async findings() {
    const all = [];
    for (const [root, files] of groupBy(this.open.keys(), this.rootOf)) {
      const workspace = this.workspaceOf(root, files);
      all.push(applyBaseline((await runRules(workspace)).found, [workspace], { cwd: root }));
    }
    return all.flat();
  }
  /** For a fix that is no edit of the text, such as making a script executable. */
  fixOnDisk({ file, autofix }) {
    if (autofix) applyFixes([{ file, autofix }], this.workspaceAt(file));
    this.reload();
  }
  /** The skills, commands and agents that the name at this offset means. */
  definitions(file, offset) {
    const mention = resolutions(this.workspaceAt(file)).find(({ at, name }) => at <= offset && offset <= at + name.length);
    return !mention ? [] : mention.reached.length > 0 ? mention.reached : mention.namesakes;
  }
  /** The names that fit at this offset: after a plugin's prefix or a slash, in a call, or under a key that takes names. */
  completions(file, offset) {
    if (!isMarkdown(file)) return void 0;
    const doc = this.workspaceAt(file).docAt(file);
    const { before } = lineAround(doc.source.text, offset);
    const lead = before.replace(/[\w-][\w:-]*$/, "");
    const typed = before.slice(lead.length);
    const key = offset < doc.frontmatter.bodyAt ? doc.frontmatter.entries.findLast(({ at }) => at < offset)?.key : void 0;
    const wantsAgent = key === "agent" || /subagent_type\W{1,6}$/.test(lead);
    const wantsSkill = key === "skills" || /(^|[\s`(])\/$|\bSkill\((skill\W{1,3})?\W?$/.test(lead);
    const { plugins, namespaces } = catalogFor(doc);
    const hasPrefix = [...namespaces].some((namespace) => typed.startsWith(`${namespace}:`));
    if (!wantsAgent && !wantsSkill && !hasPrefix) return void 0;
    const fitting = plugins.flatMap(({ components }) => components).filter(({ kind }) => kind === "agent" ? !wantsSkill : !wantsAgent);
    return { start: offset - typed.length, choices: fitting.map((component) => ({ name: fullName(component), component })) };
  }
  rootOf = memoized((file) => {
    const folder = this.folders.filter((dir) => contains(dir, file)).sort((a, b) => b.length - a.length)[0];
    const [root = file] = rootsOf([folder ?? file], file).keys();
    return root;
  });
  workspaceAt(file) {
    return this.workspaceOf(this.rootOf(file), [file]);
  }
  workspaceOf(root, files) {
    const known = this.roots.get(root) ?? { store: openStore(root, [root]), config: readLintConfig(root, void 0, RULE_IDS) };
    this.roots.set(root, known);
    for (const [file, source] of this.open) known.store.sources.set(file, source);
    return loadWorkspace(known.store, { targets: [root], only: new Set(files) }, known.config, {});
  }
}
