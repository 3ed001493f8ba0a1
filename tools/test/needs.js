// What the tests need beyond Node, git and `npm ci`. A test file names its own in a comment: `// Needs: go, redis.`
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isInstalled } from '../npm.js';

export const root = path.join(import.meta.dirname, '..', '..');

const runs =
  (program, ...args) =>
  () =>
    spawnSync(program, args, { stdio: 'ignore' }).status === 0;
const exist =
  (...files) =>
  () =>
    files.every((file) => fs.existsSync(file));
const debianPython = (modules) => runs('/usr/bin/python3', '-c', `import ${modules}`);
const npmFolder = (name, folder = `tests/tools/${name}`) => {
  return { folder, isThere: () => isInstalled(path.join(root, folder)) };
};

/** Each has Debian's packages or a folder with a lockfile to install it from. */
export const NEEDS = {
  go: { debian: ['golang-go'], isThere: runs('go', 'version') },
  'go-libraries': {
    debian: ['golang-uber-goleak-dev', 'golang-golang-x-sync-dev', 'golang-github-gomodule-redigo-dev'],
    isThere: exist(
      ...['go.uber.org/goleak', 'golang.org/x/sync', 'github.com/gomodule/redigo'].map((dir) => `/usr/share/gocode/src/${dir}`),
    ),
  },
  gcc: { debian: ['gcc', 'libc6-dev'], isThere: runs('gcc', '--version') },
  staticcheck: { debian: ['go-staticcheck'], isThere: () => ['staticcheck', 'go-staticcheck'].some((name) => runs(name, '-version')()) },
  pytest: { debian: ['python3-pytest', 'python3-pytest-cov', 'python3-venv'], isThere: debianPython('pytest, pytest_cov, ensurepip') },
  make: { debian: ['make'], isThere: runs('make', '--version') },
  redis: { debian: ['redis-server'], isThere: runs('redis-server', '--version') },
  gh: { debian: ['gh'], isThere: runs('gh', '--version') },
  chromium: { debian: ['chromium'], isThere: runs('chromium', '--version') },
  'browser-tools': npmFolder('browser', 'default/browser'),
  playwright: npmFolder('playwright'),
  'pre-commit': { debian: ['pre-commit'], isThere: runs('pre-commit', '--version') },
  ps: { debian: ['procps'], isThere: runs('ps', '-p', String(process.pid)) },
  strace: { debian: ['strace'], isThere: runs('strace', '-o', '/dev/null', 'true') },
  'node-runners': npmFolder('runners'),
  django: { debian: ['python3-django', 'python3-coverage'], isThere: debianPython('django, coverage') },
  poetry: { debian: ['python3-poetry'], isThere: runs('poetry', '--version') },
  cargo: { debian: ['cargo', 'llvm'], isThere: runs('cargo', '--version') },
  maven: {
    debian: [
      'maven',
      'default-jdk-headless',
      'junit4',
      'libmaven-compiler-plugin-java',
      'libmaven-resources-plugin-java',
      'libsurefire-java',
    ],
    isThere: exist('/usr/bin/mvn', '/usr/share/maven-repo/org/apache/maven/plugins/maven-surefire-plugin', '/usr/share/java/junit4.jar'),
  },
  gradle: {
    debian: ['gradle', 'default-jdk-headless', 'junit4', 'libjacoco-java'],
    isThere: exist('/usr/bin/gradle', '/usr/share/java/org.jacoco.ant.jar', '/usr/share/java/junit4.jar'),
  },
  rspec: { debian: ['ruby-rspec'], isThere: runs('rspec', '--version') },
  rake: {
    debian: ['rake', 'ruby-minitest', 'ruby-test-unit'],
    isThere: runs('ruby', '-rrake', '-rminitest', '-rtest/unit/version', '-e', ''),
  },
  phpunit: { debian: ['phpunit', 'php-pcov'], isThere: runs('php', '--ri', 'pcov') },
  'git-lfs': { debian: ['git-lfs'], isThere: runs('git', 'lfs', 'version') },
  node24: npmFolder('node24'),
  clients: npmFolder('clients'),
};

export function needsOf(file) {
  const names = /^\/\/ Needs: (.*?)\.?$/m.exec(fs.readFileSync(path.join(root, file), 'utf8'))?.[1].split(', ') ?? [];
  const unknown = names.find((name) => !Object.hasOwn(NEEDS, name));
  if (unknown) throw new Error(`${file} needs "${unknown}", which tools/test/needs.js does not list.`);
  return names;
}

export function howToGet(name) {
  const { debian, folder } = NEEDS[name];
  return debian ? `on Debian, apt-get install ${debian.join(' ')}` : `npm install --no-save --prefix ${folder}`;
}
