// Generated from scripts/authoring/lint/refs/fixes.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { groupBy } from "../../../shared/group-by.js";
import { closestMatch } from "../../../shared/similarity.js";
import { oncePer } from "../caches.js";
import { ancestors } from "../model/paths.js";
import { didYouMean, quoted } from "../rule.js";
const MAX_CANDIDATES = 500;
const filesByName = oncePer(({ files }) => groupBy(files, (file) => path.basename(file)));
export function fixForMissing(file, workspace) {
  const name = path.basename(file);
  const sibling = closestMatch(
    name,
    workspace.disk.entries(path.dirname(file)).slice(0, MAX_CANDIDATES).map((entry) => entry.name)
  );
  const namesakes = sibling === void 0 ? filesByName(workspace).get(name) ?? [] : [];
  const moved = namesakes.length === 1 ? namesakes[0] : void 0;
  return moved ? `A file of that name is at ${workspace.label(moved)}.` : didYouMean(sibling, "Correct the path, or add the file.");
}
export function firstMissing(file, { disk }) {
  return ancestors(file).findLast((place) => !disk.has(place));
}
export function faultOnDisk(file, noun, workspace) {
  const found = workspace.disk.find(file);
  if (found === void 0) return { message: "does not exist", fix: fixForMissing(file, workspace) };
  if (found === file) return void 0;
  return { message: "is in the wrong letter case, which fails on Linux", fix: `The ${noun} is ${workspace.label(found)}.` };
}
export function ignoredByGit({ doc, at, written }) {
  return { file: doc.file, at, message: `Git ignores ${quoted(written)}, so it is not installed.`, fix: "Commit it." };
}
export function fixForAnchor({ file, anchor = "" }, workspace) {
  const all = workspace.docAt(file).markdown.anchors();
  const anchors = all.size > MAX_CANDIDATES ? [] : [...all];
  const longer = anchors.filter((known) => known.includes(anchor));
  return didYouMean(closestMatch(anchor, anchors) ?? (longer.length === 1 ? longer[0] : void 0), "Name a heading that the file has.");
}
export function caseFix({ doc, at, written, file }, actual) {
  const location = written.replace(/\/?([#?].*)?$/s, "");
  const tail = location.replace(/^.*\}"?\/|^(\.{0,2}\/)+/, "");
  const [typed, real] = [file, actual].map((name) => name.replaceAll(path.sep, "/").slice(-tail.length));
  if (typed !== tail || real === void 0 || real === tail || !doc.source.text.startsWith(location, at)) return void 0;
  return { start: at + location.length - tail.length, end: at + location.length, text: real };
}
