// Holds `ring scan goroutines` to Go's own parser on a corpus, and times the three scans against merely parsing it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { scanGoroutines } from '../scripts/code/scan/api.js';
import { listFiles } from '../scripts/code/syntax/source-files.js';
import { withScratch } from '../tests/support/project.js';
import { RING, corpusArgument, medianMs, peakMegabytes } from './measure.js';
import { parseOnly } from './parse-only.js';

const LIST_GO_STATEMENTS = `package main

import ("bufio"; "fmt"; "go/ast"; "go/parser"; "go/token"; "os"; "path/filepath")

func main() {
	for files := bufio.NewScanner(os.Stdin); files.Scan(); {
		positions := token.NewFileSet()
		tree, err := parser.ParseFile(positions, filepath.Join(os.Args[1], files.Text()), nil, 0)
		if err != nil {
			panic(err)
		}
		ast.Inspect(tree, func(node ast.Node) bool {
			if _, isGo := node.(*ast.GoStmt); isGo {
				fmt.Printf("%s:%d\\n", files.Text(), positions.Position(node.Pos()).Line)
			}
			return true
		})
	}
}
`;

function goStatementsByGo(corpus: string, files: string[]): Promise<string[]> {
  return withScratch((dir) => {
    fs.writeFileSync(path.join(dir, 'main.go'), LIST_GO_STATEMENTS);
    return execFileSync('go', ['run', 'main.go', corpus], { cwd: dir, input: files.join('\n'), encoding: 'utf8' })
      .split('\n')
      .filter(Boolean);
  });
}

const corpus = corpusArgument('npx tsx bench/scan.ts GO_REPOSITORY');
const { goroutines, skipped } = await scanGoroutines(corpus);
const found = goroutines.map(({ file, line }) => `${file}:${line}`);
const expected = await goStatementsByGo(
  corpus,
  listFiles(corpus).filter((file) => file.endsWith('.go') && !skipped.some((left) => left.file === file)),
);
const agree = found.join() === expected.join();
console.log(`go statements: ${found.length} by the scan, ${expected.length} by go/parser; files and lines ${agree ? 'agree' : 'DIFFER'}`);
if (!agree) process.exitCode = 1;

const scan = (name: string): { argv: string[] } => ({ argv: [...RING, 'scan', name, corpus, '--json'] });
const { parse: parseMs, ...scans } = medianMs(
  { parse: parseOnly(corpus), goroutines: scan('goroutines'), dependencies: scan('dependencies'), abstractions: scan('abstractions') },
  3,
);
for (const [name, ms] of Object.entries(scans))
  console.log(`${name}: ${(ms / parseMs).toFixed(2)}× the time to parse, ${peakMegabytes(scan(name)).toFixed(0)} MB`);
