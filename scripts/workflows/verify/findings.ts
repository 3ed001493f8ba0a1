// The report as findings with a place, for code scanning and for GitHub's annotations.
import { git } from '../../git/git.js';
import { annotation } from '../../shared/github-annotation.js';
import { sarifLog, sarifUri } from '../../shared/sarif.js';
import { uncoveredRanges, type Report } from './report.js';
import { verdictLine } from './text.js';

const RULES = {
  'change-not-proven': { level: 'error', text: 'The tests do not prove the change, or a threshold is missed.' },
  'check-did-not-run': { level: 'warning', text: 'A check did not run, or did not finish.' },
  'behaviour-changed': { level: 'warning', text: 'The old version of an edited test fails on the new code.' },
  'fault-survived': { level: 'warning', text: 'No test notices a small fault in a changed line.' },
  'line-not-covered': { level: 'note', text: 'No test runs a changed line.' },
} as const;

interface Finding {
  rule: keyof typeof RULES;
  message: string;
  file: string;
  line: number;
  endLine?: number;
}

/** Paths start at the top of the repository, as a forge expects. What concerns the whole change is put on its first source file. */
function findingsOf(root: string, report: Report): Finding[] {
  const { verdict, reasons, sources, tests, old_tests, coverage, mutants } = report;
  const top = { file: sources[0] ?? '', line: 1 };
  const checks = { 'New tests on the old code': tests, 'Old tests on the new code': old_tests, Coverage: coverage, Faults: mutants };
  const isListed = ({ file, line }: { file: string; line: number }): boolean =>
    coverage.uncovered.some((each) => each.file === file && each.line === line);
  const findings: Finding[] = [
    ...(verdict === 'fail' ? reasons : []).map((message): Finding => ({ rule: 'change-not-proven', message, ...top })),
    ...Object.entries(checks).flatMap(([name, { not_run }]): Finding[] =>
      not_run ? [{ rule: 'check-did-not-run', message: `${name}: ${not_run}`, ...top }] : [],
    ),
    ...old_tests.failing.map(({ id, message }): Finding => ({
      rule: 'behaviour-changed',
      message: `The old version of ${id} fails on the new code: ${message}`,
      ...top,
    })),
    ...mutants.survived
      .filter((survivor) => !(survivor.unreached && isListed(survivor)))
      .map(({ file, line, change }): Finding => ({ rule: 'fault-survived', message: `No test notices when ${change}.`, file, line })),
    ...uncoveredRanges(report).map((range): Finding => ({
      rule: 'line-not-covered',
      message: 'No test runs this changed code.',
      ...range,
    })),
  ];
  const prefix = git(root, ['rev-parse', '--show-prefix']);
  return findings.map((finding) => ({ ...finding, file: prefix + finding.file }));
}

export function asSarif(root: string, report: Report): object {
  const rules = Object.entries(RULES).map(([id, { level, text }]) => ({ id, shortDescription: { text }, defaultConfiguration: { level } }));
  const results = findingsOf(root, report).map(({ rule, message, file, line, endLine }) => ({
    ruleId: rule,
    level: RULES[rule].level,
    // SARIF reads `[text](target)` as a link.
    message: { text: message.replace(/[[\]]/g, '\\$&') },
    locations: [{ physicalLocation: { artifactLocation: { uri: sarifUri(file) }, region: { startLine: line, endLine } } }],
  }));
  return sarifLog('ring verify', rules, { results });
}

export function asAnnotations(root: string, report: Report): string {
  const lines = findingsOf(root, report).map(({ rule, message, file, line, endLine }) =>
    annotation(RULES[rule].level.replace('note', 'notice'), { file, line, endLine, title: rule }, message),
  );
  return [...lines, annotation('notice', { title: 'ring verify' }, verdictLine(report))].join('\n');
}
