// Finds the service's Dockerfile, compose file and example settings, and checks them without an engine.
import fs from 'node:fs';
import path from 'node:path';
import { oneLine } from '../../../../shared/markdown.js';
import type { UnitContext } from '../../context.js';
import { readCompose, type Build, type Compose } from './compose.js';
import { likelyContext, readDockerfile, sourceMatcher, type Dockerfile } from './dockerfile.js';
import { missingVariables, parseEnvExample } from './env-example.js';
import { containerFilesIn } from './find-files.js';
import { inFile, newProblems, type ProjectView } from './project-view.js';

export interface Containers {
  example?: string;
  values: Map<string, string>;
  compose?: Compose;
  image?: Build & Dockerfile;
  /** The files that were found. */
  files: string[];
  problems: string[];
}

export async function checkContainers(context: UnitContext, views: Record<'before' | 'after', ProjectView>): Promise<Containers> {
  const found = await readContainers(context, views.after);
  const { example, compose, image, values, files } = found;
  const copying = image ? copyProblems(context, views, image) : [];
  if (context.cycle.kind === 'quick') {
    const broken =
      found.problems.length > 0 ? await newProblems(views, async (view) => (await readContainers(context, view)).problems) : [];
    return { ...found, problems: [...broken, ...copying, ...(example ? await missingVariables(context, example, values) : [])] };
  }
  const noExample = fs.existsSync(path.join(context.root, '.env.example'))
    ? '.env.example is ignored by git, so it would not be committed. Add !.env.example to .gitignore.'
    : 'There is no .env.example.';
  const { dockerfiles, composeFiles } = containerFilesIn(files);
  const isInline = Object.values(compose?.services ?? {}).some(({ build }) => Object(build).dockerfile_inline);
  const problems = [
    !image && dockerfiles.length === 0 && !isInline && 'There is no Dockerfile.',
    composeFiles.length === 0 && 'There is no compose file (compose.yaml or docker-compose.yml).',
    !example && noExample,
    ...found.problems,
    ...copying,
    ...(await missingVariables(context, example ?? '.env.example', values)),
  ];
  return { ...found, problems: problems.filter((problem) => problem !== false) };
}

async function readContainers(context: UnitContext, view: ProjectView): Promise<Containers> {
  const { dockerfiles, composeFiles, examples } = containerFilesIn(view.files);
  const nearest = (files: string[]): string | undefined => nearestTo(context, files, (file) => path.posix.dirname(file));
  const found: Containers = { example: nearest(examples), values: new Map(), files: [], problems: [] };
  const read = async (file: string | undefined, parse: Parameters<typeof inFile>[2]): Promise<void> => {
    if (file === undefined) return;
    found.files.unshift(file);
    found.problems.unshift(...(await inFile(view, file, parse)));
  };
  await read(found.example, (file, text) => {
    const { values, problems } = parseEnvExample(file, text);
    found.values = values;
    return problems;
  });
  await read(nearest(composeFiles), async (file, text) => (found.compose = await readCompose(view, file, text, found.values)).problems);
  const build = nearestTo(context, found.compose?.builds ?? [], ({ context: folder }) => folder);
  // A compose file may build only a helper, such as a proxy, and leave the service to a Dockerfile of its own.
  const holdsChange = build && closeness(context, build.context) > 0;
  await read(holdsChange ? build.dockerfile : (nearest(dockerfiles) ?? build?.dockerfile), async (dockerfile, text) => {
    const parsed = await readDockerfile(dockerfile, text);
    const known = build?.dockerfile === dockerfile ? build : found.compose?.builds.find((other) => other.dockerfile === dockerfile);
    found.image = { ...parsed, ...(known ?? { dockerfile, context: likelyContext(dockerfile, parsed, view.files), options: {} }) };
    return parsed.problems;
  });
  return found;
}

/** In a repository with several services, the one that holds the change; otherwise the one nearest the top. */
function nearestTo<T>(context: UnitContext, items: T[], folderOf: (item: T) => string): T | undefined {
  return items.toSorted((a, b) => closeness(context, folderOf(b)) - closeness(context, folderOf(a)))[0];
}

function closeness(context: UnitContext, folder: string): number {
  const depth = folder === '.' ? 1 : folder.split('/').length + 1;
  return folder === '.' || context.changedSources().some(({ path: file }) => file.startsWith(`${folder}/`)) ? depth : -depth;
}

/** What a build would show only where an engine runs: a copied file that is gone, or a new one that the image needs and lacks. */
function copyProblems(
  context: UnitContext,
  { before, after }: Record<'before' | 'after', ProjectView>,
  image: Build & Dockerfile,
): string[] {
  const sources = image.sources.map((source) => ({ ...source, covers: sourceMatcher(image.context, source.name) }));
  const gone = sources.filter(({ name, covers }) => covers && !/[*?]/.test(name) && before.files.some(covers) && !after.files.some(covers));
  const isCopied = (file: string): boolean => sources.some(({ covers }) => covers?.(file) ?? true);
  const changed = context.changedSources();
  const isUsed = (file: string): boolean => {
    const { dir, name, ext } = path.posix.parse(file);
    const imported = ext === '.go' || /^(index|__init__)$/.test(name) ? path.posix.basename(dir) : name;
    const mention = new RegExp(String.raw`(/|\b(import|from) [\w.]*)${imported.replace(/\W/g, '\\$&')}(\.\w+)?(["']|\s+import\b|$)`, 'm');
    return changed.some(
      ({ path: user }) => isCopied(user) && ((ext === '.go' && path.posix.parse(user).dir === dir) || mention.test(after.read(user))),
    );
  };
  const left = changed.filter(({ path: file, status }) => status !== 'modified' && !isCopied(file) && isUsed(file));
  return [
    ...gone.map(({ name, line }) => `${image.dockerfile}:${line}: ${oneLine(name, 80)} is copied, but no longer exists.`),
    ...left.slice(0, 5).map(({ path: file }) => `${image.dockerfile} does not copy ${file}, which the copied code now uses.`),
  ];
}
