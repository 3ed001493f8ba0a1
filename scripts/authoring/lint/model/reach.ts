// Which documents the loaded files send the model to read.
import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { oncePer } from '../caches.js';
import { ancestors, below, decoded, isHistory } from './paths.js';
import { lineAround, type Source } from './source.js';
import type { Store } from './store.js';
import type { Survey } from './survey.js';
import type { Doc } from './types.js';

// Each starts at the path's end, because a search for fixed characters is far quicker than one for any word.
const FILE = /\.md\b(?<=([^\s"'`()[\]|,;:=<>*]{1,300})\.md)/g;
const FOLDER = /\/(?![\w./-])(?<=([\w./-]{1,200})\/)/g;
/** What stands for one of the folders that a path is tried in. */
const BASE = /^@?(\$?\{?\w+\}|\$\w+)?\/|^@/;
const REPOSITORY_URL = /^\/\/.*?\/(?:main|master|HEAD)\/(.*)/;
const NEEDS_NORMALISING = /^\/|[./]\/|\\/;

/** A link, or words that ask for reading. */
const SENDS_THERE = /\]\($|\b(read|see|follow|consult|refer|load|fetch)/i;

const pathsIn = oncePer(({ text }: Source) =>
  Array.from(text.matchAll(FILE), ({ 0: ending, 1: stem = '', index }) => ({ written: decoded(stem + ending), at: index - stem.length })),
);
const foldersIn = oncePer(({ text }: Source) => [
  ...new Set(Array.from(text.matchAll(FOLDER), ([, name = '']) => name.replace(/^\//, ''))),
]);

/** A prompt leads on to what it names. A document for people does not, or one link to an index would bring in all of them. */
export function reachedFrom(loaded: Set<string>, store: Store, found: Survey): Set<string> {
  const known = new Map([...groupBy(found.markdownFiles, (file) => path.basename(file))].map(([name, files]) => [name, new Set(files)]));
  const reached = new Set(loaded);
  for (const file of reached) {
    const doc = found.docAt(file);
    if (!doc.isPrompt && !loaded.has(file)) continue;
    for (const next of namedBy(doc, known, store, found)) {
      // A skill's references/migration.md is a guide, and no history.
      if (!reached.has(next) && (!isHistory(below(store.root, next)) || /[\\/]references?[\\/]/.test(next))) reached.add(next);
    }
  }
  return reached;
}

function namedBy(
  { file, source, plugin }: Doc,
  known: Map<string, Set<string>>,
  { top }: Store,
  { claimed, filesUnder, docAt }: Survey,
): string[] {
  const [here, paths] = [path.dirname(file), pathsIn(source)];
  const isSkill = file.endsWith(`${path.sep}SKILL.md`);
  if (paths.length === 0 && !isSkill) return [];
  const skill = isSkill ? here : ancestors(here).find((dir) => claimed.has(`${dir}${path.sep}SKILL.md`));
  const material = skill === undefined ? [] : filesUnder(skill);
  const files = paths.flatMap(({ written, at }) => {
    const inRepository = REPOSITORY_URL.exec(written)?.[1];
    const relative = inRepository ?? written.replace(BASE, '');
    const namesakes = known.get(path.basename(relative));
    if (!namesakes) return [];
    // A bare name in a plugin's prompt, such as README.md, mostly means the user's file.
    const farther = !written.includes('/') ? [] : plugin?.type === 'project' ? [plugin.dir, path.dirname(plugin.dir)] : [plugin?.dir, top];
    const bases = inRepository === undefined ? [here, skill, ...farther] : [top];
    for (const base of bases) {
      const target =
        base && (NEEDS_NORMALISING.test(relative) ? path.join(base, relative) : base + path.sep + relative.replaceAll('/', path.sep));
      // A prompt may name a document for people only to say that it exists, or must be kept current.
      if (target && namesakes.has(target))
        return docAt(target).isPrompt || SENDS_THERE.test(lineAround(source.text, at).before) ? [target] : [];
    }
    return material.filter((own) => namesakes.has(own));
  });
  // "The guides in references/" or "references/<language>.md" may lead to any file there.
  const unnamed = isSkill ? material.filter((own) => path.dirname(own) !== here && !files.includes(own)) : [];
  const folders = unnamed.length > 0 ? foldersIn(source).map((name) => path.join(here, name)) : [];
  return [...files, ...unnamed.filter((own) => folders.includes(path.dirname(own)))];
}
