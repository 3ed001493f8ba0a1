// A workflow's script, read without running it.
import path from 'node:path';
import { oncePer } from '../caches.js';
import { declaredPaths } from './plugins.js';
import type { Source } from './source.js';
import type { Plugin, Workspace } from './types.js';

export interface Meta {
  /** Where the declaration starts. -1 when there is none. */
  at: number;
  isFirst: boolean;
  /** The top-level fields that are text. */
  texts: Map<string, string>;
  /** The first thing in it that is no literal. */
  computedAt?: number;
}

const TOKEN = /\s+|\/\/.*|\/\*[^]*?\*\/|("(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|`(?:[^`\\]|\\[^])*`|-?[\w$.]+|[^])/gy;

/** The scripts in the plugin's workflows folder, or in the places that its manifest names instead. */
export function workflowFiles(plugin: Plugin, { disk }: Workspace): string[] {
  const declared = declaredPaths(plugin, 'workflows').map(({ file }) => file);
  const places = declared.length > 0 ? declared : [`${plugin.dir}${path.sep}workflows`];
  return places
    .filter(disk.has)
    .flatMap((place) => (disk.isFolder(place) ? disk.entries(place).map(({ name }) => path.join(place, name)) : [place]))
    .filter((file) => /\.[cm]?[jt]s$/.test(file));
}

function* tokensIn(text: string, from: number): Generator<{ token: string; at: number }, undefined> {
  for (const { 1: token, index } of text.slice(from).matchAll(TOKEN)) if (token !== undefined) yield { token, at: from + index };
}

export const metaOf = oncePer(({ text }: Source): Meta => {
  const declaration = /^[ \t]*export\s+const\s+meta\b[^=\n]*=/m.exec(text);
  const meta: Meta = { at: -1, isFirst: false, texts: new Map() };
  if (!declaration) return meta;
  meta.at = declaration.index + declaration[0].indexOf('export');
  meta.isFirst = tokensIn(text, /^#!.*/.exec(text)?.[0].length ?? 0).next().value?.at === meta.at;
  const open: string[] = [];
  let [previous, key] = ['', ''];
  for (const { token, at } of tokensIn(text, declaration.index + declaration[0].length)) {
    const isText = /^["'`]./s.test(token) && !/^`.*(?<!\\)\$\{/s.test(token);
    const isKey = open.at(-1) === '{' && (previous === '{' || previous === ',') && (isText || /^[\w$]+$/.test(token));
    if (token === '{' || token === '[') open.push(token);
    else if (token === '}' || token === ']') open.pop();
    else if (isKey) key = isText ? token.slice(1, -1) : token;
    else if (!isText && !/^([,:]|-?[\d.]+|true|false|null)$/.test(token)) return { ...meta, computedAt: at };
    else if (isText && open.length === 1) meta.texts.set(key, token.slice(1, -1));
    if (open.length === 0) break;
    previous = token;
  }
  return meta;
});
