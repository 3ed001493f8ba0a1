// Generated from scripts/workflows/release/dependencies.ts by `npm run compile`. Do not edit.
import semver from "semver";
import { isTestFile, isVendored } from "../../project/file-kinds.js";
import { manifestReader } from "./manifests.js";
export function dependenciesIn(diff) {
  const manifests = diff.changes.filter(({ file }) => manifestReader(file) && !isVendored(file) && !isTestFile(file));
  return manifests.flatMap(({ file, previous_file = file }) => {
    const [before, after] = [requirementsOf(diff, "before", previous_file), requirementsOf(diff, "after", file)];
    if (!before || !after) return [];
    return [.../* @__PURE__ */ new Set([...after.keys(), ...before.keys()])].flatMap((key) => {
      const [was, is] = [before.get(key), after.get(key)];
      const latest = is ?? was;
      if (!latest || was?.version === is?.version) return [];
      const [from, to] = [was?.version ?? null, is?.version ?? null];
      return [{ name: latest.name, from, to, scope: latest.scope, major: isMajor(from, to), file: latest.file, line: latest.line }];
    });
  });
}
function requirementsOf(diff, side, file) {
  if (!diff.trees[side].has(file)) return /* @__PURE__ */ new Map();
  const text = diff.text(side, file);
  if (text === void 0) return void 0;
  let requirements;
  try {
    requirements = manifestReader(file)?.(text) ?? [];
  } catch {
    diff.unread.add(file);
    return void 0;
  }
  const lines = text.split("\n");
  const stem = (name) => file.endsWith("go.mod") ? name.replace(/[/.]v\d+$/, "") : name;
  const placed = /* @__PURE__ */ new Map();
  for (const requirement of requirements.toReversed()) {
    const { name, version } = requirement;
    const holder = placed.get(stem(name));
    if (holder?.name === name) continue;
    const naming = (line) => line.includes(name);
    const exact = lines.findIndex((line) => naming(line) && line.includes(version));
    placed.set(holder ? `${name} ` : stem(name), {
      ...requirement,
      file,
      line: Math.max(0, exact < 0 ? lines.findIndex(naming) : exact) + 1
    });
  }
  return new Map([...placed].reverse());
}
function isMajor(from, to) {
  const [a, b] = [semver.coerce(from), semver.coerce(to)];
  return a !== null && b !== null && (a.major !== b.major || a.major === 0 && a.minor !== b.minor);
}
