// Generated from scripts/project/runners/results.ts by `npm run compile`. Do not edit.
const MISSING_MODULE = /Cannot find (module|package)|ERR_MODULE_NOT_FOUND|Failed to (load url|resolve import)|ModuleNotFoundError|ImportError/;
const MISSING_EXPORT = /^TypeError: (\(0 ?, [\w.]+\)|__vi\w+\.\w+) is not a (function|constructor)|^AttributeError: module '[\w.]+' has no attribute/;
export function failure(message) {
  const [firstLine = ""] = message.split("\n", 1);
  return {
    status: MISSING_MODULE.test(firstLine) || MISSING_EXPORT.test(firstLine) ? "broken" : "failed",
    message: message.trim().slice(0, 2e3)
  };
}
export function isFailing({ status }) {
  return status === "failed" || status === "broken";
}
export function withUniqueIds(cases) {
  const seen = /* @__PURE__ */ new Map();
  return cases.map((test) => {
    const repeat = (seen.get(test.id) ?? 0) + 1;
    seen.set(test.id, repeat);
    return repeat === 1 ? test : { ...test, id: `${test.id} (${repeat})` };
  });
}
export function testsNamed(cases, reference) {
  const plain = (text) => text.replace(/(>|›|::|[\s_])+/g, " ").trim();
  const wanted = plain(reference);
  const exact = cases.filter(({ id }) => plain(id) === wanted);
  if (exact.length > 0) return exact;
  return cases.filter(
    ({ id, file }) => [id, id.replace(/\[.*\]$/s, "")].some((spelling) => {
      const parts = spelling.split(" > ");
      const tails = parts.map((_, at) => parts.slice(at).join(" "));
      return tails.some((tail) => plain(tail) === wanted || plain(`${file} ${tail}`) === wanted);
    })
  );
}
