// The report for a terminal and for a job summary: the same sections in two spellings.
import { killedPercent } from '../../evidence/challenge/format.js';
import { bullets, count, firstLines, oneLine, paragraphs, plain } from '../../shared/markdown.js';
import { uncoveredRanges, type Report } from './report.js';

const VERDICTS = { pass: 'Passed', fail: 'Failed', untested: 'Untested', inconclusive: 'Inconclusive' };

interface Section {
  heading: string;
  items: string[];
  /** How many items a terminal shows. */
  most: number;
}

export function verdictLine({ verdict, reasons }: Report): string {
  return oneLine(`${VERDICTS[verdict]}. ${reasons.join(' ')}`);
}

function sectionsOf(report: Report): Section[] {
  const { tests, old_tests, coverage, mutants, sources, log } = report;
  if (sources.length === 0) return [];
  const section = (heading: string, items: string[] = [], most = 5): Section => ({ heading, items, most });
  const ifAny = (heading: string, items: string[], most?: number): Section[] => (items.length > 0 ? [section(heading, items, most)] : []);
  const proving = new Set(tests.fail_without_change);
  const tried = mutants.killed + mutants.survived.length;
  const score = tried > 0 ? `the tests caught ${mutants.killed} of ${tried} (${killedPercent(mutants)}%).` : 'none tried.';
  const untried = mutants.untried > 0 ? ` ${mutants.untried} untried.` : '';
  return [
    ...ifAny(`Fail on this branch (see ${log}):`, tests.failing),
    ...ifAny('Fail on the base too, and are not counted:', tests.failing_on_base_too, 3),
    ...ifAny(
      `Fail without the change, ${proving.size} of the ${count(tests.changed.length, 'test')} that it touches:`,
      [...proving].map((id) => (tests.not_loaded.includes(id) ? `${id} (does not compile, load or finish there)` : id)),
    ),
    ...ifAny(
      'Behaviour changed. These tests were edited, and their old versions fail on the new code:',
      old_tests.failing.map(({ id, message }) => `${id}: ${message}`),
    ),
    ...(old_tests.not_run ? [section(`Old tests on the new code: did not run. ${old_tests.not_run}`)] : []),
    coverage.not_run
      ? section(`Coverage: did not run. ${coverage.not_run}`)
      : section(
          `Coverage: ${coverage.covered} of ${count(coverage.total, 'changed line')} (${coverage.percent}%).${coverage.uncovered.length > 0 ? ' Not covered:' : ''}`,
          uncoveredRanges(report).map(({ file, line, endLine }) => `${file}:${line}${endLine > line ? `-${endLine}` : ''}`),
          10,
        ),
    section(
      `Faults in the changed lines: ${score}${untried} ${mutants.not_run ?? ''} ${mutants.survived.length > 0 ? 'No test notices when:' : ''}`,
      mutants.survived
        .toSorted((a, b) => Number(a.unreached ?? false) - Number(b.unreached ?? false))
        .map(({ file, line, change, unreached }) => `${file}:${line} ${change}${unreached ? ' (no test runs this line)' : ''}`),
      20,
    ),
  ];
}

export function asText(report: Report): string {
  const blocks = sectionsOf(report).map(({ heading, items, most }) =>
    [oneLine(heading), ...firstLines(items, most, 'in --json').map((item) => `  ${oneLine(item, 240)}`)].join('\n'),
  );
  return paragraphs(...blocks, verdictLine(report));
}

export function asMarkdown(report: Report): string {
  // Code goes between backticks, where Markdown reads nothing. An odd one out is escaped with the rest.
  const inline = (text: string): string =>
    oneLine(text, 600)
      .split(/(`[^`]+`)/)
      .map((part, at) => (at % 2 === 1 ? part : part.replace(/\S(.*\S)?/, plain)))
      .join('');
  const blocks = sectionsOf(report).flatMap(({ heading, items }) => [inline(heading), bullets(firstLines(items, 100).map(inline))]);
  return paragraphs(`## ring verify: ${report.verdict}`, report.reasons.map(inline).join(' '), ...blocks);
}
