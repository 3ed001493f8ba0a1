// Generated from scripts/authoring/lint/rules/dispatch-count.ts by `npm run compile`. Do not edit.
import { USUAL_NOUNS, claimsIn, claimsWithoutNoun, nounPattern } from "../counts/claims.js";
import { linkedRoster } from "../counts/linked.js";
import { countPools, expectedBy } from "../counts/pools.js";
import { agrees, agreesAcrossHeadings, introducedBy, soleRoster } from "../counts/rosters.js";
import { skillBody } from "../examples.js";
import { isHistory } from "../model/paths.js";
import { isIllustration } from "../refs/placeholders.js";
import { quoted } from "../rule.js";
const LIST = "\n\n- `security`\n- `tests`\n- `performance`";
export const rule = {
  id: "dispatch-count",
  severity: "error",
  description: "A stated number of agents, reviewers, explorers or angles, in digits or words, that differs from the list, table, numbered headings or declared pool that it describes. The model dispatches the stated number, and one never runs.",
  bad: skillBody(`Dispatch two reviewers in parallel:${LIST}`),
  good: skillBody(`Dispatch three reviewers in parallel:${LIST}`),
  *check(workspace) {
    const pools = countPools(workspace);
    const nouns = nounPattern([...USUAL_NOUNS, ...pools.map(({ noun }) => noun)]);
    const claimsOf = ({ text }, found) => [...claimsIn(text, found), ...pools.flatMap(({ noun }) => claimsWithoutNoun(text, noun))].sort((a, b) => a.at - b.at);
    for (const { json } of pools.length > 0 ? workspace.manifests : []) {
      const { source } = json;
      for (const claim of claimsOf(source, source.text.matchAll(nouns))) yield* againstPool(source, claim, pools);
    }
    const checked = new Set(workspace.docs);
    for (const doc of pools.length > 0 ? /* @__PURE__ */ new Set([...checked, ...workspace.markdownFiles.map(workspace.docAt)]) : checked) {
      const claims = claimsOf(doc.source, doc.markdown.find(nouns)).filter(
        ({ at, before }) => !doc.markdown.isFenced(at) && !isIllustration(before)
      );
      if (claims.length === 0 || !doc.isPrompt && isHistory(workspace.label(doc.file))) continue;
      for (const [index, claim] of claims.entries()) {
        const problems = [
          ...againstPool(doc.source, claim, pools),
          ...checked.has(doc) ? againstRoster(doc, claim, claims[index + 1]?.at ?? Infinity, pools, workspace) : []
        ];
        if (problems.length > 0 && ["prose", "frontmatter"].includes(doc.markdown.settingAt(claim.at))) yield* problems.slice(0, 1);
      }
    }
  }
};
function mismatch({ file, text }, { at, end }, fact, size) {
  return {
    file,
    at,
    message: `This says ${quoted(text.slice(at, end))}, but ${fact} has ${size}.`,
    fix: "Correct the number or the list."
  };
}
function againstPool(source, claim, pools) {
  const pool = pools.find(({ noun, covers }) => noun === claim.noun && covers(source.file));
  const expected = pool && expectedBy(pool, claim);
  return expected === void 0 || expected === claim.amount ? [] : [mismatch(source, claim, `the pool in ${pool?.source}`, expected)];
}
function againstRoster(doc, claim, nextClaimAt, pools, workspace) {
  if (claim.isBound) return [];
  const hasPool = pools.some(({ noun, covers }) => noun === claim.noun && covers(doc.file));
  const farther = () => linkedRoster(doc, claim, workspace) ?? (speaksOfWholeFile(doc, claim) ? soleRoster(doc, claim.noun) : void 0);
  const roster = introducedBy(doc, claim, nextClaimAt) ?? (hasPool ? void 0 : farther());
  if (!roster || agrees(claim, roster) || agreesAcrossHeadings(claim, roster)) return [];
  const place = roster.doc !== doc ? `in ${workspace.label(roster.doc.file)}` : roster.at > claim.at ? "that follows" : "above";
  return [mismatch(doc.source, claim, `the ${roster.form} ${place}`, roster.members.length)];
}
function speaksOfWholeFile({ frontmatter }, { at, before, noun }) {
  const lead = noun === "agents" ? /\ball( the)?[\s*]*$/i : /\b(all|the|these|dispatch(es)?|launch(es)?|runs?|across)[\s*]*$/i;
  return at < frontmatter.bodyAt || lead.test(before);
}
