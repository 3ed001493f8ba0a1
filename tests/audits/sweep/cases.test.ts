// Each file in cases/ is a small Go project. A line marked `// finds ANGLE` must be a candidate, and no other line may be.
import { describe, expect, it } from 'vitest';
import { bundledLibraries } from '../../../scripts/audits/sweep/bundled.js';
import { loadLibrary } from '../../../scripts/audits/sweep/library.js';
import { scanProject } from '../../../scripts/audits/sweep/scan/scan.js';
import { readModules } from '../../../scripts/audits/sweep/versions/go-mod.js';
import { readFile, scratchDir } from '../../support/project.js';

function filesOf(name) {
  const [, ...parts] = readFile(import.meta.dirname, `cases/${name}.txt`).split(/^-- (\S+) --\n/m);
  return Object.fromEntries(parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1]]] : [])));
}

function marked(files, verb, angle) {
  const isMarked = (line) => new RegExp(`// ${verb} (.*)`).exec(line)?.[1].split(' ').includes(angle);
  return Object.entries(files).flatMap(([file, text]) =>
    text.split('\n').flatMap((line, index) => (isMarked(line) ? [`${file}:${index + 1}`] : [])),
  );
}

it('ships its libraries with their numbers of angles', () => {
  const batches = (name) =>
    loadLibrary(name, '.')
      .angles.map(({ batch = 1 }) => batch)
      .join('');
  expect(Object.fromEntries(bundledLibraries().map((name) => [name, batches(name)]))).toEqual({
    assert: '111111',
    runtime: '111111',
    'lib-observability': '11111',
    tracing: '111111',
    'lib-streaming': '11112222',
    'lib-commons': '1'.repeat(22),
    outbox: '111111',
    'lib-systemplane': '111111',
  });
});

describe.each(bundledLibraries())('%s', async (name) => {
  const library = loadLibrary(name, '.');
  const files = filesOf(name);
  const root = scratchDir({ 'go.mod': 'module example.com/shop\n', ...files });
  const modules = readModules(root);
  const scan = await scanProject(root, library, modules);

  it('has cases that parse', () => expect(scan.partlyParsed).toEqual([]));

  it.each(library.angles.map(({ id }) => id))('%s finds its cases and leaves its near misses', (id) => {
    const [finds, leaves] = [marked(files, 'finds', id), marked(files, 'leaves', id)];
    expect(finds).not.toEqual([]);
    expect(leaves).not.toEqual([]);
    expect(scan.candidates[id].map(({ file, line }) => `${file}:${line}`).sort()).toEqual(finds.sort());
  });

  it('has a case for every rule', async () => {
    const angles = library.angles.flatMap(({ id, find = [] }) =>
      find.map((rule, index) => ({ id: `${id} rule ${index + 1}`, find: [rule] })),
    );
    const { candidates } = await scanProject(root, { ...library, angles }, modules);
    expect(Object.keys(candidates).filter((id) => candidates[id].length === 0)).toEqual([]);
  });
});
