// Generated from scripts/shared/folder-sizes.ts by `npm run compile`. Do not edit.
import { groupBy } from "./group-by.js";
export function folderSizes(files) {
  const folders = groupBy(files, (file) => file.split("/").slice(0, -1).slice(0, 3).join("/") || ".");
  return [...folders].sort(([, a], [, b]) => b.length - a.length).map(([folder, { length }]) => [folder, length]);
}
