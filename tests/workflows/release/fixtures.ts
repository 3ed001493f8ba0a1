import fs from 'node:fs';
import path from 'node:path';
import { collectFacts } from '../../../scripts/workflows/release/facts.js';
import { resolveRange } from '../../../scripts/workflows/release/range.js';
import { withRepository } from '../../../scripts/workflows/release/repository.js';
import { commitAll, git, scratchRepo, writeFiles, type Files } from '../../support/project.js';

export function factsOf(dir: string, base: string, target: string) {
  return withRepository(dir, false, async (repository) => (await collectFacts(resolveRange(repository, base, target))).facts);
}

/** The facts of one commit that turns `before` into `after`. Null removes a file. */
export function factsOfChange(before: Files, after: Record<string, string | null>) {
  const dir = scratchRepo(before);
  for (const [file, text] of Object.entries(after)) {
    if (text === null) fs.rmSync(path.join(dir, file));
    else writeFiles(dir, { [file]: text });
  }
  commitAll(dir);
  return factsOf(dir, 'HEAD~', 'HEAD');
}

const server = (variable: string, route: string) =>
  `const port = process.env.PORT;\nconst url = process.env.${variable};\napp.get('${route}', list);\n${'\n'.repeat(20)}log.warn(\`queue \${name} is full\`);\nconst MAX_ROWS = 9;\n`;

/** A service with the annotated tags v1.0.0 and v1.1.0. */
export function releasedService() {
  const dir = scratchRepo({ 'src/server.js': server('OLD_URL', '/orders'), 'src/util.js': 'export {};\n', Dockerfile: 'FROM node:20\n' });
  git(dir, 'tag', '-a', 'v1.0.0', '-m', 'First');
  writeFiles(dir, { 'src/server.js': server('QUEUE_URL', '/v2/orders'), Dockerfile: 'FROM node:22\n' });
  const breaking = commitAll(dir, 'feat(api)!: move orders | <b>now</b>, see docs/gone.md');
  writeFiles(dir, {
    'migrations/002_drop_notes.up.sql': 'ALTER TABLE orders DROP COLUMN notes;\n',
    'migrations/002_drop_notes.down.sql': 'ALTER TABLE orders ADD notes text;\n',
  });
  commitAll(dir, 'fix: drop notes');
  git(dir, 'tag', '-a', 'v1.1.0', '-m', 'Second');
  return { dir, breaking };
}

/** Every path under `dir` with its bytes and modification time. */
export function fingerprint(dir: string) {
  return fs
    .readdirSync(dir, { recursive: true, encoding: 'utf8' })
    .sort()
    .map((name) => {
      const stats = fs.statSync(path.join(dir, name));
      return [name, stats.mtimeMs, stats.isFile() && fs.readFileSync(path.join(dir, name), 'base64')];
    });
}

/** A draft completed from the skill's own template, so that the template and the check cannot drift apart. */
export function completed(draft: string, template: string, breaking: string) {
  const body = /```markdown\n([^]*)\n```/
    .exec(template)[1]
    .replace(/\{\{(path:line|caminho:linha)\}\}/g, 'src/server.js:2-3')
    .replace(/\{\{(the text in the code|o texto que está no código)\}\}/, 'queue <name> is full')
    .replace(/\{\{(?:✅ )?S\w+, (?:⚠️ )?(Condi\w+) .*?\}\}/g, '$1')
    .replace(/\{\{(A concrete change|Uma mudança concreta)\}\}/, `002_drop_notes and ${breaking.slice(0, 7)} bring \`GET /v2/orders\``)
    .replace(/\{\{.*?\}\}/g, 'Text');
  return draft.replace(/\{\{.*\}\}/, () => body);
}
