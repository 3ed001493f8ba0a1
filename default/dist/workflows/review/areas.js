// Generated from scripts/workflows/review/areas.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { isDocument, isTestFile } from "../../project/file-kinds.js";
import { batchesUpTo } from "../../shared/batches.js";
import { groupBy } from "../../shared/group-by.js";
import { MAX_PARTS, patchesOf } from "./diff.js";
export const AREA_BYTES = 46e3;
const CONTEXTS = [15, 60, 1e5];
const GROWTH = { bytes: 12e3, factor: 5 };
export function bytesOf(patches) {
  return patches.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0);
}
export function areasOf(patches) {
  let most = Math.max(AREA_BYTES, bytesOf(patches) / MAX_PARTS);
  const folders = [...groupBy(patches, ({ file }) => path.posix.dirname(file)).values()].flatMap(
    (folder) => bytesOf(folder) > most ? folder.map((patch) => [patch]) : [folder]
  );
  const packed = (bytes) => batchesUpTo(folders, bytes, bytesOf).map((area) => area.flat());
  while (packed(most).length > MAX_PARTS) most *= 1.1;
  const { length } = packed(most);
  while (length > 1 && most > 1 && packed(most * 0.9).length === length) most *= 0.9;
  return length === 0 ? [[]] : packed(most);
}
export function withContext(root, from, to, changes, area) {
  const patches = new Map(area.map((patch) => [patch.file, patch]));
  const edited = changes.filter(
    ({ path: file, status }) => patches.has(file) && (status === "modified" || status === "renamed") && !isTestFile(file) && !isDocument(file)
  );
  let room = Math.min(AREA_BYTES, GROWTH.bytes + GROWTH.factor * bytesOf(area)) - bytesOf(area);
  const growth = ({ file, text }) => Buffer.byteLength(text) - Buffer.byteLength(patches.get(file)?.text ?? "");
  for (const context of CONTEXTS) {
    for (const wider of patchesOf(root, from, to, edited, { context }).sort((a, b) => growth(a) - growth(b))) {
      if (growth(wider) > room) break;
      room -= growth(wider);
      patches.set(wider.file, wider);
    }
  }
  return [...patches.values()];
}
