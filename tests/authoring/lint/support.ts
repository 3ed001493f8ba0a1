import fs from 'node:fs';
import path from 'node:path';
import { manifest } from '../../../scripts/authoring/lint/examples.js';
import { lint } from '../../../scripts/index.js';
import { scratchDir, writeFiles } from '../../support/project.js';

export { agent, hooks, manifest, marketplace, skillBody, skillHead, withFrontmatter } from '../../../scripts/authoring/lint/examples.js';

export const SKILL = 'skills/deploy/SKILL.md';

/** Writes files as a rule's example describes them. */
export function write(dir, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(dir, name);
    if (content.symlink) {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.symlinkSync(content.symlink, file);
    } else if (content.savedAs === 'utf16le') writeFiles(dir, { [name]: Buffer.from(`\uFEFF${content.text}`, 'utf16le') });
    else writeFiles(dir, { [name]: content.text ?? content });
    if (content.savedAs === 'executable') fs.chmodSync(file, 0o755);
  }
  return dir;
}

/** A folder with these files. Unless they bring a manifest, it is the plugin `kit`. */
export function plugin(files) {
  const hasManifest = Object.keys(files).some((name) => /\.claude-plugin\/\w+\.json$/.test(name));
  return write(scratchDir(hasManifest ? {} : manifest({})), files);
}

export async function findingsIn(cwd, options = {}, paths = ['.']) {
  return (await lint(paths, { cwd, ...options })).findings;
}

/** Every finding as `file:line rule`, with the level where it is no error. Tests compare them all, so that an extra one fails too. */
export async function brief(filesOrDir, options?, paths?) {
  const findings = await findingsIn(typeof filesOrDir === 'string' ? filesOrDir : plugin(filesOrDir), options, paths);
  return findings.map(({ file, line, rule, severity }) => `${file}:${line} ${rule}${severity === 'error' ? '' : ` (${severity})`}`);
}
