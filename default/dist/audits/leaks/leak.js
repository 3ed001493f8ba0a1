// Generated from scripts/audits/leaks/leak.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isVendored } from "../../project/file-kinds.js";
import { groupBy } from "../../shared/group-by.js";
import { placeOf } from "../../shared/place.js";
import { sha256 } from "../../shared/sha256.js";
import { isInside, relativePath } from "../../shared/workspace.js";
export function leaksOf(root, packageDir, stacks) {
  const distinct = [...groupBy(stacks, ({ id }) => String(id)).values()].flatMap((reports) => reports.slice(0, 1));
  const located = distinct.flatMap(({ state, frames, creator, test }) => {
    const stack = frames.map((frame) => locate(root, frame));
    const blocked = stack.find(({ external }) => !external) ?? stack[0];
    return blocked ? [{ state, stack, blocked, created: creator && locate(root, creator), test }] : [];
  });
  const groups = groupBy(located, ({ blocked, created }) => `${placeOf(blocked)} ${created && placeOf(created)}`);
  return [...groups.values()].flatMap(
    (group) => group.slice(0, 1).map(({ state, stack, blocked, created }) => ({
      id: `leak-${sha256([packageDir, blocked.function, created?.function].join()).slice(0, 8)}`,
      package: packageDir,
      state,
      count: group.length,
      blocked_at: blocked,
      ...created && { created_at: created },
      stack,
      tests: [...new Set(group.flatMap(({ test }) => test ?? []))]
    }))
  ).sort((a, b) => a.blocked_at.file.localeCompare(b.blocked_at.file, "en") || a.blocked_at.line - b.blocked_at.line);
}
function locate(root, frame) {
  const file = relativePath(root, frame.file);
  const isOwn = path.isAbsolute(frame.file) && isInside(root, frame.file) && !isVendored(file) && !/@v\d/.test(file);
  return isOwn ? { ...frame, file } : { ...frame, file: path.posix.basename(frame.file), external: true };
}
export function describePlace(place) {
  return place.external ? `${place.function} (library)` : `${placeOf(place)} (${place.function.replace(/^.*\//, "")})`;
}
export function describeLeak({ count, state, blocked_at, created_at }) {
  const creator = created_at ? `, started at ${describePlace(created_at)}` : "";
  return `${count > 1 ? `${count} \xD7 ` : ""}${state} at ${describePlace(blocked_at)}${creator}`;
}
