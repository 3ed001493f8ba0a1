import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { skillBody } from '../examples.js';
import { below } from '../model/paths.js';
import { quoted, type Rule } from '../rule.js';

const FORBIDDEN = /[<>:"|?*\\\p{Cc}]|[. ]$|^(con|prn|aux|nul|com[1-9]|lpt[1-9])(\.|$)/iu;
const MAY_BE_FORBIDDEN = /[^\w./-]|\.(\/|$)|\b(con|prn|aux|nul|com\d|lpt\d)\b/i;

export const rule: Rule = {
  id: 'portable-path',
  severity: 'error',
  description:
    'A path that Windows forbids (`:` and the like, a trailing dot, a device name such as `aux`), or two paths that differ only in ' +
    'letter case. Git cannot check the marketplace out there.',
  given: skillBody('Deploy.'),
  bad: { 'skills/deploy/step:1.md': 'Build.\n' },
  good: { 'skills/deploy/step-1.md': 'Build.\n' },
  *check({ root, files, plugins, marketplaces, pluginAt, inScope, label }) {
    const shipped = marketplaces.length > 0 ? files : files.filter((file) => plugins.length > 0 && pluginAt(file));
    const reported = new Set<string>();
    for (const file of shipped.filter(inScope)) {
      if (!MAY_BE_FORBIDDEN.test(below(root, file))) continue;
      const names = below(root, file).split('/');
      const index = names.findIndex((name) => FORBIDDEN.test(name));
      const culprit = index < 0 ? undefined : path.join(...names.slice(0, index + 1));
      if (culprit === undefined || reported.has(culprit)) continue;
      reported.add(culprit);
      yield { file, message: `Windows does not allow the name ${quoted(names[index] ?? '')}.`, fix: 'Rename it.' };
    }
    for (const [first = '', ...others] of groupBy(shipped, (file) => file.toLowerCase()).values()) {
      for (const file of others)
        yield { file, message: `On Windows and macOS this is the same file as ${label(first)}.`, fix: 'Rename one.' };
    }
  },
};
