// Generated from scripts/authoring/lint/counts/linked.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../../shared/group-by.js";
import { oncePer } from "../caches.js";
import { isMarkdown } from "../model/paths.js";
import { lineAround } from "../model/source.js";
import { resolutions } from "../refs/names.js";
import { linkTarget } from "../refs/targets.js";
import { rosterUnder, soleRoster } from "./rosters.js";
const PATH = /\]\(([^\s()]+)\)|`([^\s`]+\.md(?:#[\w-]+)?)`/g;
const mentionsByDoc = oncePer((workspace) => groupBy(resolutions(workspace), ({ doc }) => doc));
export function linkedRoster(doc, claim, workspace) {
  const { before, after } = lineAround(doc.source.text, claim.at);
  const [lead, tail] = [before.split(/[.;!?] /).at(-1) ?? "", after.split(/[.;!?] /)[0] ?? ""];
  const [start, end] = [claim.at - lead.length, claim.at + tail.length];
  const targets = [
    ...Array.from((lead + tail).matchAll(PATH), ([, link, code]) => targetOf(link ?? code ?? "", doc, workspace)),
    ...(mentionsByDoc(workspace).get(doc) ?? []).filter(({ at }) => at >= start && at < end).flatMap(({ reached }) => reached.filter(({ kind }) => kind !== "agent").map((skill) => ({ file: skill.doc.file })))
  ];
  const rosters = targets.flatMap((target) => {
    if (!target || !isMarkdown(target.file) || !workspace.disk.has(target.file)) return [];
    const linked = workspace.docAt(target.file);
    const isOnTopic = target.anchor !== void 0 && (target.anchor.includes(claim.noun.slice(0, -1)) || /\[[^\]]*$/.test(lead));
    return (isOnTopic ? rosterUnder(linked, target.anchor ?? "") : void 0) ?? soleRoster(linked, claim.noun) ?? [];
  });
  return rosters.length === 1 ? rosters[0] : void 0;
}
function targetOf(written, doc, workspace) {
  const [, rest, anchor] = /^\$\{CLAUDE_PLUGIN_ROOT\}([^#]*)(?:#(.*))?/.exec(written) ?? [];
  return rest !== void 0 && doc.plugin ? { file: path.join(doc.plugin.dir, rest), anchor } : linkTarget(doc, written, workspace);
}
