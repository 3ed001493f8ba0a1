// Writes only files of Ring's own. It never opens a client's settings, so it cannot damage or loosen them.
import fs from 'node:fs';
import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { joinWords } from '../../shared/command-line.js';
import { UsageError, type Result } from '../../shared/command.js';
import { Refusal } from '../../shared/errors.js';
import { pluginRoot } from '../../shared/install.js';
import { projectRoot } from '../../shared/workspace.js';
import { missingPackages } from '../doctor/api.js';
import { changesFor, type Change } from './changes.js';
import { CLIENTS } from './clients.js';

interface Options {
  project?: boolean;
  'dry-run'?: boolean;
  remove?: boolean;
}

export function setUp(name: string, { project, 'dry-run': dryRun = false, remove }: Options, cwd: string): Result {
  const client = Object.hasOwn(CLIENTS, name) ? CLIENTS[name] : undefined;
  if (!client)
    throw new UsageError(`CLIENT is one of ${Object.keys(CLIENTS).join(', ')}; not "${name}". Claude Code needs only its /plugin command.`);
  const { title, files } = client;
  const folder = files && (project ? path.join(projectRoot(cwd), files.projectFolder) : files.userFolder());
  const changes = folder ? changesFor(folder, remove ? {} : files.contents()) : [];
  const taken = changes.find(({ action }) => action === 'taken');
  if (taken) throw new Refusal(`${taken.file} was not written by Ring, so nothing was written. Move it away, and run this again.`);
  const due = changes.filter(({ action }) => action !== 'keep');
  if (!dryRun) due.forEach(apply);
  const needs = remove ? [] : [...packageStep(), ...client.needs()];
  const verbs = dryRun ? ['Would write', 'Would remove'] : ['Wrote', 'Removed'];
  const lines = [
    ...due.map(({ file, action }) => `${verbs[action === 'write' ? 0 : 1]} ${file}`),
    !files && `${title} installs and removes Ring with its own plugin command, so Ring writes no file for it.`,
    files && due.length === 0 && (remove ? `${folder} has no file of Ring's.` : `Ring's files in ${folder} are current.`),
    due.length > 0 && !dryRun && `Restart ${title}.`,
    project && due.some(({ content }) => content?.includes('file://')) && 'The file names a folder on this machine, so do not commit it.',
    needs.length > 0 && '\nLeft to you:',
    ...needs.map((need) => `- ${need}`),
  ];
  return { text: lines.filter(Boolean).join('\n'), json: { client: name, dry_run: dryRun, files: changes, needs } };
}

function apply({ file, content }: Change): void {
  if (content === undefined) fs.rmSync(file);
  else writeAtomic(file, content);
}

function packageStep(): string[] {
  const install = joinWords(['node', path.join(pluginRoot, 'bin', 'ring'), 'doctor', '--install']);
  return missingPackages().length > 0 ? [`Ring's npm packages are missing, and this client installs none. Run \`${install}\`.`] : [];
}
