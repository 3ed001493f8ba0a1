import { closestMatch } from '../../../shared/similarity.js';
import { manifest, marketplace } from '../examples.js';
import { textField } from '../model/json.js';
import { dependenciesIn } from '../model/plugins.js';
import { spelt, stringsIn } from '../model/values.js';
import { didYouMean, quoted, type Rule } from '../rule.js';

export const rule: Rule = {
  id: 'unknown-dependency',
  severity: 'error',
  description: 'A dependency that the marketplace does not list, or one from a marketplace that it does not allow. The install fails.',
  given: {
    ...marketplace([
      { name: 'kit', source: './kit' },
      { name: 'base', source: './base' },
    ]),
    ...manifest({ name: 'base' }, 'base/'),
  },
  bad: manifest({ dependencies: ['bass'] }, 'kit/'),
  good: manifest({ dependencies: ['base'] }, 'kit/'),
  *check({ marketplaces }) {
    for (const { json, entries, plugins } of marketplaces) {
      const listed = entries.flatMap((entry) => textField(entry, 'name') ?? []);
      const allowed = stringsIn(json.data.allowCrossMarketplaceDependenciesOn);
      for (const declaration of plugins.flatMap(({ declarations }) => declarations)) {
        for (const { name, marketplace: from = json.data.name, path } of dependenciesIn(declaration)) {
          const isOwn = from === json.data.name;
          if (isOwn ? listed.includes(name) : allowed.includes(spelt(from))) continue;
          const message = isOwn
            ? `The marketplace lists no plugin ${quoted(name)}.`
            : `Dependencies on ${quoted(spelt(from))} are not allowed.`;
          const fix = isOwn ? didYouMean(closestMatch(name, listed), 'List it.') : 'Add it to "allowCrossMarketplaceDependenciesOn".';
          yield { file: declaration.file, at: declaration.valueAt(path), message, fix };
        }
      }
    }
  },
};
