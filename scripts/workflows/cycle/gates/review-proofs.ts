// Gate 4's reproduced bugs: each one's test goes to the engineer, and must then pass in the suite.
import fs from 'node:fs';
import path from 'node:path';
import { findingMarkdown, type Finding, type ReviewStatus } from '../../review/api.js';
import { fenced, oneLine, paragraphs } from '../../../shared/markdown.js';
import type { UnitContext } from '../context.js';
import type { Closed } from './outcome.js';

const TEST_RULE =
  'Ring saw this test fail. Add it to the suite with its name and assertions as they are, then make it pass. ' +
  'Ring runs its own copy too. If the test is wrong, answer `blocked` and say why.';

/** The findings in full, each with its test where it has one. */
export function findingsForEngineer(root: string, findings: Finding[]): string {
  return paragraphs(
    ...findings.map((finding) => {
      const { proof } = finding;
      const source = proof?.source && proof.state !== 'unproven' && path.join(root, proof.source);
      return paragraphs(
        findingMarkdown(finding),
        source && fs.existsSync(source) && `${TEST_RULE}\n${fenced(fs.readFileSync(source, 'utf8'))}`,
      );
    }),
  );
}

/** After a fix, and before reviewers are paid to read it: a test that still fails, or that is not in the suite. */
export async function unmetProofs(context: UnitContext, { findings, blocking, verdict }: ReviewStatus): Promise<Closed | undefined> {
  if (verdict === 'FAIL') return undefined;
  const failing = blocking.filter(({ proof }) => proof?.state === 'reproduced' && context.isCurrent(proof.tree));
  const fixed = findings.filter(({ fate, proof }) => fate === 'fixed' && proof?.state === 'passes');
  const cases = fixed.length > 0 ? (await context.tests()).cases : [];
  const passed = new Set(cases.filter(({ status }) => status === 'passed').map(({ name }) => name));
  const absent = fixed.filter(({ proof }) => !proof?.tests?.every((name) => passed.has(name)));
  const problems = [
    ...failing.map(({ id, proof }) => `The test for ${id} still fails: ${oneLine(proof?.note ?? '', 200)}`),
    ...absent.map(({ id, proof }) => `${id} is fixed, but its test is not in the suite. Add ${oneLine(proof?.file ?? '')}.`),
  ];
  if (problems.length === 0) return undefined;
  return { kind: 'failed', role: 'engineer', problems, detail: findingsForEngineer(context.root, [...failing, ...absent]) };
}
