import { oncePer } from '../caches.js';
import { below } from './paths.js';
import type { Source } from './source.js';
import type { Workspace } from './types.js';

const TEXT = /\.(md|mdx|txt|json|ya?ml|toml|ini|cfg|conf|[cm]?[jt]s|py|rb|go|sh|bash|zsh|ps1|pem|key)$|[\\/]\.(env|npmrc)[^\\/]*$/i;
/** Tests of a secret scanner are full of keys, and the rest is generated. */
const NOT_AUTHORED = /(^|\/)(tests?|__tests__|evals?|fixtures|dist)\/|[._-](test|spec|min)\.\w+$|(^|\/)test_[^/]*$|-lock\.\w+$/;

/** The text that reaches other people: all of a plugin or skill, whether or not it loads, and the files that a project shares. */
export const shippedText = oncePer(({ files, docs, manifests, pluginAt, inScope, sourceAt }: Workspace): Source[] => {
  const loaded = new Set([...docs.map(({ file }) => file), ...manifests.map(({ json }) => json.file).filter(inScope)]);
  const ships = (file: string): boolean => {
    const plugin = !loaded.has(file) && TEXT.test(file) && inScope(file) ? pluginAt(file) : undefined;
    return plugin !== undefined && !NOT_AUTHORED.test(below(plugin.dir, file));
  };
  return [...loaded, ...files.filter(ships)].map(sourceAt);
});
