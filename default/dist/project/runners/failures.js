// Generated from scripts/project/runners/failures.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { oneLine } from "../../shared/markdown.js";
import { isFile } from "../../shared/is-file.js";
import { projectText } from "../project-text.js";
import { isTestFile, isVendored } from "../file-kinds.js";
import { projectPath } from "./runner.js";
const MISSING_IMPORT = /Cannot find (module|package)|ERR_MODULE_NOT_FOUND|Failed to (load url|resolve import)|does not provide an export|\b(ModuleNotFound|Import|Load|NoClassDefFound)Error\b|ClassNotFoundException|Class "\S+" not found/;
const ASSERTION = /\b\w*(Assertion\w*|Comparison(Failure)?|Expectation\w+|MultipleFailures\w*)\b|^(E\s+)?assert\b|Failed asserting/;
const MISTAKE = /\b(Reference|Type|Syntax|Name|UnboundLocal|Attribute|NoMethod|Argument(Count)?)Error\b|Call to undefined|Undefined (variable|constant)|NullPointerException|runtime error:|is not defined/;
const LOCKED_OBJECT = /Cannot (assign to read only|redefine|delete|add|define) property|which has only a getter|FrozenError/;
const READS_AS_ASSERTION = /\b(assert\w*|expect(ed|s)?|should|must|want(ed)?|got|mismatch\w*|snapshot|timed out|timeout|TestingLibrary\w+|Unable to find|DID NOT RAISE)\b|^Failed\b/i;
const IN_SET_UP = /\b(hookFailed|_callCircusHook|callSuiteHook|run_before_(example|context_hooks)|invokeExplosively\(.*\n.*RunBefores|invokeBefore(Each|All)Method|\.(setUp|setup|beforeEach)\(\w+\.(java|kt|groovy):)|, in (setUp|asyncSetUp|setUpClass|setUpTestData)$|\.rb:\d+:in [`'](\S+#)?setup'$/m;
const FRAME = /^\s*File "([^"]+)", line \d+|^\s*at (?:\S+\/)?([\w.$]+)\.[^.(]+\((\w+\.(?:java|kt|groovy|scala)):\d+\)|((?:[A-Z]:)?[^\s():'"]+\.\w+)(?:\?[^\s:]*)?:\d+/;
const FRAME_LINE = /^\s*(at |File "|❯ |# )|^\s*\S+\.\w+:\d+(:( in \S+| \w*|in .*)?| \+0x\w+)?$/;
export function reachedAssertion({ message = "", file }, place) {
  const trace = message.split(/^(?:During handling of the above|The above exception was).*$/m).at(-1) ?? "";
  const isTraceback = /^Traceback \(most recent|^E {3}/m.test(trace);
  const head = headOf(trace);
  const frames = trace.split("\n").filter((line) => FRAME_LINE.test(line)).flatMap((text) => {
    const source = projectFileIn(text, place);
    return source ? { source, line: Number(/\.\w+:(\d+)/.exec(text)?.[1] ?? 0) } : [];
  });
  const caller = frames.findLast(({ source }) => source === file);
  if (IN_SET_UP.test(trace) || caller && !isTraceback && isInHook(projectText(place.root, caller.source), caller.line)) return false;
  if (ASSERTION.test(head.split(/: /, 1)[0] ?? "")) return true;
  if (MISSING_IMPORT.test(head)) return false;
  const thrower = (isTraceback ? frames.at(-1) : frames[0])?.source;
  if (thrower !== void 0 && thrower !== file && !isTestFile(thrower)) return true;
  if (LOCKED_OBJECT.test(head)) return true;
  if (MISTAKE.test(head)) return false;
  return thrower === void 0 || READS_AS_ASSERTION.test(head);
}
function isInHook(source, line) {
  const openers = source.split("\n", line).flatMap((text) => /^\s*(\w+ )*(beforeEach|(it|test)[.(]|function \w+|\w+ = .*=>)/.exec(text)?.[2] ?? []);
  return /^(beforeEach|function setUp)/.test(openers.at(-1) ?? "");
}
function headOf(trace) {
  const cause = /ERR_TEST_FAILURE[^]*?\bcause: (.*)/.exec(trace)?.[1];
  if (cause) return cause;
  const lines = trace.trim().split("\n");
  const lastFrame = lines.findLastIndex((line) => /^ {2}File "/.test(line));
  return (lastFrame < 0 ? lines[0] : lines.slice(lastFrame).find((line) => /^\S/.test(line))) ?? "";
}
function projectFileIn(line, place) {
  const [, python, javaClass, javaFile, other] = FRAME.exec(line.replace("file://", "").replaceAll(place.root, "\0")) ?? [];
  const inPackage = javaClass && path.join(...javaClass.split(".").slice(0, -1), javaFile ?? "");
  const names = inPackage ? ["main", "test"].flatMap((set) => ["java", "kotlin", "groovy", "scala"].map((language) => path.join("src", set, language, inPackage))) : [(python ?? other ?? "").replace("\0", () => place.root)];
  return names.map((name) => ownFile(name, place)).find(Boolean);
}
function ownFile(name, place) {
  const file = isFile(path.resolve(place.cwd, name)) ? projectPath(place, name) : "../";
  return /^\.(\.|ring)\//.test(file) || isVendored(file) ? void 0 : file;
}
export function unloaded(output, place) {
  if (!/Error|Exception|(Parse|Fatal) error/.test(output)) return void 0;
  const named = output.replaceAll(place.cwd + path.sep, "./").match(/[\w@./\\-]+\.\w+/g) ?? [];
  const files = named.map((name) => name.replace(/^\/\/\./, ".")).flatMap((name) => ownFile(name, place) ?? []);
  const where = files.find(isTestFile) ?? files[0];
  return where === void 0 ? void 0 : { cases: [], loadErrors: [{ where, message: output }] };
}
export function reasonOf({ message = "" }) {
  return oneLine(message.replace(/\n(\s+at |\S+\.py:\d+: in |Traceback \(most recent|self = <| {4}(async )?def test).*/s, ""), 200);
}
export function shorten(message) {
  const text = message.trim();
  return text.length <= 2e3 ? text : `${text.slice(0, 1e3)}
\u2026
${text.slice(-1e3)}`;
}
export function errorFirst(output) {
  const text = output.trim();
  const errors = text.match(/^(?:E\s+)?[\w.:\\]*(?:Error|Exception|ImproperlyConfigured)\b(?: \[\w+\])?: .*/gm) ?? [];
  const error = (/^Traceback|^E {3}/m.test(text) ? errors.at(-1) : errors[0])?.replace(/^E\s+/, "");
  return error === void 0 || text.startsWith(error) ? text : `${error}
${text}`;
}
