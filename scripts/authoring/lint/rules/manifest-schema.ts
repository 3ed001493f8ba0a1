import { manifest } from '../examples.js';
import { textField } from '../model/json.js';
import { meantModel } from '../model/models.js';
import type { Manifest } from '../model/types.js';
import { quoted, type Problem, type Rule } from '../rule.js';
import { HOOK_EVENTS } from '../schemas/hooks.js';
import { MANIFEST_SCHEMAS } from '../schemas/manifests.js';
import { violations, type Violation } from '../schemas/violations.js';

/** The client drops a wrong value here, and loads the rest. */
const TOLERATED = ['metadata', 'engines', 'network', 'binaries', 'optionalDependencies', 'experimental', 'relevance'];

export const rule: Rule = {
  id: 'manifest-schema',
  severity: 'error',
  description:
    "A missing field or a wrong value in `plugin.json`, `marketplace.json`, `hooks.json` or a project's `settings.json`. " +
    'The client refuses the file or skips that part.',
  bad: manifest({ keywords: 'deploy' }),
  good: manifest({ keywords: ['deploy'] }),
  *check({ manifests, inScope }) {
    for (const { json, type } of manifests.filter((each) => !each.json.error && inScope(each.json.file))) {
      for (const violation of violations(MANIFEST_SCHEMAS[type], json.data, [], type === 'mcp' || type === 'project-mcp')) {
        const { path, message } = violation;
        const severity =
          TOLERATED.includes(String(path[0] === 'plugins' ? path[2] : path[0])) && !String(path[1]).endsWith('Root') ? 'warning' : 'error';
        yield { file: json.file, at: json.valueAt(path), message, severity, ...fixFor(violation, { json, type }) };
      }
      const model = type === 'settings' ? (textField(json, 'model') ?? '') : '';
      const meant = meantModel(model);
      if (meant)
        yield { file: json.file, at: json.valueAt(['model']), message: `${quoted(model)} is no model.`, fix: `Did you mean "${meant}"?` };
    }
  },
};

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
