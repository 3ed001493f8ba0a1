import { InputError } from '../../shared/errors.js';
import { rootsOf } from './model/roots.js';
import type { Marketplace, Plugin, Workspace } from './model/types.js';
import { openWorkspace } from './run.js';

export type { Found } from './engine.js';
export { editFile } from './fix.js';
export { generatedFiles } from './generated.js';
export { LiveLint } from './live.js';
export { readJsonFile, textField, type DataPath, type Located } from './model/json.js';
export { below, contains } from './model/paths.js';
export { dependenciesIn, isWithin, versionOf } from './model/plugins.js';
export { offsetOf, positionOf, readSource, type Source } from './model/source.js';
export type { Marketplace, Plugin, Workspace } from './model/types.js';
export { asAnnotations } from './report/github.js';
export { asSarif } from './report/sarif.js';
export { asText, wantsColour } from './report/text.js';
export { RULES } from './rules/index.js';
export { lint } from './run.js';

export interface Publishable {
  workspace: Workspace;
  marketplace?: Marketplace;
  plugins: Plugin[];
}

/** The marketplace, or else the single plugin, that this path lies in. */
export function openPublishable(target: string, cwd: string): Publishable {
  const [root = cwd] = rootsOf([target], cwd).keys();
  const workspace = openWorkspace(root, [root]);
  const marketplace = workspace.marketplaces.find(({ dir }) => dir === root);
  const plugins = marketplace?.plugins ?? workspace.plugins.filter(({ dir, manifest }) => dir === root && manifest);
  if (!marketplace && plugins.length === 0)
    throw new InputError(`${root} is in no marketplace or plugin: there is no .claude-plugin folder with a manifest.`);
  return { workspace, marketplace, plugins };
}
