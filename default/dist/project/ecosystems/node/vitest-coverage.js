// Generated from scripts/project/ecosystems/node/vitest-coverage.ts by `npm run compile`. Do not edit.
import { createRequire as requireFrom } from "node:module";
const requireBuiltin = process.getBuiltinModule ?? requireFrom(import.meta.url);
import { randomUUID } from "node:crypto";
const fs = requireBuiltin("node:fs");
import { Session } from "node:inspector";
import path from "node:path";
const { fileURLToPath } = requireBuiltin("node:url");
const shared = globalThis;
const state = shared[/* @__PURE__ */ Symbol.for("ring.coverage")] ??= { ...JSON.parse(process.env.RING_COVERAGE ?? "{}"), disk: { ...fs } };
const { folder, files, disk } = state;
function ask(method, params) {
  let answer;
  state.session?.post(method, params, (_, result) => answer = result);
  return answer;
}
function startCoverage() {
  if (state.session) return;
  state.session = new Session();
  state.session.connect();
  ask("Profiler.enable");
  ask("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
}
function takeCoverage() {
  const all = ask("Profiler.takePreciseCoverage")?.result ?? [];
  const fileOf = (url) => url.startsWith("file://") ? fileURLToPath(url) : path.resolve(url);
  const isBuilt = (file) => !file.includes("node_modules") && disk.existsSync(`${file}.map`);
  const scripts = all.filter(({ url }) => files.includes(fileOf(url)) || isBuilt(fileOf(url)));
  disk.mkdirSync(folder, { recursive: true });
  if (scripts.length > 0) ask("Debugger.enable");
  for (const script of scripts) {
    const code = ask("Debugger.getScriptSource", { scriptId: script.scriptId })?.scriptSource ?? "";
    const encoded = [...code.matchAll(/sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,([\w+/=]+)/g)].at(-1)?.[1];
    const file = fileOf(script.url);
    const parse = (text) => JSON.parse(text);
    const built = isBuilt(file) ? parse(disk.readFileSync(`${file}.map`, "utf8")) : void 0;
    const map = encoded ? parse(Buffer.from(encoded, "base64").toString()) : built;
    if (map?.sources.length === 1 && built && built.sources.length > 1 && !files.includes(file)) continue;
    const data = map && { ...map, sources: map.sources.length === 1 && files.includes(file) ? [script.url] : map.sources };
    const cache = { [script.url]: { lineLengths: code.split("\n").map(({ length }) => length), data } };
    disk.writeFileSync(path.join(folder, `${randomUUID()}.json`), JSON.stringify({ result: [script], "source-map-cache": cache }));
  }
  ask("Debugger.disable");
  return {};
}
function getProvider() {
  const nothing = () => void 0;
  let options = {};
  return {
    name: "ring",
    initialize: (vitest) => options = vitest.config.coverage,
    resolveOptions: () => options,
    ...{ clean: nothing, onAfterSuiteRun: nothing, generateCoverage: nothing, reportCoverage: nothing }
  };
}
export default { getProvider, startCoverage, takeCoverage, stopCoverage: () => void 0 };
