import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { relativePath } from '../../../shared/workspace.js';
import { skillBody } from '../examples.js';
import { ancestors, contains } from '../model/paths.js';
import { lineAround } from '../model/source.js';
import type { Doc, Workspace } from '../model/types.js';
import { isOfOtherTime, levelIn } from '../refs/certainty.js';
import { firstMissing, ignoredByGit, fixForMissing, hasNamesake } from '../refs/fixes.js';
import { isIllustration } from '../refs/placeholders.js';
import { faultyPaths, hasWorkingLink, isSavedPage, type FaultyPath } from '../refs/targets.js';
import { quoted, type Problem, type Rule } from '../rule.js';

export const rule: Rule = {
  id: 'link-target',
  severity: 'error',
  description:
    'A relative link or image whose file does not exist, or is ignored by git and so is missing after install. ' +
    'It is a warning in an example, and in a file that is only named by another, unless that is a prompt with a link that works. ' +
    "A link in a skill's reference that works only from the skill's folder is a note, and so is one that looks like a page of a site, or stands in a reference that was saved from one. " +
    "So is a link in a plugin's agent or command that may mean a file of the user: it does not start with `../`, and no file has that name. " +
    'So is one on a line that calls it old or planned, and one in a symlinked skill that works where the skill really is.',
  given: { 'skills/deploy/references/rollback.md': '# Rollback\n' },
  bad: skillBody('Read [how to roll back](rollback.md).'),
  good: skillBody('Read [how to roll back](references/rollback.md).'),
  *check(workspace) {
    const links = faultyPaths(workspace);
    const keyOf = ({ doc, file }: FaultyPath): string => `${doc.file} ${path.dirname(file)}`;
    const neighbours = groupBy(links, keyOf);
    for (const target of links) {
      const { doc, at, via, fault } = target;
      if (via !== 'link') continue;
      // So many dead links into one folder mean that the file was copied without its neighbours.
      const isCopied = (neighbours.get(keyOf(target))?.length ?? 0) >= 5;
      if (fault === 'missing') yield { file: doc.file, at, ...missing(target, workspace), ...(isCopied && { cause: keyOf(target) }) };
      if (fault === 'ignored') yield ignoredByGit(target);
    }
  },
};

function worksAtOriginal({ file }: Doc, location: string, { symlinks, disk }: Workspace): boolean {
  const link = symlinks.find((symlink) => contains(symlink.file, file));
  return link?.target !== undefined && disk.has(path.resolve(link.target + file.slice(link.file.length), '..', location));
}

function missing({ doc, at, written, file }: FaultyPath, workspace: Workspace): Omit<Problem, 'file'> {
  const { disk, root } = workspace;
  const [here, location] = [path.dirname(doc.file), written.replace(/[#?].*/, '')];
  const skillDir = ancestors(here).find((dir) => contains(root, dir) && disk.has(path.join(dir, 'SKILL.md')));
  const fromSkill = skillDir === undefined || skillDir === here ? undefined : path.resolve(skillDir, location);
  if (fromSkill === undefined || !disk.has(fromSkill)) {
    // With no extension, and under no folder that exists, it may be a page of some site.
    const [, folder] = /^([\w-]+)\/[^.]+$/.exec(location) ?? [];
    const isPage = (folder !== undefined && !disk.has(path.join(here, folder))) || (!doc.isPrompt && disk.has(`${file}.md`));
    // An agent or a command has no folder of its own, so a link that does not leave it mostly means the user's files.
    const isFlat = workspace.isLoaded(doc.file) && path.basename(doc.file) !== 'SKILL.md' && doc.plugin?.type === 'plugin';
    const isUsers = isFlat && !location.startsWith('../') && !hasNamesake(file, workspace);
    const isMeantHere = levelIn(doc, workspace) === 'error' || (doc.isPrompt && hasWorkingLink(doc, workspace));
    const isCertain = isMeantHere && !isIllustration(lineAround(doc.source.text, at).before.replace(/\[[^[]*$/, ''));
    const isNote = isPage || isUsers || isSavedPage(doc) || isOfOtherTime(doc, at) || worksAtOriginal(doc, location, workspace);
    const severity = isNote ? 'info' : isCertain ? 'error' : 'warning';
    return {
      severity,
      cause: firstMissing(file, workspace),
      message: `${quoted(written)} does not exist.`,
      fix: fixForMissing(file, workspace),
    };
  }
  const text = relativePath(here, fromSkill);
  const autofix = doc.source.text.startsWith(location, at) ? { start: at, end: at + location.length, text } : undefined;
  return {
    severity: 'info',
    cause: skillDir,
    message: `${quoted(written)} exists from the skill's folder, but not from this file.`,
    fix: `Write "${text}".`,
    autofix,
  };
}
