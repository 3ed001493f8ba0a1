import { closestMatch } from '../../../shared/similarity.js';
import { skillHead } from '../examples.js';
import { isTool } from '../model/tools.js';
import { spelt } from '../model/values.js';
import type { Headed, Manifest } from '../model/types.js';
import { didYouMean, quoted, type Problem, type Rule } from '../rule.js';
import { frontmatterSchema } from '../schemas/frontmatter.js';
import { HOOK_EVENTS } from '../schemas/hooks.js';
import { MANIFEST_SCHEMAS } from '../schemas/manifests.js';
import { unknownKeys, type UnknownKey } from '../schemas/unknown-keys.js';

/** Keys that only describe, so that their author expects nothing of the client. */
const DESCRIPTIVE = /^(_|\$|\/\/|x-)|^(id|name|title|label|description|comments?|notes?|version|author|license|metadata)$/i;
/** The client installs and loads the same without these. */
const ONLY_SHOWN = ['category', 'tags', 'keywords', 'author', 'homepage', 'repository', 'license', 'icon', 'metadata'];
/** Settings that belong elsewhere, or that earlier clients had. */
const MISPLACED = new Map([
  ['mcpServers', 'Move the servers to .mcp.json.'],
  ['allowedTools', 'List them under "permissions.allow".'],
  ['disallowedTools', 'List them under "permissions.deny".'],
  ['ignorePatterns', 'Write Read(…) rules under "permissions.deny".'],
  ['customInstructions', 'Move the text to CLAUDE.md.'],
  ...['allow', 'ask', 'deny', 'defaultMode', 'additionalDirectories'].map((key) => [key, 'Move it under "permissions".'] as const),
]);
/** The client has more of these than it documents. */
const SWITCH = /^(enable|disable|show|skip|auto)[A-Z]|[a-z]Enabled$/;
const UNUSED = ['version', 'license', 'compatibility', 'metadata'];

export const rule: Rule = {
  id: 'unknown-key',
  severity: 'error',
  description:
    'A misspelt key, which the client ignores. Keys of your own are fine in frontmatter and a note in a manifest. They are a warning where they ' +
    'look like a setting of a hook or a project, and an error in a skill under the `agentskills` profile.',
  fixable: true,
  bad: skillHead('description: Use when deploying.\ndisable_model_invocation: true'),
  good: skillHead('description: Use when deploying.\ndisable-model-invocation: true'),
  *check({ headed, manifests, profile, inScope }) {
    for (const each of headed.filter(({ kind }) => kind !== 'rule')) {
      for (const unknown of unknownKeys(frontmatterSchema(each.kind, profile), each.doc.frontmatter.data))
        yield* inFrontmatter(each, unknown);
    }
    for (const manifest of manifests.filter(({ json }) => inScope(json.file))) {
      const { json, type } = manifest;
      for (const unknown of unknownKeys(MANIFEST_SCHEMAS[type], json.data)) {
        const verdict = inManifest(manifest, unknown);
        if (verdict)
          yield { file: json.file, at: json.keyAt(unknown.path), message: `The client ignores ${quoted(unknown.key)}.`, ...verdict };
      }
    }
  },
};

function inManifest({ json, type }: Manifest, { path, key, meant, forbidden }: UnknownKey): Pick<Problem, 'fix' | 'severity'> | undefined {
  if (forbidden) return { fix: `With it, the plugin fails to load. ${didYouMean(meant, 'Remove it.')}` };
  const isConfig = type === 'hooks' || type === 'settings';
  if (isConfig && path.length === 1 && HOOK_EVENTS.includes(key)) {
    // With no "hooks" at all, manifest-schema says it once for all events.
    return type === 'hooks' && json.data.hooks === undefined ? undefined : { fix: 'Move the event under "hooks".' };
  }
  const moved = type === 'settings' && path.length === 1 ? MISPLACED.get(key) : undefined;
  if (moved) return { fix: moved, severity: 'warning' };
  if (isConfig && DESCRIPTIVE.test(key)) return undefined;
  if (meant && !DESCRIPTIVE.test(key)) return { fix: didYouMean(meant, ''), severity: ONLY_SHOWN.includes(meant) ? 'info' : undefined };
  const twin = closestMatch(
    key,
    Object.keys(json.data).filter((other) => other !== key),
  );
  if (type === 'settings' && path.length === 1 && twin) return { fix: `Merge it into ${quoted(twin)}.`, severity: 'warning' };
  if (typeof path.at(-2) === 'number' && path.at(-3) !== 'hooks' && ['if', 'timeout', 'async', 'once'].includes(key))
    return { fix: 'Move it into each hook of the "hooks" list.', severity: 'warning' };
  if (type === 'settings' && SWITCH.test(key))
    return { fix: 'Remove it, unless it is a switch that is not yet documented.', severity: 'info' };
  if (type === 'settings' || path.includes('hooks')) return { fix: 'Remove it: it has no effect.', severity: 'warning' };
  return { fix: isConfig ? 'Remove it.' : 'Remove it, or move it under "metadata".', severity: 'info' };
}

function inFrontmatter({ kind, doc: { file, frontmatter, source } }: Headed, { path, key, meant, forbidden }: UnknownKey): Problem[] {
  const at = frontmatter.keyAt(path);
  const message = forbidden ? `${quoted(key)} is not in the Agent Skills spec.` : `The client ignores ${quoted(key)}.`;
  if (kind === 'agent' && /^allowed[-_]?tools$/i.test(key)) return [];
  if ((kind === 'skill' || kind === 'command') && key === 'tools' && !forbidden) {
    // Many authors list their own scripts or topics under this key.
    const namesTool = spelt(frontmatter.data.tools)
      .split(/[\s,(]+/)
      .some(isTool);
    if (!namesTool || frontmatter.data['allowed-tools'] !== undefined) return [];
    return [{ file, at, message: `${message} It is a key for agents.`, fix: 'Did you mean "allowed-tools"?', severity: 'warning' }];
  }
  if ((meant === undefined || UNUSED.includes(meant)) && !forbidden) return [];
  const letters = (text: string): string => text.toLowerCase().replace(/[-_]/g, '');
  const isSameWord = meant !== undefined && letters(meant) === letters(key) && source.text.startsWith(`${key}:`, at);
  const autofix = isSameWord ? { start: at, end: at + key.length, text: meant } : undefined;
  const value = frontmatter.data[key];
  const asksForDefault = (meant === 'user-invocable' && value === true) || (meant === 'disable-model-invocation' && value === false);
  return [
    {
      file,
      at,
      message,
      severity: asksForDefault && !forbidden ? 'info' : 'error',
      fix: didYouMean(meant, 'Move it under "metadata".'),
      autofix,
    },
  ];
}
