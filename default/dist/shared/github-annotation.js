// Generated from scripts/shared/github-annotation.ts by `npm run compile`. Do not edit.
const data = (text) => text.replace(/[%\r\n]/g, encodeURIComponent);
const property = (text) => text.replace(/[%\r\n:,]/g, encodeURIComponent);
export function annotation(level, properties, message) {
  const given = Object.entries(properties).flatMap(([key, value]) => value === void 0 ? [] : `${key}=${property(String(value))}`);
  return `::${level} ${given.join(",")}::${data(message)}`;
}
