import { isRecord } from '../../../shared/validate.js';
import { manifest } from '../examples.js';
import { itemsOf, textField, type Located } from '../model/json.js';
import { meantModel } from '../model/models.js';
import type { Manifest } from '../model/types.js';
import { quoted, type Problem, type Rule } from '../rule.js';
import { HOOK_EVENTS } from '../schemas/hooks.js';
import { MANIFEST_SCHEMAS } from '../schemas/manifests.js';
import { violations, type Violation } from '../schemas/violations.js';

/** The client drops a wrong value here, and loads the rest. Inside `experimental` or `relevance`, one stops the install. */
const TOLERATED = /^(metadata(?!\.pluginRoot)|engines|network|binaries|optionalDependencies)\b|^(experimental|relevance)$/;

export const rule: Rule = {
  id: 'manifest-schema',
  severity: 'error',
  description:
    "A missing field or a wrong value in `plugin.json`, `marketplace.json`, `hooks.json` or a project's `settings.json`. " +
    'The client refuses the file or skips that part.',
  bad: manifest({ keywords: 'deploy' }),
  good: manifest({ keywords: ['deploy'] }),
  *check({ manifests, plugins, inScope }) {
    yield* plugins.flatMap(({ declarations }) => declarations.flatMap(repeatedMonitors));
    for (const { json, type } of manifests.filter((each) => !each.json.error && inScope(each.json.file))) {
      for (const violation of violations(MANIFEST_SCHEMAS[type], json.data, [], type === 'mcp' || type === 'project-mcp')) {
        const { path, message } = violation;
        const field = path.slice(path[0] === 'plugins' ? 2 : 0);
        const severity = TOLERATED.test(field.join('.') + (message.endsWith('is missing.') ? '.' : '')) ? 'warning' : 'error';
        yield { file: json.file, at: json.valueAt(path), message, severity, ...fixFor(violation, { json, type }) };
      }
      const model = type === 'settings' ? (textField(json, 'model') ?? '') : '';
      const meant = meantModel(model);
      if (meant)
        yield { file: json.file, at: json.valueAt(['model']), message: `${quoted(model)} is no model.`, fix: `Did you mean "${meant}"?` };
    }
  },
};

function repeatedMonitors({ file, data, valueAt }: Located): Problem[] {
  const monitors = isRecord(data.experimental) ? itemsOf(data.experimental.monitors, ['experimental', 'monitors']) : [];
  const names = new Set<unknown>();
  return [...monitors, ...itemsOf(data.monitors, ['monitors'])].flatMap(({ value, path }) => {
    if (!isRecord(value) || typeof value.name !== 'string' || names.size < names.add(`${path[0]} ${value.name}`).size) return [];
    return [
      { file, at: valueAt([...path, 'name']), message: `An earlier monitor is also named ${quoted(value.name)}.`, fix: 'Rename one.' },
    ];
  });
}

function fixFor({ path, message, fix }: Violation, { json, type }: Manifest): Pick<Problem, 'fix' | 'cause'> {
  const [isMissing, keys] = [message.endsWith('is missing.'), Object.keys(json.data)];
  if (isMissing && path.length === 0 && type === 'hooks' && keys.some((key) => HOOK_EVENTS.includes(key)))
    return { fix: 'The client loads none of these hooks. Wrap the events: { "hooks": { … } }.' };
  if (isMissing && path.length === 0 && type === 'project-mcp') return { fix: 'Wrap the servers: { "mcpServers": { … } }.' };
  if (message.endsWith('].hooks" is missing.'))
    return { fix: 'Put the hook in a list of its own: { "hooks": [{ "type": "command", … }] }.', cause: `${json.file}: no list of hooks` };
  // The client drops one bad hook or rule by itself.
  const losesFile = type === 'settings' && path[0] !== 'hooks' && typeof path.at(-1) !== 'number';
  return { fix: losesFile ? `The client skips the whole file. ${fix}` : fix };
}
