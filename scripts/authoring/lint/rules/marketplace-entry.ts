import { isRecord } from '../../../shared/validate.js';
import { marketplace } from '../examples.js';
import { itemsOf, textField, type Located } from '../model/json.js';
import { spelt } from '../model/values.js';
import { quoted, type Problem, type Rule } from '../rule.js';

export const rule: Rule = {
  id: 'marketplace-entry',
  severity: 'error',
  description:
    'A field of a marketplace that cannot work: `hooks` in an entry as a path or list, a rename that leads to no plugin, or ' +
    '`relevance` with no signal or a faulty regular expression. `headers` on a source that is no archive is a warning.',
  given: { 'kit/more.json': '{ "hooks": {} }' },
  bad: marketplace([{ name: 'kit', source: './kit', hooks: './more.json' }]),
  good: marketplace([{ name: 'kit', source: './kit' }]),
  *check({ marketplaces }) {
    for (const { json, entries } of marketplaces) {
      for (const entry of entries) yield* faultsOf(entry);
      const renames = new Map(Object.entries(isRecord(json.data.renames) ? json.data.renames : {}));
      for (const old of renames.keys()) {
        const chain = new Set<unknown>([old]);
        for (const name of chain) if (typeof name === 'string' && renames.has(name)) chain.add(renames.get(name));
        if (chain.has(null) || entries.some((entry) => textField(entry, 'name') === [...chain].at(-1))) continue;
        const message = `The rename of ${quoted(old)} leads to no listed plugin.`;
        yield { file: json.file, at: json.valueAt(['renames', old]), message, fix: 'Name a plugin, or write null for one that is gone.' };
      }
    }
  },
};

function* faultsOf({ file, data, keyAt }: Located): Iterable<Problem> {
  if (itemsOf(data.hooks, []).length > 0 && !isRecord(data.hooks)) {
    const message = 'An entry cannot give its hooks as a path or a list, so the client reports a load error.';
    yield { file, at: keyAt(['hooks']), message, fix: 'Remove the field, and keep the hooks in hooks/hooks.json or plugin.json.' };
  }
  const header = ['headers', 'headersHelper'].find((key) => key in data);
  if (header && !(isRecord(data.source) && data.source.source === 'archive'))
    yield { file, at: keyAt([header]), severity: 'warning', message: `"${header}" applies only to an archive.`, fix: 'Remove it.' };
  const signals = isRecord(data.relevance) ? data.relevance.signals : undefined;
  if (!isRecord(signals)) return;
  if (Object.values(signals).flat().length === 0)
    yield { file, at: keyAt(['relevance']), message: '"relevance" has no signal.', fix: 'Add one, or remove it.' };
  for (const { value, path } of itemsOf(signals.manifestDeps, ['relevance', 'signals', 'manifestDeps'])) {
    for (const key of ['file', 'pattern'].filter((name) => isRecord(value) && !isRegExp(spelt(value[name]))))
      yield { file, at: keyAt([...path, key]), message: `"${key}" is not a regular expression.`, fix: 'Correct it.' };
  }
}

function isRegExp(source: string): boolean {
  try {
    return new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
}
