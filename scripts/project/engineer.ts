import { InputError } from '../shared/errors.js';
import { isVendored, languageOf, type Language } from './file-kinds.js';
import type { TestPlan } from './test-plan-format.js';

const ENGINEERS = [
  'backend-engineer-golang',
  'backend-engineer-typescript',
  'frontend-engineer-typescript',
  'general-engineer',
  'devops-engineer',
];

/** The engineer for the language that most of these files are in. Undefined when none is source code. */
export function engineerFor(files: string[]): string | undefined {
  const sources = files.filter((file) => languageOf(file) && !isVendored(file) && !file.endsWith('.sh'));
  const share = (...languages: (Language | undefined)[]): number =>
    sources.filter((file) => languages.includes(languageOf(file))).length / sources.length;
  const components = sources.filter((file) => /\.(tsx|jsx|vue|svelte)$/.test(file)).length;
  if (sources.length === 0) return undefined;
  if (share('go') >= 0.5) return 'backend-engineer-golang';
  if (components / sources.length >= 0.3) return 'frontend-engineer-typescript';
  return share('typescript', 'javascript') >= 0.5 ? 'backend-engineer-typescript' : 'general-engineer';
}

/** For a task that names no files. The test runner decides where it can, since a new project has no source yet. */
export function defaultEngineer(files: string[], runner: TestPlan['runner'] | undefined): string {
  if (runner === 'go') return 'backend-engineer-golang';
  if (runner === 'pytest') return 'general-engineer';
  return engineerFor(files) ?? (runner === undefined || runner === 'junit' ? 'general-engineer' : 'backend-engineer-typescript');
}

export function namedEngineer(name: string, unit: string): string {
  const bare = name.replace(/^ring:/, '');
  if (!ENGINEERS.includes(bare)) throw new InputError(`${unit} names the agent "${name}". Choose from: ${ENGINEERS.join(', ')}.`);
  return bare;
}
