// Generated from scripts/workflows/release/naming.ts by `npm run compile`. Do not edit.
const BEFORE_NUMBER = "(?:^(?:release|version|rel|ver)?|[-_/@])v?\\.?";
export function versionOfTag(tag) {
  const numberLike = (shape) => new RegExp(`${BEFORE_NUMBER}(${shape}[\\w.+-]*)$`, "i").exec(tag)?.[1];
  return numberLike("\\d+\\.\\d") ?? numberLike("\\d") ?? null;
}
function slug(text) {
  const safe = text.normalize("NFKD").replace(new RegExp("\\p{M}", "gu"), "").replace(/[^\w.]+|\.{2,}/g, "-");
  return safe.slice(0, 60).replace(/^[-.]+|[-.]+$/g, "") || "ref";
}
export const GUIDES_FOLDER = "notes/releases";
export function guideFileName({ date, project, version, base, target }, language) {
  const release = version === null ? `${slug(base)}-to-${slug(target)}` : slug(version);
  return `${date}_${slug(project).toLowerCase()}-${release}${language === "en" ? "" : `_${language}`}.md`;
}
export function today() {
  const now = /* @__PURE__ */ new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 6e4).toISOString().slice(0, 10);
}
