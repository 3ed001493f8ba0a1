import path from 'node:path';
import { skillHead, withFrontmatter } from '../examples.js';
import { skillFolders } from '../model/components.js';
import { below, contains } from '../model/paths.js';
import type { Plugin, Workspace } from '../model/types.js';
import type { Problem, Rule } from '../rule.js';

export const rule: Rule = {
  id: 'skill-location',
  severity: 'error',
  description:
    'A skill where the client does not look: `skill.md` in another letter case, a folder too deep, a loose file in `skills/`, a folder beside it, ' +
    'or components inside `.claude-plugin/`. It is not loaded.',
  bad: { 'skills/ops/deploy/SKILL.md': withFrontmatter('description: Use when deploying.') },
  good: skillHead('description: Use when deploying.'),
  *check(workspace) {
    for (const file of workspace.markdownFiles.filter((name) => !workspace.isLoaded(name) && /skill|\.claude-plugin/i.test(name))) {
      const plugin = workspace.pluginAt(file);
      const fault = plugin && !workspace.isAside(path.dirname(file)) ? faultOf(file, plugin, workspace) : undefined;
      // A skill that sends the model to it has made it a part of itself.
      if (!fault || (path.basename(file) === 'SKILL.md' && workspace.isReached(file))) continue;
      yield { file, ...fault, message: `The client does not load this: ${fault.message}.` };
    }
  },
};

function faultOf(file: string, plugin: Plugin, { disk, docAt, isLoaded }: Workspace): Omit<Problem, 'file'> | undefined {
  const name = path.basename(file);
  if (/^\.claude-plugin\/(skills\/.*SKILL|(agents|commands)\/.*)\.md$/.test(below(plugin.dir, file))) {
    return { message: 'it is inside .claude-plugin', fix: "Move its folder to the plugin's root." };
  }
  const miscased = { message: `its name is ${name}`, fix: 'Rename it to SKILL.md.' };
  if (path.dirname(file) === plugin.dir)
    return plugin.type === 'loose' && /^skill\.md$/i.test(name) && name !== 'SKILL.md' ? miscased : undefined;
  const folder = skillFolders(plugin).find((dir) => contains(dir, file));
  if (folder === undefined) {
    const isBesideRoot =
      /^[^/]+\/SKILL\.md$/.test(below(plugin.dir, file)) &&
      plugin.components.every(({ kind, doc }) => kind !== 'skill' || path.dirname(doc.file) === plugin.dir);
    const fix = 'Move its folder into skills/, or list it under "skills" in plugin.json.';
    return isBesideRoot && plugin.type === 'plugin' && docAt(file).frontmatter.state === 'read'
      ? { message: 'it is outside skills/', fix }
      : undefined;
  }
  const holdsSkill = (dir: string): boolean => {
    const skill = `${dir}${path.sep}SKILL.md`;
    return skill !== file && (isLoaded(skill) || disk.has(skill));
  };
  const depth = below(folder, file).split('/').length;
  if (name === 'SKILL.md' && depth === 2 && holdsSkill(folder) && path.basename(folder) === 'skills') {
    return { message: 'the SKILL.md directly in skills/ hides it', fix: 'Move that file to a folder of its own.' };
  }
  // What lies within a skill is that skill's own material.
  for (let dir = path.dirname(file); contains(folder, dir) && dir !== path.dirname(dir); dir = path.dirname(dir))
    if (holdsSkill(dir)) return undefined;
  const { data } = docAt(file).frontmatter;
  const looksLikeSkill = /^skills?\.md$/i.test(name) || (data.name !== undefined && data.description !== undefined);
  if (!looksLikeSkill) return undefined;
  if (depth === 1) return { message: 'it has no folder of its own', fix: 'Move it to skills/NAME/SKILL.md.' };
  if (depth === 2) return /^skills?\.md$/i.test(name) || disk.entries(path.dirname(file)).length === 1 ? miscased : undefined;
  if (!/^skill\.md$/i.test(name)) return undefined;
  return { message: 'skills are found one folder deep only', fix: 'Move it up, or list its parent folder under "skills" in plugin.json.' };
}
