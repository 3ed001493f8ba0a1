// CLAUDE.md, AGENTS.md and a project's rules, with the files that they import.
import path from 'node:path';
import { isMarkdown } from './paths.js';
import type { Store } from './store.js';
import type { Survey } from './survey.js';
import type { Doc, Import, MemoryFile } from './types.js';

export const MAX_IMPORT_HOPS = 4;

const ENTRY = /[\\/](CLAUDE(\.local)?|AGENTS)\.md$/;
const IMPORT = /@(?<=(?:^|[\s*[|])@)((?:\\ |[^\s\\*\]|`])+)/g;

export function readMemory(store: Store, found: Survey, rules: Doc[], isAside: (file: string) => boolean): Map<string, MemoryFile> {
  const isEntry = (file: string): boolean => {
    const dir = path.dirname(file);
    // In a skill's folder, a file of such a name is the skill's own material.
    const isOfSkill = dir !== store.root && (found.claimed.has(path.join(dir, 'SKILL.md')) || found.docAt(file).isPrompt);
    return !isOfSkill && !isAside(/^(docs?|tests?)$/.test(path.basename(dir)) ? dir : file);
  };
  const entries = [...found.markdownFiles.filter((file) => ENTRY.test(file) && isEntry(file)).map(found.docAt), ...rules];
  const read = (doc: Doc, hops: number): MemoryFile => ({ doc, hops, imports: importsIn(doc, store) });
  const memory = new Map(entries.map((doc) => [doc.file, read(doc, 0)]));
  for (const { hops, imports } of memory.values()) {
    for (const { file } of hops < MAX_IMPORT_HOPS ? imports : []) {
      if (!memory.has(file) && isMarkdown(file) && store.disk.has(file)) memory.set(file, read(found.docAt(file), hops + 1));
    }
  }
  return memory;
}

/** Imports from the home folder or by an absolute path depend on the machine, and are left out. */
function importsIn({ file, markdown }: Doc, { disk }: Store): Import[] {
  return markdown.find(IMPORT).flatMap(({ 1: typed = '', index: at }) => {
    if (!/^[\w.]/.test(typed) || markdown.settingAt(at) !== 'prose') return [];
    const resolved = (name: string): string => path.resolve(path.dirname(file), name.replaceAll('\\ ', ' '));
    const whole = typed.replace(/#.*/, '');
    const written = disk.has(resolved(whole)) ? whole : whole.replace(/[.,;:!?)]{1,8}$/, '');
    return [{ at, written, file: resolved(written) }];
  });
}
