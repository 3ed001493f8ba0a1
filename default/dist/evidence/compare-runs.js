// Generated from scripts/evidence/compare-runs.ts by `npm run compile`. Do not edit.
import { groupBy } from "../shared/group-by.js";
const RANDOM_PART = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\d\d:\d\d:\d\d[.\d]*|\d*\.\d{6,}|(?=[a-f]{0,15}\d)[\da-f]{8,}/gi;
export function pairTests(before, after, changes = []) {
  const pairing = { later: /* @__PURE__ */ new Map(), earlier: /* @__PURE__ */ new Map() };
  const movedTo = new Map(changes.map(({ path, oldPath = path }) => [oldPath, path]));
  const changed = /* @__PURE__ */ new Set([...movedTo.keys(), ...movedTo.values()]);
  const ids = new Set([...before, ...after].map(({ id }) => id));
  const nameOf = ({ id, file }) => {
    const first = id.replace(/( \(\d+\)|#\d\d+)$/, "");
    const name = ids.has(first) ? first : id;
    return file === void 0 ? name : name.replace(file, () => movedTo.get(file) ?? file);
  };
  const keys = [
    nameOf,
    (test) => nameOf(test).replace(RANDOM_PART, "*"),
    // Nobody renamed a test in a file that nobody edited, so there only the number of tests can change.
    ({ file, name }) => file === void 0 || changed.has(file) ? void 0 : `${file} ${name}`,
    ({ file }) => file === void 0 || changed.has(file) ? void 0 : file
  ];
  for (const keyOf of keys) {
    const candidates = groupBy(after, (test) => pairing.earlier.has(test) ? void 0 : keyOf(test));
    for (const [key, group] of groupBy(before, (test) => pairing.later.has(test) ? void 0 : keyOf(test)))
      if (key !== void 0) pairGroup(pairing, group, candidates.get(key) ?? []);
  }
  return pairing;
}
function pairGroup({ later, earlier }, before, after) {
  const resultOf = ({ status }) => status;
  for (const keyOf of [...before.length === after.length ? [] : [resultOf], () => ""]) {
    const free = groupBy(after.toReversed(), (test) => earlier.has(test) ? void 0 : keyOf(test));
    for (const test of before) {
      const match = later.has(test) ? void 0 : free.get(keyOf(test))?.pop();
      if (!match) continue;
      later.set(test, match);
      earlier.set(match, test);
    }
  }
}
export function withoutParents(tests) {
  const parents = new Set(tests.flatMap(({ id }) => [...id.matchAll(/\/| > /g)].map(({ index }) => id.slice(0, index))));
  return tests.filter(({ id }) => !parents.has(id));
}
