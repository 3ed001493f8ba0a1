import fs from 'node:fs';
import path from 'node:path';
import { InputError, codeOf } from '../../../shared/errors.js';
import { groupBy } from '../../../shared/group-by.js';
import { isFolder } from '../../../shared/is-folder.js';
import { ancestorsInRepository } from './paths.js';

const COMPONENT_FOLDERS = ['skills', 'commands', 'agents'];

/** Sorts the user's paths by the marketplace, plugin or other folder in which their references resolve. */
export function rootsOf(paths: string[], cwd: string): Map<string, string[]> {
  return groupBy(new Set(paths.map((name) => realTarget(name, cwd))), rootOf);
}

function realTarget(name: string, cwd: string): string {
  const file = path.resolve(cwd, name);
  try {
    // A link inside a plugin is judged where it stands, not where it leads.
    const inPlace = path.join(fs.realpathSync.native(path.dirname(file)), path.basename(file));
    const isLink = fs.lstatSync(file).isSymbolicLink();
    return isLink && (!isFolder(file) || markedRoot(path.dirname(inPlace)) !== undefined) ? inPlace : fs.realpathSync.native(file);
  } catch (error) {
    throw new InputError(codeOf(error) === 'ENOENT' ? `${name} does not exist.` : `Cannot read ${name} (${codeOf(error)}).`);
  }
}

function markedRoot(dir: string): string | undefined {
  const folders = ancestorsInRepository(dir);
  const holding = (name: string): string | undefined => folders.find((folder) => fs.existsSync(path.join(folder, '.claude-plugin', name)));
  return holding('marketplace.json') ?? holding('plugin.json') ?? folders.find((folder) => path.basename(folder) === '.claude');
}

function rootOf(target: string): string {
  const dir = fs.lstatSync(target).isDirectory() ? target : path.dirname(target);
  const marked = markedRoot(dir);
  if (marked !== undefined) return marked;
  const folders = ancestorsInRepository(dir);
  const skill = folders.find((folder) => fs.existsSync(path.join(folder, 'SKILL.md')));
  if (skill !== undefined) return path.basename(path.dirname(skill)) === 'skills' ? path.dirname(path.dirname(skill)) : skill;
  const isPartOfPlugin = [...COMPONENT_FOLDERS, 'hooks'].includes(path.basename(dir)) && folders.length > 1;
  const holdsComponents = COMPONENT_FOLDERS.some((name) => fs.existsSync(path.join(dir, name)));
  return isPartOfPlugin && !holdsComponents ? path.dirname(dir) : dir;
}
