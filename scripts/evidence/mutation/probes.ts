// A probe notes, in a trace file, that a statement ran and under which test file. That picks the tests for each
// fault, and proves that they load the scratch copy.
import fs from 'node:fs';
import path from 'node:path';
import { childrenOf } from '../../code/syntax/nodes.js';
import { loadParser, type Grammar } from '../../code/syntax/parser.js';

export interface Probes {
  /** The probe that fires when the file loads. */
  load: number;
  /** Probes by the offset of their statement. */
  statements: Map<number, number>;
}

/** The text with probes that report to the file `trace`. */
export async function withProbes(text: string, grammar: Grammar, probes: Probes, trace: string): Promise<string> {
  const name = `ringReached${probes.load}`;
  const call = (id: number, offset: number): string => {
    const indent = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
    return `${name}(${id})${grammar === 'python' && indent.trim() === '' ? `\n${indent}` : '; '}`;
  };
  let probed = text;
  for (const [offset, id] of [...probes.statements].sort(([a], [b]) => b - a))
    probed = probed.slice(0, offset) + call(id, offset) + probed.slice(offset);
  const target = JSON.stringify(trace);
  if (grammar === 'go') {
    const clause = await topLevel(text, grammar, ({ type }) => type === 'package_clause');
    const imports = `; import (ringOS "os"; ringFmt "fmt"; ringSync "sync")`;
    return probed.slice(0, clause.end) + imports + probed.slice(clause.end) + goProbe(name, target, probes.load);
  }
  if (grammar === 'python') {
    const isCode = ({ type, text }: { type: string; text: string }): boolean =>
      type !== 'future_import_statement' && !/^[rub]?["']/i.test(text);
    const { start } = await topLevel(text, grammar, isCode);
    return probed.slice(0, start) + pythonProbe(name, target, probes.load) + probed.slice(start);
  }
  return probed.replace(/^\uFEFF?(#!.*\r?\n)?/, '$1// @ts-nocheck\n') + scriptProbe(name, target, probes.load);
}

async function topLevel(
  text: string,
  grammar: Grammar,
  wanted: (node: { type: string; text: string }) => boolean,
): Promise<{ start: number; end: number }> {
  return (await loadParser(grammar)).parse(text, (top) => {
    const node = childrenOf(top).find(wanted);
    return { start: node?.startIndex ?? text.length, end: node?.endIndex ?? text.length };
  });
}

/** A Go test binary starts in its package's folder. */
const goProbe = (name: string, trace: string, load: number): string => `
var ${name}Seen ringSync.Map
var ${name}Dir, _ = ringOS.Getwd()
func init() { ${name}(${load}) }
func ${name}(id int) {
	if _, seen := ${name}Seen.LoadOrStore(id, true); seen { return }
	if file, err := ringOS.OpenFile(${trace}, ringOS.O_APPEND|ringOS.O_WRONLY, 0); err == nil {
		ringFmt.Fprintf(file, "%d %s\\n", id, ${name}Dir)
		file.Close()
	}
}
`;

/** Tests replace `open` and `os.environ`, so the probe keeps the real ones. */
const pythonProbe = (
  name: string,
  trace: string,
  load: number,
): string => `def ${name}(id, seen=set(), real=__import__("operator").attrgetter("environ", "open", "write", "close", "O_WRONLY", "O_APPEND")(__import__("os"))):
    environ, open_file, write, close, writing, appending = real
    line = "%d %s\\n" % (id, environ.get("PYTEST_CURRENT_TEST", "").split("::")[0])
    if line not in seen:
        seen.add(line)
        file = open_file(${trace}, writing | appending)
        write(file, line.encode())
        close(file)
${name}(${load})
`;

/** Vitest and Jest say which file is running. Node's runner gives each file a process. */
const scriptProbe = (name: string, trace: string, load: number): string => `
;function ${name}(id) {
  try {
    var all = globalThis;
    var test = all.__vitest_worker__ ? all.__vitest_worker__.filepath : all.expect && all.expect.getState ? all.expect.getState().testPath : all.process.argv[1];
    var line = id + ' ' + test + '\\n';
    var seen = ${name}.seen || (${name}.seen = {});
    if (!seen[line]) all.process.getBuiltinModule('fs').appendFileSync(${trace}, (seen[line] = line));
  } catch (error) {}
}
${name}(${load});
`;

/** For each probe that fired, those of `tests` that may have fired it. Where the trace cannot say, that is all of them. */
export function readTrace(trace: string, root: string, tests: string[]): Map<number, Set<string>> {
  const reached = new Map<number, Set<string>>();
  for (const [, id, place = ''] of fs.readFileSync(trace, 'utf8').matchAll(/^(\d+) (.*?)\r?$/gm)) {
    const named = tests.filter((test) => {
      const file = path.join(root, test);
      return place === (test.endsWith('.go') ? path.dirname(file) : file) || (place !== '' && `/${test}`.endsWith(`/${place}`));
    });
    reached.set(Number(id), new Set([...(reached.get(Number(id)) ?? []), ...(named.length > 0 ? named : tests)]));
  }
  return reached;
}
