// Generated from scripts/code/analyze/subject.ts by `npm run compile`. Do not edit.
import { grammarOf } from "../syntax/parser.js";
import { compareFiles } from "./ast.js";
import { References } from "./callgraph/references.js";
import { familyOf, familyOfFile } from "../lowering/lower.js";
import { Program, sourceFilesAmong } from "../program/program.js";
import { Resolver } from "../program/resolver.js";
import { SourceStore } from "../program/source-store.js";
import { isAnalysable } from "./scope/scope.js";
export async function loadSubject(root, cache, scope, trees, budgets) {
  const compared = new Set(scope.files.filter(isAnalysable).flatMap(({ path, old_path }) => [path, old_path ?? path]));
  const families = new Set([...compared].flatMap((file) => familyOfFile(file) ?? []));
  const grammars = new Set([...trees.base.keys(), ...trees.head.keys()].flatMap((file) => grammarOf(file) ?? []));
  const store = new SourceStore(root, cache, budgets.parsing);
  await store.prepare([...grammars].filter((grammar) => families.has(familyOf(grammar))));
  const onlyInBase = [...trees.base.values()].filter(({ path, blob }) => trees.head.get(path)?.blob !== blob);
  await store.warmUp(sourceFilesAmong([...trees.head.values(), ...onlyInBase], families), compared);
  const programs = { head: new Program(store, trees.head, families, compared), base: new Program(store, trees.base, families, compared) };
  const comparisons = compareFiles(scope, programs);
  const targets = comparisons.flatMap((comparison) => targetsIn(comparison, scope.mode === "files"));
  const references = {
    base: new References(new Resolver(programs.base, budgets.analysis)),
    head: new References(new Resolver(programs.head, budgets.analysis))
  };
  return { comparisons, targets, references, store };
}
function targetsIn({ modules, changes }, isWhole) {
  const changed = new Map(changes.map(({ before, after }) => [after, before]));
  const symbols = modules.head?.symbols ?? [];
  const changesWithAnother = ({ kind, owner, value }) => changes.some(({ after }) => kind === "statements" ? after?.runsAtTopLevel : kind === "field" && value && after?.name === owner);
  return symbols.flatMap((symbol) => {
    const before = changed.get(symbol);
    if (before) return [{ symbol, change: before.shape?.signatureHash === symbol.shape?.signatureHash ? "body" : "signature" }];
    if (changed.has(symbol)) return [{ symbol, change: "added" }];
    if (changesWithAnother(symbol)) return [{ symbol, change: "body" }];
    return isWhole ? [{ symbol, change: "unchanged" }] : [];
  });
}
