import path from 'node:path';
import { groupBy } from '../../../shared/group-by.js';
import { oncePer } from '../caches.js';
import { isMarkdown } from '../model/paths.js';
import { lineAround } from '../model/source.js';
import type { Doc, Workspace } from '../model/types.js';
import { resolutions } from '../refs/names.js';
import { linkTarget, type Target } from '../refs/targets.js';
import type { Claim } from './claims.js';
import { rosterUnder, soleRoster, type Roster } from './rosters.js';

const PATH = /\]\(([^\s()]+)\)|`([^\s`]+\.md(?:#[\w-]+)?)`/g;

const mentionsByDoc = oncePer((workspace: Workspace) => groupBy(resolutions(workspace), ({ doc }) => doc));

/** The roster in another file, or section, that the claim's sentence links to or whose skill it names. */
export function linkedRoster(doc: Doc, claim: Claim, workspace: Workspace): Roster | undefined {
  const { before, after } = lineAround(doc.source.text, claim.at);
  const [lead, tail] = [before.split(/[.;!?] /).at(-1) ?? '', after.split(/[.;!?] /)[0] ?? ''];
  const [start, end] = [claim.at - lead.length, claim.at + tail.length];
  const targets = [
    ...Array.from((lead + tail).matchAll(PATH), ([, link, code]) => targetOf(link ?? code ?? '', doc, workspace)),
    ...(mentionsByDoc(workspace).get(doc) ?? [])
      .filter(({ at }) => at >= start && at < end)
      .flatMap(({ reached }) => reached.filter(({ kind }) => kind !== 'agent').map((skill): Target => ({ file: skill.doc.file }))),
  ];
  const rosters = targets.flatMap((target) => {
    if (!target || !isMarkdown(target.file) || !workspace.disk.has(target.file)) return [];
    const linked = workspace.docAt(target.file);
    const isOnTopic = target.anchor !== undefined && (target.anchor.includes(claim.noun.slice(0, -1)) || /\[[^\]]*$/.test(lead));
    return (isOnTopic ? rosterUnder(linked, target.anchor ?? '') : undefined) ?? soleRoster(linked, claim.noun) ?? [];
  });
  return rosters.length === 1 ? rosters[0] : undefined;
}

function targetOf(written: string, doc: Doc, workspace: Workspace): Target | undefined {
  const [, rest, anchor] = /^\$\{CLAUDE_PLUGIN_ROOT\}([^#]*)(?:#(.*))?/.exec(written) ?? [];
  return rest !== undefined && doc.plugin ? { file: path.join(doc.plugin.dir, rest), anchor } : linkTarget(doc, written, workspace);
}
