// Generated from scripts/shared/place.ts by `npm run compile`. Do not edit.
export function placeOf({ file, line }) {
  return `${file}:${line}`;
}
