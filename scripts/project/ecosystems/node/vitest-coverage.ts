// A coverage provider that Vitest loads, in place of a package that the project may not have. Each worker writes what
// V8 counted, in the form that NODE_V8_COVERAGE gives. It is copied into the project, so it imports only Node's modules.
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { Session, type Profiler } from 'node:inspector';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

interface State {
  folder: string;
  files: string[];
  session?: Session;
  /** Tests may replace its functions. */
  disk: typeof fs;
}

// Vitest may evaluate this module anew between its calls.
const shared = globalThis as Record<symbol, State | undefined>;
const state = (shared[Symbol.for('ring.coverage')] ??= { ...(JSON.parse(process.env.RING_COVERAGE ?? '{}') as State), disk: { ...fs } });
const { folder, files, disk } = state;

/** On its own thread the inspector answers at once. */
function ask<T>(method: string, params?: object): T | undefined {
  let answer: T | undefined;
  state.session?.post(method, params, (_, result) => (answer = result as T));
  return answer;
}

function startCoverage(): void {
  if (state.session) return;
  state.session = new Session();
  state.session.connect();
  ask('Profiler.enable');
  ask('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
}

function takeCoverage(): object {
  const all = ask<Profiler.TakePreciseCoverageReturnType>('Profiler.takePreciseCoverage')?.result ?? [];
  const fileOf = (url: string): string => (url.startsWith('file://') ? fileURLToPath(url) : path.resolve(url));
  // Tests may reach a file only through another package's build.
  const isBuilt = (file: string): boolean => !file.includes('node_modules') && disk.existsSync(`${file}.map`);
  const scripts = all.filter(({ url }) => files.includes(fileOf(url)) || isBuilt(fileOf(url)));
  disk.mkdirSync(folder, { recursive: true });
  if (scripts.length > 0) ask('Debugger.enable');
  for (const script of scripts) {
    const code = ask<{ scriptSource: string }>('Debugger.getScriptSource', { scriptId: script.scriptId })?.scriptSource ?? '';
    const encoded = [...code.matchAll(/sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,([\w+/=]+)/g)].at(-1)?.[1];
    const file = fileOf(script.url);
    const parse = (text: string): { sources: string[] } => JSON.parse(text) as { sources: string[] };
    const built = isBuilt(file) ? parse(disk.readFileSync(`${file}.map`, 'utf8')) : undefined;
    const map = encoded ? parse(Buffer.from(encoded, 'base64').toString()) : built;
    // Vite 5.2 gives all of a bundle's lines to its first source, which would show lines as run that did not.
    if (map?.sources.length === 1 && built && built.sources.length > 1 && !files.includes(file)) continue;
    const data = map && { ...map, sources: map.sources.length === 1 && files.includes(file) ? [script.url] : map.sources };
    const cache = { [script.url]: { lineLengths: code.split('\n').map(({ length }) => length), data } };
    disk.writeFileSync(path.join(folder, `${randomUUID()}.json`), JSON.stringify({ result: [script], 'source-map-cache': cache }));
  }
  ask('Debugger.disable');
  return {};
}

function getProvider(): object {
  const nothing = (): undefined => undefined;
  let options = {};
  return {
    name: 'ring',
    initialize: (vitest: { config: { coverage: object } }) => (options = vitest.config.coverage),
    resolveOptions: () => options,
    ...{ clean: nothing, onAfterSuiteRun: nothing, generateCoverage: nothing, reportCoverage: nothing },
  };
}

export default { getProvider, startCoverage, takeCoverage, stopCoverage: (): undefined => undefined };
