// Writes only files of Ring's own. It never opens a client's settings, so it cannot damage or loosen them.
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';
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
  yes?: boolean;
}

interface Terminal {
  input: NodeJS.ReadableStream & { isTTY?: boolean };
  output: NodeJS.WritableStream & { isTTY?: boolean };
}

export async function setUp(
  name: string,
  { project, 'dry-run': dryRun = false, remove, yes }: Options,
  cwd: string,
  terminal: Terminal = { input: process.stdin, output: process.stderr },
): Promise<Result> {
  const client = Object.hasOwn(CLIENTS, name) ? CLIENTS[name] : undefined;
  if (!client)
    throw new UsageError(`CLIENT is one of ${Object.keys(CLIENTS).join(', ')}; not "${name}". Claude Code needs only its /plugin command.`);
  const { title, files } = client;
  const folder = files && (project ? path.join(projectRoot(cwd), files.projectFolder) : files.userFolder());
  const changes = folder ? changesFor(folder, remove ? {} : files.contents()) : [];
  const taken = changes.find(({ action }) => action === 'taken');
  if (taken) throw new Refusal(`${taken.file} was not written by Ring, so nothing was written. Move it away, and run this again.`);
  const due = changes.filter(({ action }) => action !== 'keep');
  const listed = (verb: string): string[] => due.map(({ file, action }) => `${verb} ${action} ${file}`);
  if (!dryRun && due.length > 0) {
    terminal.output.write(`${listed('Will').join('\n')}\n`);
    if (!yes && !(await mayGoOn(terminal))) throw new Refusal('Nothing was changed.');
    due.forEach(apply);
  }
  const needs = remove ? [] : [...packageStep(), ...client.needs()];
  const lines = [
    ...(dryRun ? listed('Would') : []),
    !files && `${title} installs and removes Ring with its own plugin command, so Ring writes no file for it.`,
    files && due.length === 0 && (remove ? `${folder} has no file of Ring's.` : `Ring's files in ${folder} are current.`),
    due.length > 0 && !dryRun && `${remove ? 'Removed' : 'Updated'} Ring's files in ${folder}. Restart ${title}.`,
    project && due.some(({ content }) => content?.includes('file://')) && 'The file names a folder on this machine, so do not commit it.',
    needs.length > 0 && '\nLeft to you:',
    ...needs.map((need) => `- ${need}`),
  ];
  return { text: lines.filter(Boolean).join('\n'), json: { client: name, dry_run: dryRun, files: changes, needs } };
}

/** Asks only at a terminal: a script or a model could not answer. */
async function mayGoOn({ input, output }: Terminal): Promise<boolean> {
  if (!input.isTTY || !output.isTTY) return true;
  const lines = readline.createInterface({ input });
  output.write('Go on? [Y/n] ');
  for await (const line of lines) {
    lines.close();
    return /^(y|yes)?$/i.test(line.trim());
  }
  return false;
}

function apply({ file, content }: Change): void {
  if (content === undefined) fs.rmSync(file);
  else writeAtomic(file, content);
}

function packageStep(): string[] {
  const install = joinWords(['node', path.join(pluginRoot, 'bin', 'ring'), 'doctor', '--install']);
  return missingPackages().length > 0 ? [`Ring's npm packages are missing, and this client installs none. Run \`${install}\`.`] : [];
}
