import { groupBy } from './group-by.js';

/** How many of the files each folder has, fullest first. Anything below the third level counts for its folder on that level. */
export function folderSizes(files: string[]): [folder: string, files: number][] {
  const folders = groupBy(files, (file) => file.split('/').slice(0, -1).slice(0, 3).join('/') || '.');
  return [...folders].sort(([, a], [, b]) => b.length - a.length).map(([folder, { length }]) => [folder, length]);
}
