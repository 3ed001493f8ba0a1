// Generated from scripts/code/scan/goleak-cover.ts by `npm run compile`. Do not edit.
import { goImports } from "../syntax/go-imports.js";
import { childrenOf, descendantsOf, fieldOf, lineOf } from "../syntax/nodes.js";
import { folderOf } from "./paths.js";
export function testFunctionsIn({ file, root }) {
  const imports = goImports(root);
  const alias = imports.find(({ path }) => path === "go.uber.org/goleak")?.name;
  if (alias === void 0 && !file.endsWith("_test.go")) return [];
  const nameOf = (callee) => {
    if (callee?.type === "identifier") return alias === "." && /^(Verify|Find$)/.test(callee.text) ? `goleak.${callee.text}` : callee.text;
    const operand = fieldOf(callee, "operand");
    const imported = operand?.type === "identifier" ? imports.find(({ name }) => name === operand.text) : void 0;
    return `${imported?.path.split("/").at(-1) ?? ""}.${fieldOf(callee, "field")?.text ?? ""}`;
  };
  return childrenOf(root).filter((node) => node.type === "function_declaration").map((node) => {
    const calls = descendantsOf(node, "call_expression").map((call) => nameOf(fieldOf(call, "function")));
    return { name: fieldOf(node, "name")?.text ?? "", file, line: lineOf(node), calls: new Set(calls) };
  });
}
function callsHelper({ file, calls }, helper) {
  const folder = folderOf(helper.file);
  return calls.has(`${folder.split("/").at(-1)}.${helper.name}`) || folder === folderOf(file) && calls.has(helper.name);
}
const isTest = ({ name, file }) => file.endsWith("_test.go") && new RegExp("^Test(?!\\p{Ll})", "u").test(name);
export function coverJudge(all) {
  const reaches = (...checks) => {
    const helpers = all.filter((helper) => !isTest(helper) && checks.some((check) => helper.calls.has(check)));
    return (caller) => checks.some((check) => caller.calls.has(check)) || helpers.some((helper) => callsHelper(caller, helper));
  };
  const guardsPackage = reaches("goleak.VerifyTestMain", "goleak.Find");
  const guardsTest = reaches("goleak.VerifyNone", "goleak.Find");
  return (own) => {
    const tests = own.filter((test) => isTest(test) && test.name !== "TestMain");
    const guarded = tests.filter(guardsTest);
    const perTest = guarded.length === 0 ? "none" : guarded.length === tests.length ? "every-test" : "some-tests";
    return {
      goleak: own.some((test) => isTest(test) && test.name === "TestMain" && guardsPackage(test)) ? "package" : perTest,
      tests: tests.length,
      parallel_conflicts: guarded.filter(({ calls }) => calls.has(".Parallel")).map(({ file, line }) => ({ file, line }))
    };
  };
}
