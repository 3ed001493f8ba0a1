import type { TestPlan } from '../../test-plan-format.js';
import { kindByManifest, type Ecosystem, type Folder } from '../ecosystem.js';
import { phpunit } from './phpunit.js';

const SETTINGS = ['phpunit.xml', 'phpunit.xml.dist', 'phpunit.dist.xml'];
const OWN_COPY = 'vendor/bin/phpunit';

export const php: Ecosystem = {
  name: 'php',
  extensions: ['php'],
  manifest: /^(composer\.json|phpunit(\.dist)?\.xml(\.dist)?)$/,
  runners: { phpunit },
  isPackage: ({ files }) => files.some((file) => /\.php$|^phpunit/.test(file)),
  describe(folder) {
    const manifest = folder.text('composer.json');
    const servers = /laravel\/framework|symfony\/framework-bundle|slim\/slim/;
    const required = /"require"\s*:\s*\{[^}]*/.exec(manifest)?.[0] ?? '';
    return {
      name: /"name"\s*:\s*"([^"]+)"/.exec(manifest)?.[1],
      language: 'php',
      needs: manifest.match(/[\w.-]+\/[\w.-]+/g) ?? [],
      tests: planOf(folder),
      kind: () => kindByManifest(folder, required, servers, /"bin"\s*:/.test(manifest) && 'composer.json has a bin'),
    };
  },
  lacks: (folder) =>
    folder.has('composer.json') && !folder.has('vendor/autoload.php')
      ? { problem: 'Its packages are not installed.', cure: 'composer install' }
      : undefined,
  propose: () => ({
    plan: { runner: 'phpunit', command: [OWN_COPY], setup: [] },
    steps: 'Run `composer require --dev phpunit/phpunit`, and add a phpunit.xml.dist whose suite is tests/.',
  }),
  checks(folder) {
    const argv = planOf(folder)?.command;
    return argv ? [{ kind: 'test', argv, source: folder.has(...SETTINGS) ?? 'composer.json' }] : [];
  },
};

function planOf(folder: Folder): TestPlan | undefined {
  const manifest = folder.text('composer.json');
  const tests = folder.has(...SETTINGS) ? [] : folder.files.find((file) => /^tests?\/.*Test\.php$/.test(file))?.split('/', 1);
  const own = /pestphp\/pest"/.test(manifest)
    ? 'vendor/bin/pest'
    : (folder.has(OWN_COPY) ?? (/phpunit\/phpunit"/.test(manifest) && OWN_COPY));
  return tests && { runner: own === 'vendor/bin/pest' ? 'command' : 'phpunit', command: [own || 'phpunit', ...tests], setup: [] };
}
