// Generated from scripts/workflows/review/proofs/prove.ts by `npm run compile`. Do not edit.
import { CONFIG_FILE, DEFAULT_TIMEOUT_SECONDS, readConfig } from "../../../project/config.js";
import { readProject } from "../../../project/model.js";
import { Refusal } from "../../../shared/errors.js";
import { withLock } from "../../../shared/lock.js";
import { isBlocking, isFromReviewer } from "../finding.js";
import { tally } from "../ledger.js";
import { reviewStatus } from "../status.js";
import { readReview } from "../store.js";
import { askVerifier } from "../verifier/brief.js";
import { runProofs } from "./run.js";
const MOST_TRIES = 2;
export async function proveFindings(root, id, current) {
  if (reviewStatus(root, id, current).verdict === "STALE")
    throw new Refusal("The code has changed since this round began. Start the next round first.");
  const config = readConfig(root);
  const { packages } = readProject(root, config);
  if (!packages.some(({ tests }) => tests))
    throw new Refusal(`Ring found no test runner here, so the findings stay unproven. Set test_command in ${CONFIG_FILE}.`);
  await runProofs(root, id, { packages, timeoutSeconds: config.test_timeout_seconds ?? DEFAULT_TIMEOUT_SECONDS });
  const { verdict, verifierBrief, untried } = reviewStatus(root, id, current);
  if (verdict === "FAIL" && !verifierBrief && untried.length === 0) await withLock(root, "review", () => askForTests(root, id));
  return reviewStatus(root, id, current);
}
function askForTests(root, id) {
  const review = readReview(root, id);
  const { findings, requests } = tally(root, review);
  const needsTest = ({ id: name, proof }) => {
    const tries = requests.filter(({ proves: proves2 }) => proves2.includes(name)).length;
    return tries < MOST_TRIES && (!proof || proof.state === "unproven" && proof.source !== void 0);
  };
  const proves = findings.filter((finding) => isBlocking(finding) && isFromReviewer(finding) && needsTest(finding)).map((each) => each.id);
  if (proves.length > 0) askVerifier(root, review, findings, { judges: [], proves });
}
