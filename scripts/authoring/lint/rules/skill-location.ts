import path from 'node:path';
import { skillHead, withFrontmatter } from '../examples.js';
import { skillFolders } from '../model/components.js';
import { ancestors, below, contains } from '../model/paths.js';
import type { Doc, Plugin, Workspace } from '../model/types.js';
import type { Problem, Rule } from '../rule.js';

export const rule: Rule = {
  id: 'skill-location',
  severity: 'error',
  description:
    'A skill where the client does not look: `skill.md` in another letter case, a folder too deep, a loose file in `skills/`, ' +
    'or components inside `.claude-plugin/`. It is not loaded.',
  bad: { 'skills/ops/deploy/SKILL.md': withFrontmatter('description: Use when deploying.') },
  good: skillHead('description: Use when deploying.'),
  *check(workspace) {
    for (const doc of workspace.docs) {
      const fault = doc.plugin && !workspace.isLoaded(doc.file) ? faultOf(doc, doc.plugin, workspace) : undefined;
      if (fault) yield { file: doc.file, ...fault, message: `The client does not load this: ${fault.message}.` };
    }
  },
};

function faultOf({ file, frontmatter }: Doc, plugin: Plugin, { disk }: Workspace): Omit<Problem, 'file'> | undefined {
  const name = path.basename(file);
  if (/^\.claude-plugin\/(skills\/.*SKILL|(agents|commands)\/.*)\.md$/.test(below(plugin.dir, file))) {
    return { message: 'it is inside .claude-plugin', mend: "Move its folder to the plugin's root." };
  }
  const miscased = { message: `its name is ${name}`, mend: 'Rename it to SKILL.md.' };
  if (path.dirname(file) === plugin.dir)
    return plugin.type === 'loose' && /^skill\.md$/i.test(name) && name !== 'SKILL.md' ? miscased : undefined;
  const folder = skillFolders(plugin).find((dir) => contains(dir, file));
  if (folder === undefined) return undefined;
  const holdsSkill = (dir: string): boolean => disk.has(path.join(dir, 'SKILL.md')) && path.join(dir, 'SKILL.md') !== file;
  const depth = below(folder, file).split('/').length;
  if (name === 'SKILL.md' && depth === 2 && holdsSkill(folder) && path.basename(folder) === 'skills') {
    return { message: 'the SKILL.md directly in skills/ hides it', mend: 'Move that file to a folder of its own.' };
  }
  // What lies within a skill is that skill's own material.
  if (ancestors(path.dirname(file)).some((dir) => contains(folder, dir) && holdsSkill(dir))) return undefined;
  const looksLikeSkill = /^skills?\.md$/i.test(name) || (frontmatter.data.name !== undefined && frontmatter.data.description !== undefined);
  if (!looksLikeSkill) return undefined;
  if (depth === 1) return { message: 'it has no folder of its own', mend: 'Move it to skills/NAME/SKILL.md.' };
  if (depth === 2) return /^skills?\.md$/i.test(name) || disk.entries(path.dirname(file)).length === 1 ? miscased : undefined;
  if (!/^skill\.md$/i.test(name)) return undefined;
  return { message: 'skills are found one folder deep only', mend: 'Move it up, or list its parent folder under "skills" in plugin.json.' };
}
