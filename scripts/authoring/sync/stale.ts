import fs from 'node:fs';
import path from 'node:path';
import { foldersWith, importFrom } from '../../shared/commands.js';
import type { Derive } from '../../shared/derived.js';
import { InputError } from '../../shared/errors.js';
import { markdownFiles, PLUGIN_FOLDERS } from './files.js';

const REGION = /^(<!-- ring:begin ([\w/-]+) -->\n)[^]*?^(<!-- ring:end \2 -->)$/gm;
const PATTERN_LINK = /\$\{CLAUDE_PLUGIN_ROOT\}\/shared-patterns\/([\w-]+)\.md/g;

export function findRingCheckout(cwd: string): string {
  for (let dir = cwd; dir !== path.dirname(dir); dir = path.dirname(dir)) {
    if (['.claude-plugin/marketplace.json', 'shared-patterns'].every((file) => fs.existsSync(path.join(dir, file)))) return dir;
  }
  throw new InputError("`ring sync` maintains Ring's own checkout, and this folder is not in one.");
}

/**
 * Each file that differs from what its source gives, with its due content (undefined: remove it).
 * `only` names the subcommand folders whose generators run; shared patterns are always copied.
 */
export async function staleFiles(root: string, only?: string[]): Promise<Map<string, string | undefined>> {
  const read = (file: string): string | undefined =>
    fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : undefined;
  const due = new Map<string, string | undefined>();
  const regions = new Map<string, string>();
  for (const folder of only ?? foldersWith('derived')) {
    if (!foldersWith('derived').includes(folder))
      throw new InputError(`--only takes ${foldersWith('derived').join(', ')}; not "${folder}".`);
    for (const derived of await (await importFrom<{ derive: Derive }>(folder, 'derived')).derive(root)) {
      if ('file' in derived) due.set(derived.file, derived.content);
      else regions.set(derived.region, derived.content);
    }
  }
  const fill = (file: string, text: string): string =>
    text.replace(REGION, (whole, begin: string, name: string, end: string) => {
      const pattern = read(`shared-patterns/${name}.md`);
      const content = regions.get(name) ?? (pattern && fill(`shared-patterns/${name}.md`, pattern));
      if (content === undefined && !only) throw new InputError(`${file}: nothing provides the region "${name}".`);
      return content === undefined ? whole : `${begin}${content.trim()}\n${end}`;
    });

  const isCopy = (file: string): boolean => file.split('/')[1] === 'shared-patterns';
  const files = markdownFiles(root);
  for (const copy of files.filter(isCopy)) due.set(copy, undefined);
  for (const file of new Set([...files.filter((name) => !isCopy(name)), ...[...due.keys()].filter((name) => due.get(name))])) {
    const text = fill(file, due.get(file) ?? read(file) ?? '');
    due.set(file, text);
    const [plugin = ''] = file.split('/');
    for (const [, name] of PLUGIN_FOLDERS.includes(plugin) ? text.matchAll(PATTERN_LINK) : []) {
      const source = `shared-patterns/${name}.md`;
      const pattern = read(source);
      if (pattern === undefined) throw new InputError(`${file} names ${source}, which does not exist.`);
      due.set(`${plugin}/${source}`, `<!-- Copied from ${source} by \`ring sync\`. Edit it there. -->\n${fill(source, pattern)}`);
    }
  }
  return new Map([...due].filter(([file, content]) => read(file) !== content));
}
