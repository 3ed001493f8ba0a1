// Which tests may reach some files. It goes by the names that imports mention and resolves none, so that path aliases,
// build folders and workspace names need no settings. It finds too many tests sooner than too few.
import { posix } from 'node:path';
import { grammarOf } from '../code/syntax/parser.js';
import { sourceFiles } from '../code/syntax/source-files.js';
import { isTestFile } from '../project/file-kinds.js';
import type { Package } from '../project/package-format.js';
import { ownersOf } from '../project/packages.js';
import { append } from '../shared/group-by.js';

const QUOTED_IMPORT =
  /(?:\b(?:from|import|require|\w*[mM]ock|require\w+|import\w+)\s*\(?\s*|^\s*(?:[\w.]+\s+)?(?="[^"\n]+"\s*$))["'`]([^"'`\n]+)["'`]/gm;
const PYTHON_IMPORT = /^\s*(?:from\s+([\w.]+)\s+)?import\s+(\([^)]*\)|.*)/gm;
const STARTS_PROGRAMS = /^(node:)?child_process$|^(execa|tinyexec|cross-spawn|subprocess|os\/exec)$/;

/** Reads the project once. The function returned gives those of `tests` that may load one of some files, or that start programs. */
export function indexTests(root: string, packages: Package[], tests: string[]): (files: string[]) => string[] {
  const importers = new Map<string, string[]>();
  const starters: string[] = [];
  for (const source of sourceFiles(root, { withGenerated: true })) {
    if ('reason' in source) continue;
    const { file, text } = source;
    const imports = importsOf(file, text);
    if (isTestFile(file) && imports.some((name) => STARTS_PROGRAMS.test(name))) starters.push(file);
    for (const name of new Set(imports.flatMap((specifier) => namesIn(file, specifier)))) append(importers, name, file);
  }
  return (files) => {
    const reached = new Set([...files, ...starters]);
    for (const file of reached)
      for (const name of namesOf(file, packages)) for (const importer of importers.get(name) ?? []) reached.add(importer);
    // These run before the tests around them, with no import.
    const setUps = [...reached].filter(
      (file) => /(^|\/)(conftest\.py|[\w.-]*setup[\w.-]*\.[cm]?[jt]s)$/i.test(file) && (isTestFile(file) || /test/i.test(file)),
    );
    const folders = setUps.map((file) => (file.endsWith('.py') ? file.replace(/[^/]*$/, '') : ''));
    return tests.filter((file) => reached.has(file) || !grammarOf(file) || folders.some((folder) => file.startsWith(folder)));
  };
}

function importsOf(file: string, text: string): string[] {
  if (!file.endsWith('.py'))
    return [...[...text.matchAll(QUOTED_IMPORT)].map(([, name = '']) => name), ...(file.endsWith('_test.go') ? ['.'] : [])];
  return [...text.matchAll(PYTHON_IMPORT)].flatMap(([, from = '', names = '']) => `${from} ${names}`.match(/\w+/g) ?? []);
}

const stemOf = (file: string): string => posix.basename(file).replace(/\.\w+$/, '');

/** What an import asks for: a relative one by its path, any other by its last word and by its package. */
function namesIn(file: string, specifier: string): string[] {
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier).replace(/\/$|\.[cm]?[jt]sx?$/, '');
    return [`./${target}`, ...(/(^|\/)(dist|build|out|lib)(\/|$)/.test(target) ? [stemOf(target), 'built output'] : [])];
  }
  return [stemOf(specifier), specifier, /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier];
}

/** The names under which a file can be imported. */
function namesOf(file: string, packages: Package[]): string[] {
  const dir = posix.dirname(file);
  const asFolder = [`./${dir}`, posix.basename(dir)];
  if (file.endsWith('_test.go')) return [`./${dir}`];
  const owners = ownersOf(packages, file);
  if (file.endsWith('.go')) return [...asFolder, ...owners.filter((owner) => owner.dir === dir).map(({ name }) => name)];
  const own = [`./${file}`, `./${file.replace(/\.\w+$/, '')}`, stemOf(file)];
  if (isTestFile(file)) return [...own, ...(stemOf(file) === 'index' ? asFolder : [])];
  if (file.endsWith('.py')) return [...own, ...(stemOf(file) === '__init__' ? asFolder : [])];
  // Any file of a package may lie behind its name, its folder or its build.
  return [
    ...own,
    ...(stemOf(file) === 'index' ? asFolder : []),
    'built output',
    ...owners.flatMap((owner) => [owner.name, `./${owner.dir}`]),
  ];
}
