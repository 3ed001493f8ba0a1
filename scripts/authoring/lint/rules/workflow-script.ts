import { createRequire } from 'node:module';
import { messageOf } from '../../../shared/errors.js';
import { offsetOf, type Source } from '../model/source.js';
import { metaOf, workflowFiles } from '../model/workflows.js';
import type { Problem, Rule } from '../rule.js';

const script = (meta: string): Rule['bad'] => ({
  'workflows/audit.js': `export const meta = { ${meta} };\nreturn await agent('Audit the routes.');\n`,
});

export const rule: Rule = {
  id: 'workflow-script',
  severity: 'error',
  description:
    'A workflow that the client skips or cannot run. It must be a `.js` file whose first statement is `export const meta`, a plain ' +
    'literal with a `name` and a `description`, and the rest must parse. The script is never run.',
  bad: script("name: 'audit'"),
  good: script("name: 'audit', description: 'Audits the routes.'"),
  *check(workspace) {
    for (const file of workspace.plugins.flatMap((plugin) => workflowFiles(plugin, workspace)).filter(workspace.inScope)) {
      const source = workspace.sourceAt(file);
      // A folder of this name may hold other code.
      if (metaOf(source).at < 0 && !/^(?!\s*(import|export|module\.)).*\bawait (agent|parallel|pipeline)\(|^return\b/m.test(source.text))
        continue;
      const skipped = whySkipped(source);
      if (skipped) yield { ...skipped, file, message: `The client skips this workflow: ${skipped.message}.` };
      else yield* syntaxError(source);
    }
  },
};

function whySkipped(source: Source): Omit<Problem, 'file'> | undefined {
  const { at, isFirst, computedAt, texts } = metaOf(source);
  if (!source.file.endsWith('.js')) return { message: 'only .js files are read', fix: 'Rename it.' };
  if (at < 0) return { message: 'it has no meta', fix: 'Start it with `export const meta = { name, description }`.' };
  if (!isFirst) return { at, message: 'meta is not the first statement', fix: 'Move it to the top.' };
  if (computedAt !== undefined) return { at: computedAt, message: 'meta is not a plain literal', fix: 'Write the value out.' };
  const missing = ['name', 'description'].find((key) => !texts.get(key));
  return missing === undefined ? undefined : { at, message: `meta has no ${missing}`, fix: 'Add it.' };
}

function* syntaxError(source: Source): Iterable<Problem> {
  const { Script } = createRequire(import.meta.url)('node:vm') as typeof import('node:vm');
  const { at } = metaOf(source);
  const body = (source.text.slice(0, at) + source.text.slice(at + 'export'.length)).replace(/^#!/, '//');
  try {
    // Making a script only parses it.
    new Script(`async () => {${body}\n}`, { filename: 'workflow' });
  } catch (error) {
    const line = Number(/^workflow:(\d+)/.exec(error instanceof Error ? (error.stack ?? '') : '')?.[1] ?? 1);
    yield {
      file: source.file,
      at: offsetOf(source, line, 1),
      message: `This workflow cannot run: ${messageOf(error)}.`,
      fix: 'Write plain JavaScript, with no imports.',
    };
  }
}
