import path from 'node:path';
import { itemsOf } from '../model/json.js';
import { contains } from '../model/paths.js';
import type { Workspace } from '../model/types.js';
import { faultOnDisk } from '../refs/fixes.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const REGISTER =
  /^[ \t]*export\s+(?:(?:async\s+)?function\s+register\b|(?:const|let|var)\s[^=]{0,200}\bregister\b|\{[^}]{0,2000}\bregister\b|\*)|\bexports\b/m;
const PACKAGE_IMPORT = /^import\s(?!type\s)(?:[\w\s{},*$]{1,2000}?\bfrom\s*)?["'](?!\.|claude-code["'/])([^"'\n]+)["']/gm;

export const rule: Rule = {
  id: 'hook-module',
  severity: 'error',
  description:
    'A hooks module, under `modules` in `hooks.json`, that the client cannot load: it is missing, outside the plugin or no ' +
    'JavaScript or TypeScript file, exports no `register`, or imports a package.',
  given: { 'hooks/hooks.json': '{ "modules": ["./main.js"] }' },
  bad: { 'hooks/main.js': 'export function setUp(on) {}\n' },
  good: { 'hooks/main.js': 'export function register(on) {}\n' },
  *check(workspace) {
    for (const { json, type, plugin } of workspace.manifests) {
      for (const { value, path: at } of type === 'hooks' ? itemsOf(json.data.modules, ['modules']) : []) {
        if (typeof value !== 'string' || !plugin) continue;
        const file = path.resolve(path.dirname(json.file), value);
        const fault = faultOf(file, plugin.dir, workspace);
        if (fault) yield { ...fault, file: json.file, at: json.valueAt(at), message: `The module ${quoted(value)} ${fault.message}.` };
        else yield* faultsInside(file, workspace);
      }
    }
  },
};

function faultOf(file: string, dir: string, workspace: Workspace): Pick<Problem, 'message' | 'fix'> | undefined {
  if (!contains(dir, file)) return { message: 'is outside the plugin', fix: 'Move it into the plugin.' };
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(file)) return { message: 'is no JavaScript or TypeScript file', fix: 'Run it from a command hook.' };
  return faultOnDisk(file, 'module', workspace);
}

function* faultsInside(file: string, { sourceAt }: Workspace): Iterable<Problem> {
  const { text, unreadable } = sourceAt(file);
  if (!unreadable && !REGISTER.test(text))
    yield { file, message: 'This hooks module exports no "register".', fix: 'Export a function register(on, options).' };
  for (const { 1: name = '', index: at } of text.matchAll(PACKAGE_IMPORT))
    yield { file, at, message: `A hooks module cannot import ${quoted(name)}.`, fix: 'Import only its own files and "claude-code".' };
}
