import { zipSync, type Zippable } from 'fflate';

export interface Member {
  /** With `/`. */
  name: string;
  bytes: Uint8Array;
  executable: boolean;
}

const UNIX = 3;

/** The same members give the same bytes: fixed order, time and modes. */
export function zipOf(members: Member[]): Uint8Array {
  // A zip stores local time, so a local date is the same in every time zone.
  const mtime = new Date(1980, 0, 2);
  const entries = members
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, bytes, executable }): [string, Zippable[string]] => [
      name,
      [bytes, { mtime, os: UNIX, attrs: (executable ? 0o100755 : 0o100644) << 16 }],
    ]);
  return zipSync(Object.fromEntries(entries));
}
