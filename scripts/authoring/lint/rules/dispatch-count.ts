import { USUAL_NOUNS, claimsIn, claimsWithoutNoun, nounPattern, type Claim } from '../counts/claims.js';
import { linkedRoster } from '../counts/linked.js';
import { countPools, expectedBy, type CountedPool } from '../counts/pools.js';
import { agrees, agreesAcrossHeadings, introducedBy, soleRoster, type Roster } from '../counts/rosters.js';
import { skillBody } from '../examples.js';
import { isHistory } from '../model/paths.js';
import type { Source } from '../model/source.js';
import type { Doc, Workspace } from '../model/types.js';
import { isIllustration } from '../refs/placeholders.js';
import { quoted, type Problem, type Rule } from '../rule.js';

const LIST = '\n\n- `security`\n- `tests`\n- `performance`';

export const rule: Rule = {
  id: 'dispatch-count',
  severity: 'warning',
  description:
    'A stated number of agents, reviewers, explorers or angles, in digits or words, that differs from the list, table, numbered ' +
    'headings or declared pool that it describes. The model dispatches the stated number, and one never runs. Against a declared pool it is an error.',
  bad: skillBody(`Dispatch two reviewers in parallel:${LIST}`),
  good: skillBody(`Dispatch three reviewers in parallel:${LIST}`),
  *check(workspace) {
    const pools = countPools(workspace);
    const nouns = nounPattern([...USUAL_NOUNS, ...pools.map(({ noun }) => noun)]);
    const claimsOf = ({ text }: Source, found: Iterable<RegExpExecArray>): Claim[] =>
      [...claimsIn(text, found), ...pools.flatMap(({ noun }) => claimsWithoutNoun(text, noun))].sort((a, b) => a.at - b.at);
    for (const { json } of pools.length > 0 ? workspace.manifests : []) {
      const { source } = json;
      for (const claim of claimsOf(source, source.text.matchAll(nouns))) yield* againstPool(source, claim, pools);
    }
    const checked = new Set(workspace.docs);
    // To declare a pool is to ask that every statement of its size be checked.
    for (const doc of pools.length > 0 ? new Set([...checked, ...workspace.markdownFiles.map(workspace.docAt)]) : checked) {
      const claims = claimsOf(doc.source, doc.markdown.find(nouns)).filter(
        ({ at, before }) => !doc.markdown.isFenced(at) && !isIllustration(before),
      );
      if (claims.length === 0 || (!doc.isPrompt && isHistory(workspace.label(doc.file)))) continue;
      for (const [index, claim] of claims.entries()) {
        const problems = [
          ...againstPool(doc.source, claim, pools),
          ...(checked.has(doc) ? againstRoster(doc, claim, claims[index + 1]?.at ?? Infinity, pools, workspace) : []),
        ];
        if (problems.length > 0 && ['prose', 'frontmatter'].includes(doc.markdown.settingAt(claim.at))) yield* problems.slice(0, 1);
      }
    }
  },
};

function mismatch({ file, text }: Source, { at, end }: Claim, fact: string, size: number): Problem {
  return {
    file,
    at,
    message: `This says ${quoted(text.slice(at, end))}, but ${fact} has ${size}.`,
    fix: 'Correct the number or the list.',
  };
}

function againstPool(source: Source, claim: Claim, pools: CountedPool[]): Problem[] {
  const pool = pools.find(({ noun, covers }) => noun === claim.noun && covers(source.file));
  const expected = pool && expectedBy(pool, claim);
  if (expected === undefined || expected === claim.amount) return [];
  return [{ ...mismatch(source, claim, `the pool in ${pool?.source}`, expected), severity: 'error' }];
}

function againstRoster(doc: Doc, claim: Claim, nextClaimAt: number, pools: CountedPool[], workspace: Workspace): Problem[] {
  if (claim.isBound) return [];
  const hasPool = pools.some(({ noun, covers }) => noun === claim.noun && covers(doc.file));
  const farther = (): Roster | undefined =>
    linkedRoster(doc, claim, workspace) ?? (speaksOfWholeFile(doc, claim) ? soleRoster(doc, claim.noun) : undefined);
  const roster = introducedBy(doc, claim, nextClaimAt) ?? (hasPool ? undefined : farther());
  if (!roster || agrees(claim, roster) || agreesAcrossHeadings(claim, roster)) return [];
  const place = roster.doc !== doc ? `in ${workspace.label(roster.doc.file)}` : roster.at > claim.at ? 'that follows' : 'above';
  return [mismatch(doc.source, claim, `the ${roster.form} ${place}`, roster.members.length)];
}

/** "All five reviewers", or a count in the description. A bare "two agents" may be any two. */
function speaksOfWholeFile({ frontmatter }: Doc, { at, before, noun }: Claim): boolean {
  const lead = noun === 'agents' ? /\ball( the)?[\s*]*$/i : /\b(all|the|these|dispatch(es)?|launch(es)?|runs?|across)[\s*]*$/i;
  return at < frontmatter.bodyAt || lead.test(before);
}
