// Go modules that build offline, and the explorers' part in an audit.
import { recordAnswer } from '../../scripts/agents/briefs/record.js';
import { readBriefText } from '../../scripts/agents/briefs/store.js';
import { readFile, type Run } from './project.js';
import { answerBlock } from './scripted-model.js';

/** A go.mod whose requirements are Debian's source packages. */
export function goMod(...modules: string[]): string {
  const versionOf = (module: string) => (module.startsWith('golang.org') ? 'v0.1.0' : 'v1.2.0');
  const lines = modules.flatMap((module) => [
    `require ${module} ${versionOf(module)}`,
    `replace ${module} => /usr/share/gocode/src/${module}`,
  ]);
  return ['module example.com/service', 'go 1.19', ...lines, ''].join('\n');
}

/** The first line of a file that holds `text`, as an explorer cites it. */
export function cite(root: string, file: string, text: string) {
  const lines = readFile(root, file).split('\n');
  const index = lines.findIndex((line) => line.includes(text));
  if (index < 0) throw new Error(`${file} has no line with ${text}`);
  return { file, line: index + 1, quote: lines[index].trim() };
}

/** Answers each brief that `run` (made with --json) hands out, as the hook would record it. No answer leaves the brief open. */
export function answerExplorers(root: string, run: Run, answerFor: (brief: string, label: string) => object | undefined): void {
  for (const { brief, description } of run.json.dispatch) {
    const answer = answerFor(readBriefText(root, brief), description);
    if (answer) record(root, { brief, description }, { searched: 'All of it.', findings: [], dismissed: [], ...answer });
  }
}

/** The text of each brief that `run` hands out. */
export function briefsOf(root: string, run: Run): string[] {
  return run.json.dispatch.map(({ brief }) => readBriefText(root, brief));
}

/** Answers the first brief that `run` hands out, as the hook would record it. */
export function answerEngineer(root: string, run: Run, answer: object): void {
  record(root, run.json.dispatch[0], answer);
}

function record(root: string, { brief, description }: { brief: string; description: string }, answer: object): void {
  const recording = recordAnswer(root, brief, answerBlock(answer), { relayed: false });
  if (recording.outcome !== 'recorded') throw new Error(`${description}: ${JSON.stringify(recording)}`);
}
