import { marketplace } from '../examples.js';
import { textField } from '../model/json.js';
import { isOwnRepository } from '../refs/repository.js';
import { quoted, type Rule } from '../rule.js';

const OFFICIAL = `claude-code-marketplace claude-code-plugins claude-plugins-official claude-plugins-community claude-community
  anthropic-marketplace anthropic-plugins agent-skills anthropic-agent-skills knowledge-work-plugins life-sciences claude-for-legal
  claude-for-financial-services financial-services-plugins first-party-plugins healthcare`.split(/\s+/);
const IMPERSONATES =
  /official[^a-z\d]*(anthropic|claude)|(anthropic|claude)[^a-z\d]*official|^(anthropic|claude)[^a-z\d]*(marketplace|plugins)|[^ -~]/;
const PLUGINS = [{ name: 'kit', source: { source: 'github', repo: 'OWNER/kit' } }];
const INTERNAL = ['inline', 'builtin', 'skills-dir', 'synced'];

export const rule: Rule = {
  id: 'marketplace-name',
  severity: 'error',
  description:
    'A marketplace name that is reserved, passes for an official one, or is not ASCII. The client refuses it, unless it comes from Anthropic.',
  bad: marketplace(PLUGINS, 'claude-plugins'),
  good: marketplace(PLUGINS, 'acme-plugins'),
  *check(workspace) {
    for (const { json } of workspace.marketplaces) {
      const name = textField(json, 'name')?.toLowerCase() ?? '';
      const isAnthropic = (): boolean =>
        /@anthropic\.com"/.test(JSON.stringify(json.data.owner ?? '')) || isOwnRepository('anthropics/', workspace);
      if (OFFICIAL.includes(name) ? isAnthropic() : !INTERNAL.includes(name) && !IMPERSONATES.test(name)) continue;
      const message = `The name ${quoted(name)} is reserved, so the client refuses this marketplace.`;
      yield { file: json.file, at: json.valueAt(['name']), message, fix: 'Name it after yourself or your team.' };
    }
  },
};
