import path from 'node:path';
import { agent, manifest } from '../examples.js';
import { contains, isMarkdown } from '../model/paths.js';
import { declaredPaths, type DeclaredPath } from '../model/plugins.js';
import type { Plugin, Workspace } from '../model/types.js';
import { faultOnDisk } from '../refs/fixes.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const KEYS = ['skills', 'commands', 'agents', 'hooks', 'mcpServers', 'lspServers', 'outputStyles', 'workflows', 'types'];
/** These belong under `experimental`, and still load from the top level. */
const EXPERIMENTAL = ['themes', 'monitors'];

export const rule: Rule = {
  id: 'component-path',
  severity: 'error',
  description:
    'A path in a manifest that lacks `./`, leads nowhere or leaves the plugin. Also an agent or command that is not loaded, ' +
    'because the manifest lists others and its list replaces the default folder (a warning).',
  fixable: true,
  given: agent(),
  bad: manifest({ agents: ['agents/checker.md'] }),
  good: manifest({ agents: ['./agents/checker.md'] }),
  *check(workspace) {
    for (const plugin of workspace.plugins) {
      const experimental = EXPERIMENTAL.flatMap((key) => declaredPaths(plugin, key, 'experimental'));
      for (const declared of [...[...KEYS, ...EXPERIMENTAL].flatMap((key) => declaredPaths(plugin, key)), ...experimental]) {
        const { declaration, path: at, written } = declared;
        const fault = faultOf(declared, plugin, workspace);
        if (fault)
          yield {
            ...fault,
            cause: `${declaration.file} ${fault.message}`,
            file: declaration.file,
            at: declaration.valueAt(at),
            message: `${quoted(written)} ${fault.message}.`,
          };
      }
      for (const key of ['agents', 'commands'].filter((name) => plugin.manifest?.data[name] !== undefined)) {
        const folder = path.join(plugin.dir, key);
        for (const file of workspace.markdownFiles.filter((name) => contains(folder, name) && path.dirname(name) === folder)) {
          if (workspace.isLoaded(file) || workspace.docAt(file).frontmatter.state !== 'read') continue;
          yield {
            file,
            severity: 'warning',
            cause: folder,
            message: `Not loaded, because "${key}" in plugin.json leaves it out.`,
            fix: 'List it, or remove that key.',
          };
        }
      }
    }
  },
};

function faultOf(
  { declaration, path: at, written, file }: DeclaredPath,
  plugin: Plugin,
  workspace: Workspace,
): Omit<Problem, 'file'> | undefined {
  if (/^https?:/.test(written)) return undefined;
  if (!contains(plugin.dir, file))
    return { message: 'leaves the plugin, and only its folder is installed', fix: 'Move the file into the plugin.' };
  const fault = faultOnDisk(file, 'path', workspace);
  if (fault) return fault;
  if (at[0] === 'agents' && !isMarkdown(file))
    return { message: 'is no .md file, so the plugin fails to load', fix: 'List each agent, or remove the key.' };
  if (at[0] === 'skills' && !workspace.disk.isFolder(file)) return { message: 'is a file', fix: "Name the skill's folder." };
  if (written.startsWith('./') || (written === '.' && at[0] === 'skills')) return undefined;
  return {
    message: 'must start with "./", or the plugin fails to load',
    fix: `Write "./${written}".`,
    autofix: declaration.replace(at, `./${written}`),
  };
}
