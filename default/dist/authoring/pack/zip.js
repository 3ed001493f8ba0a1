// Generated from scripts/authoring/pack/zip.ts by `npm run compile`. Do not edit.
import { zipSync } from "fflate";
const UNIX = 3;
export function zipOf(members) {
  const mtime = new Date(1980, 0, 2);
  const entries = members.toSorted((a, b) => a.name < b.name ? -1 : 1).map(({ name, bytes, executable }) => [
    name,
    [bytes, { mtime, os: UNIX, attrs: (executable ? 33261 : 33188) << 16 }]
  ]);
  return zipSync(Object.fromEntries(entries));
}
