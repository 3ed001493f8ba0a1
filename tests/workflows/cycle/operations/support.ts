import fs from 'node:fs';
import path from 'node:path';
import { viewOf } from '../../../../scripts/workflows/cycle/gates/operations/project-view.js';
import { scratchDir } from '../../../support/project.js';

export const view = (files: Record<string, string>) => viewOf(Object.keys(files), (file) => files[file] ?? '');

/** A PATH that starts with these stand-in programs. */
export function pathWith(programs: Record<string, string>): string {
  const bin = scratchDir(programs);
  for (const name of Object.keys(programs)) fs.chmodSync(path.join(bin, name), 0o755);
  return `${bin}${path.delimiter}${process.env.PATH}`;
}
