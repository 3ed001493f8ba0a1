// Generated from scripts/project/file-kinds.ts by `npm run compile`. Do not edit.
import path from "node:path";
const EXTENSIONS = {
  go: "go",
  typescript: "ts tsx mts cts",
  javascript: "js jsx mjs cjs",
  python: "py",
  other: "java kt scala groovy rs rb php cs fs swift c cc cpp h hpp m ex exs erl dart lua pl clj hs ml zig vue svelte sh"
};
const languages = new Map(
  Object.entries(EXTENSIONS).flatMap(([language, list]) => list.split(" ").map((extension) => [`.${extension}`, language]))
);
export function languageOf(file) {
  return languages.get(path.extname(file).toLowerCase());
}
const TEST_FOLDER = /(^|\/)(tests?|__tests__|__mocks__|testdata|spec|e2e)\//i;
const TEST_NAME = /(^|\/)(test[_-][^/]*|test\.\w+|tests\.(py|rs)|conftest\.py)$|[._-](test|spec)\.\w+$|Tests?\.(java|kt|cs|php|swift)$/;
export function isTestFile(file) {
  if (file.endsWith(".go")) return /_test\.go$|(^|\/)(testdata|tests)\//.test(file);
  return TEST_FOLDER.test(file) || TEST_NAME.test(file);
}
const DOCUMENT = /\.(md|markdown|mdown|rst|adoc|asciidoc)$/i;
const DOCUMENT_BY_NAME = /(^|\/)(README|CHANGELOG|CHANGES|LICEN[SC]E|NOTICE|AUTHORS|CODEOWNERS)([-_]\w+)?(\.txt)?$/i;
export function isDocument(file) {
  return DOCUMENT.test(file) || DOCUMENT_BY_NAME.test(file);
}
export function isVendored(file) {
  return /(^|\/)(vendor|node_modules|third_party|\.venv|site-packages)\//.test(file);
}
export function isProductionSource(file) {
  return languageOf(file) !== void 0 && !isTestFile(file) && !isVendored(file);
}
export function isGenerated(file, content = "") {
  return /\.pb(\.gw)?\.go$|_pb2(_grpc)?\.py$|\.min\.(js|css)$|(^|\/)(package-lock\.json|pnpm-lock\.yaml|[\w-]+\.lock|go\.sum)$/.test(file) || /^\s*(\/\/|#|\/?\*).*(generated\b.*\bdo not edit|@generated)/im.test(content.slice(0, 2e3));
}
