import { memoized } from '../caches.js';
import { agent, manifest, marketplace, skillBody } from '../examples.js';
import { installedWith } from '../model/plugins.js';
import { lineAround } from '../model/source.js';
import { resolutions, type Resolution } from '../refs/names.js';
import { quoted, type Rule } from '../rule.js';

/** Words that tell the model to use what they name. */
const ORDER = /(^\W*|\d\. |[.:] )(Use|Ask|Run|Invoke|Call|Load|Dispatch|Delegate to)\b[^.]{0,30}$/;
/** A call that is only pointed to, as in a list of related skills. */
const POINTER = /^\s*[-*] +[`*]*Skill\(\W?$|\b(see|related|instead|complements?)\b/i;
/** The file says what to do without it. */
const FALLBACK = /\b(agent|skill|plugin)s?\b[^.\n]{0,40}\b(not (available|installed)|unavailable)\b/i;

export const rule: Rule = {
  id: 'undeclared-dependency',
  severity: 'warning',
  description:
    'A prompt names something of another plugin that is not installed along with its own. A preloaded skill is an ' +
    'error. A dispatch or an instruction to use it is a warning and a mention is a note, unless the line names the plugin to install or says "optional" or "if installed".',
  given: {
    ...marketplace([
      { name: 'kit', source: './kit' },
      { name: 'base', source: './base' },
    ]),
    ...manifest({ name: 'base' }, 'base/'),
    ...agent('', 'base/'),
    ...skillBody('Dispatch `subagent_type: "base:checker"`.', 'kit/'),
  },
  bad: manifest({}, 'kit/'),
  good: manifest({ dependencies: ['base'] }, 'kit/'),
  *check(workspace) {
    const installed = memoized(installedWith);
    const reported = new Set<string>();
    for (const resolution of resolutions(workspace)) {
      const { doc, at, name, form, reached } = resolution;
      const [own, provider] = [doc.plugin, reached[0]?.plugin];
      if (!own?.marketplace || !doc.isPrompt || !provider || reached.some(({ plugin }) => installed(own).has(plugin))) continue;
      const { before } = lineAround(doc.source.text, at);
      const isNeeded = form === 'loads' || (form === 'dispatch' && !POINTER.test(before) && !FALLBACK.test(doc.source.text));
      const key = [doc.file, provider.name, isNeeded].join('\0');
      if (reported.has(key) || (form === 'prose' && doc.markdown.isFenced(at)) || isOptional(resolution, provider.name)) continue;
      const setting = doc.markdown.settingAt(at);
      if (setting === 'comment' || (setting === 'code-block' && !isNeeded)) continue;
      reported.add(key);
      const isOrder = form === 'prose' && ORDER.test(before);
      const message = `${quoted(name)} comes from ${provider.name}, which ${own.name} does not depend on.`;
      const fix = installed(provider).has(own)
        ? `Say on this line that it needs ${provider.name}.`
        : `Add "${provider.name}" to "dependencies".`;
      yield {
        file: doc.file,
        at,
        message,
        fix,
        cause: `${own.dir} ${provider.dir}`,
        severity: form === 'loads' ? 'error' : isNeeded || isOrder ? 'warning' : 'info',
      };
    }
  },
};

function isOptional({ doc, at, name, form }: Resolution, provider: string): boolean {
  const { before, after } = lineAround(doc.source.text, at, at + name.length);
  const line = `${before} ${after}`;
  const namesProvider = form === 'prose' && line.split(/[^\w:-]+/).includes(provider);
  return namesProvider || /\boptional|\b(if|when|where|unless)\b[^.]*\b(installed|available)\b/i.test(line);
}
