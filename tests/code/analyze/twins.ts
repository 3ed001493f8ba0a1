// Runs the dataflow phase on sets of unsafe cases and their safe twins. In a set's file, `=== KIND: title` starts a case,
// `--- path` starts another of its files, `«unsafe¦safe»` is where the twins differ, and `⚑` marks the line of the sink.
// Text above the first case goes on top of each case's main file.
import fs from 'node:fs';
import path from 'node:path';
import { analyze } from '../../../scripts/code/analyze/pipeline.js';
import { select } from '../../../scripts/code/analyze/scope/selection.js';
import { git, scratchDir } from '../../support/project.js';

export const MAIN_FILES = { go: 'main.go', typescript: 'main.ts', python: 'main.py' };
export type TwinLanguage = keyof typeof MAIN_FILES;

export interface Score {
  cases: number;
  /** Titles of unsafe cases with no finding of the right kind on the marked line. */
  missed: string[];
  /** Titles of safe twins with any finding at all. */
  flagged: string[];
}

export async function scoreTwins(set: string, language: TwinLanguage): Promise<Score> {
  const [prelude = '', ...blocks] = fs
    .readFileSync(path.join(import.meta.dirname, 'fixtures', set, `${language}.txt`), 'utf8')
    .split(/^=== /m);
  const files: Record<string, string> = {};
  const cases = blocks.map((block, number) => {
    const [heading = '', ...lines] = block.split('\n');
    let sink = '';
    for (const [twin, choice] of Object.entries({ unsafe: '$1', safe: '$2' })) {
      const dir = `${twin}${number}`;
      const text = `--- ${MAIN_FILES[language]}\n${prelude}${lines.join('\n')}`
        .replace(/«([^¦]*)¦([^»]*)»/g, choice)
        .replaceAll('CASE', dir);
      for (const part of text.split(/^--- /m).slice(1)) {
        const [name, ...code] = part.split('\n');
        files[`${dir}/${name}`] = code.join('\n').replaceAll('⚑', '');
        if (twin === 'unsafe' && part.includes('⚑')) sink = `${dir}/${name}:${code.findIndex((line) => line.includes('⚑')) + 1}`;
      }
    }
    return { heading, number, sink, kind: heading.split(':')[0] };
  });
  const root = scratchDir({ ...files, 'go.mod': 'module example.com/app\n' });
  git(root, 'init', '-q');
  const { facts, phases } = await analyze(root, select(root, { mode: 'all-modified' }), {
    outputDir: scratchDir(),
    phases: ['ast', 'dataflow'],
    skipNote: '',
  });
  const problems = phases.filter(({ status }) => status !== 'not_run').flatMap(({ notes }) => notes);
  if (problems.length > 0) throw new Error(problems.join('\n'));
  const findings = facts.dataflow?.findings ?? [];
  const isFound = ({ sink, kind }: (typeof cases)[number]): boolean =>
    findings.some((finding) => `${finding.file}:${finding.line}` === sink && (finding.sink ?? finding.kind) === kind);
  return {
    cases: cases.length,
    missed: cases.filter((one) => !isFound(one)).map(({ heading }) => heading),
    flagged: cases.filter(({ number }) => findings.some(({ file }) => file.startsWith(`safe${number}/`))).map(({ heading }) => heading),
  };
}
