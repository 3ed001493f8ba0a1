import path from 'node:path';
import { action, type Group } from '../../shared/command.js';
import { InputError } from '../../shared/errors.js';
import { isOffline } from '../../shared/install.js';
import { count } from '../../shared/markdown.js';
import { projectRoot } from '../../shared/workspace.js';
import { bundledLibraries } from './bundled.js';
import type { Library } from './library-format.js';
import { isNewPlanFolder } from './plan-folder.js';

/** A library file may lie anywhere, so reading one needs the user's permission. */
const isBundled = (name = ''): boolean => /^[\w:-]+$/.test(name);

// The permission hook loads this file before each `ring sweep` call, so the engine is loaded only to run.
const progress = (): Promise<typeof import('./progress.js')> => import('./progress.js');

/** Imported on demand, since it needs packages that `next` and `report` do without. */
async function loadLibrary(name: string, cwd: string): Promise<Library> {
  return (await import('./library.js')).loadLibrary(name, cwd);
}

function checkAngles({ angles }: Library, given: string[] = []): void {
  const ids = angles.map(({ id }) => id);
  const wrong = given.find((id) => !ids.includes(id));
  if (wrong !== undefined) throw new InputError(`--angle takes ${ids.join(', ')}; not "${wrong}".`);
}

const list = action({
  summary: 'List the libraries and their angles',
  preApproved: true,
  async run({ cwd }) {
    const loaded = await Promise.all(bundledLibraries().map((name) => loadLibrary(name, cwd)));
    const libraries = loaded.map(({ name, angles }) => ({ name, angles: angles.map(({ id }) => id) }));
    return { text: libraries.map(({ name, angles }) => `${name}: ${angles.join(', ')}`).join('\n'), json: { libraries } };
  },
});

const version = action({
  summary: "Show the library's pinned versions, their drift and the changelog since",
  usage: 'LIBRARY [--offline]',
  options: { offline: { type: 'boolean' } },
  positionals: [1, 1],
  preApproved: ({ options, positionals }) => options.offline === true && isBundled(positionals[0]),
  async run({ positionals: [name = ''], options, cwd }) {
    const library = await loadLibrary(name, cwd);
    const { modules } = (await import('./sweep.js')).targetOf(projectRoot(cwd), cwd);
    const { surveyText, surveyVersions } = await import('./versions/survey.js');
    const survey = await surveyVersions(library, modules, options.offline === true || isOffline());
    const urgent = survey.changes?.filter(({ kind }) => kind === 'breaking' || kind === 'security').slice(0, 20) ?? [];
    return {
      text: [surveyText(survey), ...survey.notes, ...urgent.map((change) => `${change.version} ${change.kind}: ${change.text}`)].join('\n'),
      json: survey,
    };
  },
});

const scan = action({
  summary: "Count each angle's candidates, or list one angle's, with no explorer",
  usage: 'LIBRARY [PATH…] [--angle ID]',
  options: { angle: { type: 'string' } },
  positionals: [1, Infinity],
  preApproved: ({ positionals }) => isBundled(positionals[0]),
  async run({ positionals: [name = '', ...paths], options, cwd }) {
    const library = await loadLibrary(name, cwd);
    const angles = library.angles.filter(({ id }) => id === (options.angle ?? id));
    if (options.angle !== undefined) checkAngles(library, [options.angle]);
    const { describeScan, scanTarget, targetOf } = await import('./sweep.js');
    const found = await scanTarget(targetOf(projectRoot(cwd), cwd, paths), { ...library, angles });
    const lines = Object.entries(found.candidates).flatMap(([id, candidates]) => [
      `${id}: ${count(candidates.length, 'candidate')}`,
      ...(options.angle ? candidates.map(({ file, line, text, note }) => `${file}:${line}  ${text}${note ? `  [${note}]` : ''}`) : []),
    ]);
    return { text: [...lines, describeScan(found)].join('\n'), json: found };
  },
});

const start = action({
  summary: 'Start a sweep, or resume it where nothing has changed, and hand out its first briefs',
  usage: 'LIBRARY [PATH…] [--angle ID]... [--offline] [--fresh]',
  options: { angle: { type: 'string', multiple: true }, offline: { type: 'boolean' }, fresh: { type: 'boolean' } },
  positionals: [1, Infinity],
  preApproved: ({ options, positionals }) => options.offline === true && isBundled(positionals[0]),
  async run({ positionals: [name = '', ...paths], options, cwd }) {
    const root = projectRoot(cwd);
    const library = await loadLibrary(name, cwd);
    checkAngles(library, options.angle);
    const { describeScan, startSweep, targetOf } = await import('./sweep.js');
    const { surveyText } = await import('./versions/survey.js');
    const offline = options.offline === true || isOffline();
    const choices = { offline, fresh: options.fresh, only: options.angle };
    const { run, resumed, survey, scan: found } = await startSweep(targetOf(root, cwd, paths), library, choices);
    const step = await (await progress()).nextStep(root, run.id);
    const text = [`${resumed ? 'Resumed' : 'Started'} ${run.id}. ${describeScan(found)}`, surveyText(survey), step.text].join('\n');
    return { ...step, text, json: Object.assign({ resumed, versions: survey }, step.json) };
  },
});

const next = action({
  summary: 'Collect the answers, and hand out more briefs or write the report and the task file',
  usage: '[RUN]',
  positionals: [0, 1],
  preApproved: true,
  async run({ positionals: [id], cwd }) {
    const { findSweep, nextStep } = await progress();
    const root = projectRoot(cwd);
    return nextStep(root, findSweep(root, id).id);
  },
});

const report = action({
  summary: 'Write the report and the task file now, complete or not',
  usage: '[RUN] [--out DIR]',
  options: { out: { type: 'string' } },
  positionals: [0, 1],
  preApproved: ({ options: { out }, cwd }) => out === undefined || isNewPlanFolder(cwd, out),
  async run({ positionals: [id], options: { out }, cwd }) {
    const { findSweep, reportNow } = await progress();
    const root = projectRoot(cwd);
    return reportNow(root, findSweep(root, id).id, out === undefined ? undefined : path.resolve(cwd, out));
  },
});

const symbols = action({
  summary: "For maintainers: report what the skills and angles name that a library's checkout lacks",
  usage: 'CHECKOUT [LIBRARY…] [--skills DIR]',
  options: { skills: { type: 'string' } },
  positionals: [1, Infinity],
  async run({ positionals: [checkout = '', ...names], options: { skills = 'dev-team/skills' }, cwd }) {
    const { checkSymbols } = await import('./symbols/check.js');
    const result = await checkSymbols({ cwd, checkout, names, skills });
    const lines = result.problems.map(({ file, line, message }) => `${file}:${line}: ${message}`);
    const total = `${result.module} at ${result.version}: ${count(result.checked, 'mention')} checked, ${count(lines.length, 'problem')}.`;
    return { text: [...lines, total].join('\n'), json: result, exitCode: lines.length > 0 ? 1 : 0 };
  },
});

export const command: Group = {
  summary: 'Find hand-made Go code that a library should replace',
  subcommands: { start, next, report, scan, version, list, symbols },
};
