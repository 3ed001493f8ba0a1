// Generated from scripts/project/runners/results.ts by `npm run compile`. Do not edit.
export function within(run, packages) {
  if (!run.parts) return run;
  const isIn = (dir = ".") => packages.some((each) => each.dir === dir);
  const parts = run.parts.filter(({ dir }) => isIn(dir));
  const own = (items = []) => items.filter((item) => isIn(item.package));
  return { ...run, cases: own(run.cases), loadErrors: own(run.loadErrors), crashes: own(run.crashes), ...overall(parts) };
}
export function updatedBy(earlier, later) {
  const others = earlier.parts?.filter(({ dir }) => later.parts?.every((part) => part.dir !== dir)) ?? [];
  if (others.length === 0) return later;
  const { cases, loadErrors, crashes = [] } = within(earlier, others);
  return {
    ...later,
    cases: [...later.cases, ...cases],
    loadErrors: [...later.loadErrors, ...loadErrors],
    crashes: [...later.crashes ?? [], ...crashes],
    ...overall([...later.parts ?? [], ...others])
  };
}
export function overall(parts) {
  const faults = parts.flatMap(({ dir, fault }) => fault === void 0 ? [] : dir === "." ? fault : `In ${dir}: ${fault}`);
  const failed = parts.find(({ exitCode }) => exitCode !== 0);
  const notInstalled = parts.find((part) => part.notInstalled)?.notInstalled;
  return { parts, notInstalled, exitCode: failed ? failed.exitCode : 0, fault: faults.slice(0, 3).join(" ") || void 0 };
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
    ({ id, file }) => [id, id.replace(/(?<=\w)\([\w, ]*\)(\[.*\])?$|\[.*\]$| with data set .*/s, "")].some((spelling) => {
      const parts = spelling.split(/ > |::/);
      const tails = parts.map((_, at) => parts.slice(at).join(" "));
      return tails.some((tail) => plain(tail) === wanted || plain(`${file} ${tail}`) === wanted);
    })
  );
}
