import fs from 'node:fs';
import os from 'node:os';
import { pathToFileURL } from 'node:url';

export type Shorten = (text: string) => string;

/** A report gets passed around, and where the project lies on this machine is no part of the evidence. For programs' output only. */
export function pathShortener(root: string): Shorten {
  const project = folderPattern([root, fs.realpathSync(root)]);
  const home = folderPattern([os.homedir()]);
  return (text) => text.replace(project, (_, slash) => (slash ? '' : '.')).replace(home, '~$1');
}

/** A whole path that starts with one of these folders, in any spelling. The group is the slash after the folder. */
function folderPattern(dirs: string[]): RegExp {
  const forms = dirs.filter((dir) => dir.length > 1).flatMap((dir) => [pathToFileURL(dir).href, dir, dir.replaceAll('\\', '/')]);
  const choices = forms.map((form) => form.replace(/\W/g, '\\$&')).join('|') || '(?!)';
  return new RegExp(`(?<![\\w.-])(?:${choices})(?:([\\\\/])|(?![\\w.-]))`, 'g');
}
