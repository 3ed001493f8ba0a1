import fs from 'node:fs';
import path from 'node:path';
import { shortList } from '../../../shared/markdown.js';
import { asScript, findProgram } from '../../../shared/process.js';
import { checksByName } from '../../checks/check-names.js';
import type { Package } from '../../package-format.js';
import type { Ecosystem, Folder, Kind } from '../ecosystem.js';
import { buildsFor, withOwnBuild } from './builds.js';
import { adding, declaredIn, installing, managerOf, manifestOf, scriptsOf } from './manifest.js';
import { nxName, nxNeeds } from './nx.js';
import { planFor, planOf, throughYarn } from './plan.js';
import { RUNNERS } from './runners.js';
import { stepsOf } from './scripts.js';

export const SERVER_PACKAGE = /^(express|fastify|koa|hono|next|nuxt|@nestjs\/core|@hapi\/hapi|@grpc\/grpc-js|@apollo\/server)$/;
export const BROWSER_PACKAGE = /^(react-dom|next|vue|nuxt|svelte|solid-js|preact|lit|@angular\/core|astro)$/;
const BUNDLER = /^(vite|next|nuxt|astro|parcel|webpack|react-scripts|@angular\/cli|@vue\/cli-service|@sveltejs\/kit|@rsbuild\/core)$/;
const QUEUE_PACKAGE = /^(bullmq|bull|amqplib|kafkajs|nats)$/;
const EXTENSIONS = ['js', 'jsx', 'mjs', 'cjs', 'ts', 'tsx', 'mts', 'cts', 'vue', 'svelte'];

export const node: Ecosystem = {
  name: 'node',
  extensions: EXTENSIONS,
  manifest: /^(package|project)\.json$/,
  runners: RUNNERS,
  // Below the top, a package.json may only set the module type of its folder.
  isPackage: (folder) =>
    folder.has('package.json')
      ? folder.dir === '.' || /"(name|scripts|(devD|d)ependencies)"/.test(folder.text('package.json'))
      : folder.upwards().some((above) => above.has('nx.json')),
  describe(folder, all) {
    const { name, peerDependencies = {} } = manifestOf(folder);
    const sources = folder.files.filter((file) => /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte)$/.test(file));
    const share = (pattern: RegExp): number => sources.filter((file) => pattern.test(file)).length / sources.length;
    const browser = isBrowserApp(folder);
    const tests = planOf(folder, all);
    const builds = tests ? buildsFor(folder, all) : [];
    return {
      name: typeof name === 'string' ? name : folder.has('project.json') && nxName(folder),
      language: share(/\.[cm]?tsx?$/) >= 0.5 ? 'typescript' : 'javascript',
      engineer: browser || share(/\.([jt]sx|vue|svelte)$/) >= 0.3 ? 'frontend-engineer-typescript' : 'backend-engineer-typescript',
      needs: [...declaredIn(folder), ...Object.keys(peerDependencies), ...nxNeeds(folder, all)],
      ...(browser && { browser }),
      tests: tests && throughYarn({ ...withOwnBuild(tests, folder), ...(builds.length > 0 && { builds }) }, folder),
      formatter: formatterOf(folder),
      linter: linterOf(folder),
      kind: () => kindOf(folder, browser),
    };
  },
  planFor,
  libraries(folder) {
    const { dependencies, peerDependencies } = manifestOf(folder);
    return Object.keys({ ...dependencies, ...peerDependencies });
  },
  install: installing,
  notInstalled: /Cannot find (module|package)|Failed to resolve import/,
  lacks(folder, { command }) {
    const above = folder.upwards();
    const isMissing = (name: string): boolean => !above.some((each) => fs.existsSync(path.join(each.path, 'node_modules', name)));
    const missing = declaredIn(folder).filter(isMissing);
    const needed = Object.keys(manifestOf(folder).dependencies ?? {});
    const [program = ''] = asScript(folder.path, command).argv;
    const isFound = program.includes('/') || findProgram(program, folder.path);
    if (!isFound && /^(pnpm|yarn|bun)$/.test(program))
      return { problem: `${program} is not installed.`, cure: `npm install -g ${program}` };
    if (!isFound && missing.length === 0 && program in RUNNERS)
      return { problem: `${program} is not installed.`, cure: adding(folder, [program]) };
    // A missing linter keeps no test from running. For what lies between, the first run will tell.
    const canRun = isFound && !(needed.length > 0 && needed.every(isMissing));
    if (canRun || missing.length === 0 || above.some((each) => each.has('.pnp.cjs'))) return undefined;
    return { problem: `Its packages are not installed (${shortList(missing, 3)}).`, cure: installing(folder) };
  },
  propose(folder) {
    const uses = (name: string): boolean => declaredIn(folder).includes(name);
    const library = ['react', 'vue', 'svelte', 'preact'].find(uses);
    const packages = ['vitest', ...(library || isBrowserApp(folder) ? ['jsdom'] : []), ...(library ? [`@testing-library/${library}`] : [])];
    if (library === 'react') packages.push('@testing-library/dom');
    if (library) packages.push('@testing-library/user-event');
    return {
      plan: { runner: 'vitest', command: ['vitest', 'run'], setup: [] },
      steps:
        `Run \`${adding(folder, packages)}\`${uses('vite') ? ", at versions that suit the project's Vite" : ''}. ` +
        `Add the script "test": "vitest run" to package.json${packages.includes('jsdom') ? ', and set the test environment to jsdom' : ''}.`,
    };
  },
  checks: (folder) => checksByName([...scriptsOf(folder).keys()], [managerOf(folder), 'run'], 'package.json'),
};

function isBrowserApp(folder: Folder): boolean {
  const { exports, peerDependencies = {} } = manifestOf(folder);
  const declared = declaredIn(folder).filter((name) => !(name in peerDependencies));
  const hasPage = folder.has('index.html', 'public/index.html', 'src/index.html', 'src/app.html') !== undefined;
  const isBundled = declared.some((name) => BUNDLER.test(name));
  const hasFramework = declared.some((name) => BROWSER_PACKAGE.test(name));
  return !exports && Number(hasPage) + Number(isBundled) + Number(hasFramework) >= 2;
}

function kindOf(folder: Folder, browser: boolean): Kind {
  const { dependencies = {}, bin, scripts } = manifestOf(folder);
  const { container } = folder;
  const hasRoutes = folder.files.some((file) => /(^|\/)(pages|server)\/api\/|(^|\/)app\/.*\broute\.[jt]s$/.test(file));
  const server = Object.keys(dependencies).find((name) => SERVER_PACKAGE.test(name) && (hasRoutes || !BROWSER_PACKAGE.test(name)));
  if (bin && !container) return ['cli', 'package.json has a bin'];
  if (server) return ['api', `it depends on ${server}`];
  if (browser) return ['library', 'it is a browser app, not a back-end service'];
  const runs = container !== undefined || scripts?.start !== undefined;
  if (runs && Object.keys(dependencies).some((name) => QUEUE_PACKAGE.test(name))) return ['worker', 'it depends on a queue client'];
  const listener = folder.sourceWith(/\.[cm]?[jt]s$/, /\bcreateServer\([^]*\.listen\(/);
  if (listener || container) return ['api', listener ? `${listener} starts a server` : `it has ${container}`];
  return ['library', 'it starts no server and has no Dockerfile'];
}

const isPrettierConfig = (name: string): boolean => /^(\.prettierrc|prettier\.config\.)/.test(name);

function formatterOf(folder: Folder): Package['formatter'] {
  const extensions = [...EXTENSIONS, 'json', 'css'];
  for (const above of folder.upwards()) {
    const manifest = above.text('package.json');
    const biome = above.has('biome.json', 'biome.jsonc');
    if (biome && !/"formatter"\s*:\s*\{[^{}]*"enabled"\s*:\s*false/.test(above.text(biome)))
      return { command: ['biome', 'format', '--stdin-file-path={file}'], extensions };
    if (/"oxfmt"\s*:/.test(manifest)) return { command: ['oxfmt', '--stdin-filepath={file}'], extensions };
    if (/"prettier"\s*:\s*(\{|"[@a-z.])|[" ]prettier [-.\w\\']/.test(manifest) || fs.readdirSync(above.path).some(isPrettierConfig))
      return { command: ['prettier', '--stdin-filepath={file}'], extensions: [...extensions, 'scss', 'md'] };
  }
  return undefined;
}

function linterOf(folder: Folder): string[] | undefined {
  const command = ['npm', 'run', 'lint'];
  const scripts = scriptsOf(folder);
  const rewrites = (step: string[] | undefined): boolean =>
    /--(fix|write|apply)\b| -w\b/.test(step?.join(' ') ?? scripts.get('lint') ?? '');
  return scripts.has('lint') && !stepsOf(command, scripts).some(rewrites) ? command : undefined;
}
