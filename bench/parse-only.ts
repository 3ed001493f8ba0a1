// The baseline of the benchmarks that read source: parses every Go file of a corpus and does nothing with the trees.
// Other benchmarks take `parseOnly(corpus)` as a subject. It runs the built code with plain Node, as `ring` does.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { corpusArgument, medianMs, type Subject } from './measure.js';

const built = (module: string): string =>
  JSON.stringify(pathToFileURL(path.join(import.meta.dirname, '..', 'default', 'dist', module)).href);

const PROGRAM = `
  import fs from 'node:fs';
  import { loadParser } from ${built('code/syntax/parser.js')};
  import { listFiles } from ${built('code/syntax/source-files.js')};
  const parser = await loadParser('go');
  const files = listFiles('.').filter((file) => file.endsWith('.go'));
  if (files.length === 0) throw new Error('The corpus has no Go file.');
  for (const file of files) parser.parse(fs.readFileSync(file, 'utf8'), () => undefined);
`;

export function parseOnly(corpus: string): Subject {
  return { argv: [process.execPath, '--input-type=module', '--eval', PROGRAM], cwd: corpus };
}

if (process.argv[1] === import.meta.filename) {
  const { parse } = medianMs({ parse: parseOnly(corpusArgument('npx tsx bench/parse-only.ts CORPUS')) }, 1);
  console.log(`Parsed every Go file in ${Math.round(parse)} ms.`);
}
