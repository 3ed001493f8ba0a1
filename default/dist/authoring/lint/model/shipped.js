// Generated from scripts/authoring/lint/model/shipped.ts by `npm run compile`. Do not edit.
import { oncePer } from "../caches.js";
import { below } from "./paths.js";
const TEXT = /\.(md|mdx|txt|json|ya?ml|toml|ini|cfg|conf|[cm]?[jt]s|py|rb|go|sh|bash|zsh|ps1|pem|key)$|[\\/]\.(env|npmrc)[^\\/]*$/i;
const NOT_AUTHORED = /(^|\/)(tests?|__tests__|evals?|fixtures|dist)\/|[._-](test|spec|min)\.\w+$|(^|\/)test_[^/]*$|-lock\.\w+$/;
export const shippedText = oncePer(({ files, docs, manifests, pluginAt, inScope, sourceAt }) => {
  const ships = (file) => {
    const plugin = inScope(file) && TEXT.test(file) ? pluginAt(file) : void 0;
    return plugin !== void 0 && !NOT_AUTHORED.test(below(plugin.dir, file));
  };
  const loaded = [...docs.map(({ file }) => file), ...manifests.map(({ json }) => json.file).filter(inScope)];
  return [.../* @__PURE__ */ new Set([...loaded, ...files.filter(ships)])].map(sourceAt);
});
