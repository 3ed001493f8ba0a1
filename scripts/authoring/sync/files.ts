import fs from 'node:fs';
import path from 'node:path';

export const PLUGIN_FOLDERS = ['default', 'dev-team', 'pm-team'];

/** The checkout's own Markdown, as paths relative to it: plugins, shared patterns, docs and the top level. */
export function markdownFiles(root: string): string[] {
  const walk = (dir: string): string[] =>
    fs.readdirSync(path.join(root, dir), { withFileTypes: true }).flatMap((entry) => {
      const file = path.posix.join(dir, entry.name);
      if (!entry.isDirectory()) return file.endsWith('.md') ? [file] : [];
      const wanted = dir === '.' ? [...PLUGIN_FOLDERS, 'shared-patterns', 'docs'].includes(entry.name) : entry.name !== 'node_modules';
      return wanted ? walk(file) : [];
    });
  return walk('.').sort();
}
