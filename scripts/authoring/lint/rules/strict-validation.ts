import path from 'node:path';
import { isRecord } from '../../../shared/validate.js';
import { manifest } from '../examples.js';
import { textField, type Located } from '../model/json.js';
import { below, contains } from '../model/paths.js';
import { dependenciesIn } from '../model/plugins.js';
import type { Marketplace, Plugin, Workspace } from '../model/types.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const RESERVED_IN_DESKTOP = /^(org|org-provisioned|unknown)$/i;
const READS_AS_ANTHROPICS = /(^|[^a-z\d])(claude|anthropics?)($|[^a-z\d])|^cc[^a-z\d]plugin[^a-z\d]/i;
/** What the validator reads of a plugin, without following links. */
const UNFOLLOWED = /^(commands|agents|skills(\/[^/]+(\/SKILL\.md)?)?|hooks(\/hooks\.json)?|\.mcp\.json|\.claude-plugin(\/plugin\.json)?|)$/;

export const rule: Rule = {
  id: 'strict-validation',
  severity: 'info',
  description:
    'What loads well, but makes `claude plugin validate --strict` fail: no version, description or author, a name that is reserved or not in ' +
    "kebab-case, an empty marketplace, an experimental key at the top level, a CLAUDE.md in the plugin's root, or a symlink that the validator does not follow.",
  bad: manifest({ version: undefined }),
  good: manifest({}),
  *check(workspace) {
    const problems = [
      ...workspace.marketplaces.flatMap((market) => [...inMarketplace(market)]),
      ...workspace.plugins.flatMap((plugin) => [...inPlugin(plugin, workspace)]),
      ...symlinksIn(workspace),
    ];
    for (const problem of problems) yield { ...problem, message: `${problem.message}, which \`claude plugin validate --strict\` rejects.` };
  },
};

function* inMarketplace({ json, entries }: Marketplace): Iterable<Problem> {
  const { file, data, error } = json;
  if (error) return;
  if (!data.description && !(isRecord(data.metadata) && data.metadata.description))
    yield { file, message: 'The marketplace has no description', fix: 'Add one.' };
  if (Array.isArray(data.plugins) && data.plugins.length === 0)
    yield { file, at: json.keyAt(['plugins']), message: 'The marketplace lists no plugin', fix: 'Add one.' };
  for (const declaration of [json, ...entries]) yield* inDeclaration(declaration, /^[a-z\d][\w.-]{0,127}$/i);
  const name = textField(json, 'name') ?? '';
  if (RESERVED_IN_DESKTOP.test(name))
    yield { file, at: json.valueAt(['name']), message: `${quoted(name)} is reserved in Claude Desktop`, fix: 'Choose another name.' };
  yield* entries.flatMap(reservedName);
}

function reservedName(declaration: Located): Problem[] {
  const name = textField(declaration, 'name') ?? '';
  if (!READS_AS_ANTHROPICS.test(name)) return [];
  const message = `${quoted(name)} reads as the name of one of Anthropic's own plugins`;
  return [{ file: declaration.file, at: declaration.valueAt(['name']), message, fix: 'Name it for what it does.' }];
}

/** A link that leaves its plugin or leads nowhere is a finding of another rule. */
function symlinksIn({ symlinks, plugins, pluginAt }: Workspace): Problem[] {
  return symlinks.flatMap(({ file, target, loops }) => {
    const plugin = plugins.find(({ dir, entry }) => entry && contains(file, dir)) ?? pluginAt(file);
    if (plugin?.type !== 'plugin' || target === undefined || loops || !UNFOLLOWED.test(below(plugin.dir, file))) return [];
    if (!contains(file, plugin.dir) && !contains(plugin.dir, target)) return [];
    return [{ file, message: 'This is a symlink', fix: 'Put the real file or folder here.' }];
  });
}

function* inPlugin({ dir, manifest: own }: Plugin, { disk, inScope }: Workspace): Iterable<Problem> {
  if (!own || own.error) return;
  const missing = ['version', 'description', 'author'].filter((key) => !own.data[key]);
  if (missing.length > 0) yield { file: own.file, message: `The manifest has no ${missing.join(' and no ')}`, fix: 'Add what is missing.' };
  yield* inDeclaration(own, /^[a-z\d]+(-[a-z\d]+)*$/);
  yield* reservedName(own);
  const required = dependenciesIn(own).map(({ name }) => name);
  for (const { name, path: at } of dependenciesIn(own, 'optionalDependencies').filter((optional) => required.includes(optional.name)))
    yield { file: own.file, at: own.valueAt(at), message: `${quoted(name)} is both required and optional`, fix: 'List it once.' };
  const memory = `${dir}${path.sep}CLAUDE.md`;
  if (inScope(memory) && disk.has(memory))
    yield {
      file: memory,
      message: "This is in the plugin's root and does not load for its users",
      fix: 'Move it to .claude/, or to a skill if it is meant for them.',
    };
}

function* inDeclaration(declaration: Located, goodName: RegExp): Iterable<Problem> {
  const { file, data } = declaration;
  const name = textField(declaration, 'name');
  // A name with one of these characters is an error of another rule.
  if (name && !goodName.test(name) && !/[\s/\\@:]/.test(name))
    yield {
      file,
      at: declaration.valueAt(['name']),
      message: `${quoted(name)} is not in kebab-case`,
      fix: 'Use lower-case letters, digits and hyphens.',
    };
  for (const key of ['themes', 'monitors'].filter((experimental) => experimental in data))
    yield { file, at: declaration.keyAt([key]), message: `"${key}" is at the top level`, fix: 'Move it under "experimental".' };
}
