import path from 'node:path';
import { type ServiceType } from '../project/config.js';
import { isGenerated, isVendored, languageOf } from '../project/file-kinds.js';
import { listProjectFiles, runGit } from '../git/git.js';
import { isFolder } from '../shared/is-folder.js';
import { BROWSER_PACKAGE, SERVER_PACKAGE } from '../project/ecosystems/node/index.js';
import { libraryReader } from '../project/libraries.js';
import { readProject } from '../project/model.js';
import { isInside, relativePath } from '../shared/workspace.js';
import type { Fact } from './facts.js';

const DEPENDENCY_FACTS: [Fact, RegExp][] = [
  ['lib-commons', /^github\.com\/lerianstudio\/lib-commons(\/v\d+)?$/],
  ['lib-observability', /^github\.com\/lerianstudio\/lib-observability(\/v\d+)?$/],
  ['lib-streaming', /^github\.com\/lerianstudio\/lib-streaming(\/v\d+)?$/],
  ['sql', /\/(pgx|pq|sqlx|gorm|squirrel|mysql|go-sqlite3|sqlite|bun|ent)(\/v\d+)?$|^(pg|postgres|mysql2?|knex|kysely|typeorm|sequelize)$/],
  ['sql', /^(better-sqlite3|drizzle-orm|@prisma\/client)$/],
  ['mongo', /mongo-driver|^(mongodb|mongoose)$/],
  ['redis', /redis|redigo|valkey/],
  ['queue', /amqp|rabbitmq|kafka|sarama|franz-go|nats|sqs|pubsub|bullmq|lib-streaming/],
];
const BROWSER_FILE = /\.(tsx|jsx|vue|svelte)$/i;
const INFRA_FILE = /(^|\/)((docker|container)file[^/]*|(docker-)?compose[^/]*\.ya?ml|\.env\.example|\.gitlab-ci\.yml)$|\.(tf|dockerfile)$/i;
const FILE_FACTS: [Fact, RegExp][] = [
  ['sql', /\.sql$/],
  ['make', /(^|\/)(GNUmakefile|[Mm]akefile)$|\.mk$/],
  ['helm', /(^|\/)Chart\.yaml$|(^|\/)(helm|charts?)\/.*\.(ya?ml|tpl)$/],
  ['terraform', /\.(tf|tofu|tfvars)$/],
];
const INFRA_FOLDER = /(^|\/)(\.github\/workflows|k8s|kubernetes|helm|charts|deploy)\/.*\.(ya?ml|tpl)$/i;

/** What is true of these files (none given: of the whole project). Dependencies come from each file's nearest manifest. */
export function detectFacts(root: string, files: string[], serviceType?: ServiceType): Set<Fact> {
  const subjects = (files.length > 0 ? files : ['.']).flatMap((file) => filesAt(root, relativePath(root, file)));
  const dependenciesNear = libraryReader(root);
  const facts = new Set<Fact>();
  const dependencies = new Set<string[]>();
  for (const file of subjects) {
    const language = languageOf(file);
    if (INFRA_FILE.test(file) || INFRA_FOLDER.test(file)) facts.add('infra');
    for (const [fact, name] of FILE_FACTS) if (name.test(file)) facts.add(fact);
    if (language === 'go' || path.basename(file) === 'go.mod') {
      facts.add('go');
      dependencies.add(dependenciesNear(file, 'go'));
    } else if (language === 'typescript' || language === 'javascript' || BROWSER_FILE.test(file)) {
      const packages = dependenciesNear(file, 'node');
      const inBrowser = BROWSER_FILE.test(file) || packages.some((name) => BROWSER_PACKAGE.test(name));
      facts.add('typescript').add(inBrowser ? 'frontend' : 'node');
      if (!BROWSER_FILE.test(file) && packages.some((name) => SERVER_PACKAGE.test(name))) facts.add('node');
      dependencies.add(packages);
    } else if (language) facts.add('other-language');
  }
  // A change with no source file yet still builds on what the project has.
  if (dependencies.size === 0) dependencies.add(dependenciesNear('.', 'go')).add(dependenciesNear('.', 'node'));

  const names = [...dependencies].flat();
  for (const [fact, pattern] of DEPENDENCY_FACTS) if (names.some((name) => pattern.test(name))) facts.add(fact);
  if (mentionsTenants(root)) facts.add('multi-tenant');
  return facts.add(serviceType ?? readProject(root).serviceType);
}

/** A folder stands for its own code: a fixture or a build script does not make a Go service polyglot. */
function filesAt(root: string, target: string): string[] {
  const dir = path.resolve(root, target);
  if (!isInside(root, dir) || !isFolder(dir)) return [target];
  return listProjectFiles(dir)
    .filter((file) => !isVendored(file) && !isGenerated(file) && !/(^|\/)(testdata|fixtures)\/|\.sh$/.test(file))
    .map((file) => path.posix.join(target, file));
}

function mentionsTenants(root: string): boolean {
  const sources = ['go', 'ts', 'js', 'py', 'java', 'kt', 'rb', 'cs', 'rs', 'php', 'sql'].map((extension) => `*.${extension}`);
  const foreign = ['vendor', 'node_modules', 'third_party', 'test', 'tests', 'examples'].map((folder) => `:(glob,exclude)**/${folder}/**`);
  return runGit(root, [
    'grep',
    '-qIiE',
    '--untracked',
    '-e',
    'tenant_?id|multi_tenant|tenant-manager',
    '--',
    ...sources,
    ...foreign,
    ':!*[._]test.*',
  ]).ok;
}
