// Proving on request, outside a cycle: run the tests that are in, and ask the verifier for those that are not.
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, readConfig } from '../../../project/config.js';
import { readProject } from '../../../project/model.js';
import { Refusal } from '../../../shared/errors.js';
import { withLock } from '../../../shared/lock.js';
import { isBlocking, isFromReviewer, type Finding } from '../finding.js';
import { tally } from '../ledger.js';
import { reviewStatus, type ReviewStatus } from '../status.js';
import { readReview } from '../store.js';
import { askVerifier } from '../verifier/brief.js';
import { runProofs } from './run.js';

/** A test that was written without running it often has a small mistake, so it gets a second try. */
const MOST_TRIES = 2;

/** Runs the project's code: the caller has the user's permission. `current` is as for `reviewStatus`. */
export async function proveFindings(root: string, id: string, current?: string): Promise<ReviewStatus> {
  if (reviewStatus(root, id, current).verdict === 'STALE')
    throw new Refusal('The code has changed since this round began. Start the next round first.');
  const config = readConfig(root);
  const { packages } = readProject(root, config);
  if (!packages.some(({ tests }) => tests))
    throw new Refusal(`Ring found no test runner here, so the findings stay unproven. Set test_command in ${CONFIG_FILE}.`);
  await runProofs(root, id, { packages, timeoutSeconds: config.test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS });
  const { verdict, verifierBrief, untried } = reviewStatus(root, id, current);
  if (verdict === 'FAIL' && !verifierBrief && untried.length === 0) await withLock(root, 'review', () => askForTests(root, id));
  return reviewStatus(root, id, current);
}

function askForTests(root: string, id: string): void {
  const review = readReview(root, id);
  const { findings, requests } = tally(root, review);
  const needsTest = ({ id: name, proof }: Finding): boolean => {
    const tries = requests.filter(({ proves }) => proves.includes(name)).length;
    // With no `source`, the verifier has said that no test can show it.
    return tries < MOST_TRIES && (!proof || (proof.state === 'unproven' && proof.source !== undefined));
  };
  const proves = findings.filter((finding) => isBlocking(finding) && isFromReviewer(finding) && needsTest(finding)).map((each) => each.id);
  if (proves.length > 0) askVerifier(root, review, findings, { judges: [], proves });
}
