import { findProgram } from '../../../shared/process.js';
import { runProjectCommand } from '../../project-command.js';
import type { TestPlan } from '../../test-plan-format.js';
import { kindByManifest, type Ecosystem, type Folder } from '../ecosystem.js';
import { rakeTest } from './rake-test.js';
import { rspec } from './rspec.js';

export const ruby: Ecosystem = {
  name: 'ruby',
  extensions: ['rb'],
  manifest: /^(Gemfile|\.rspec|.*\.gemspec)$/,
  runners: { rspec, rake: rakeTest },
  // A Gemfile may be there only for a tool, such as the one that builds the site.
  isPackage: ({ files }) => files.some((file) => /^(lib|app|spec|test)\/.*\.rb$/.test(file)),
  describe(folder) {
    const isGem = folder.files.some((file) => file.endsWith('.gemspec'));
    const program = folder.files.some((file) => file.startsWith('exe/')) && 'it has a program in exe/';
    return {
      language: 'ruby',
      tests: planOf(folder),
      kind: () => kindByManifest(folder, isGem ? '' : folder.text('Gemfile'), /\b(rails|sinatra|hanami|grape|roda)\b/, program),
    };
  },
  install: () => 'bundle install',
  notInstalled: /cannot load such file/,
  async lacks(folder, { command }, mayRun) {
    if (!mayRun || command[0] !== 'bundle' || (await runProjectCommand(folder.path, ['bundle', 'check', '--dry-run'], 60)).exitCode === 0)
      return undefined;
    return { problem: 'Its gems are not installed.', cure: 'bundle install' };
  },
  propose: (folder) => ({
    plan: { runner: 'rspec', command: [...bundled(folder), 'rspec'], setup: [] },
    steps: 'Run `bundle add rspec --group test` and `bundle exec rspec --init`.',
  }),
  checks(folder) {
    const argv = planOf(folder)?.command;
    return argv ? [{ kind: 'test', argv, source: folder.has('.rspec', 'Rakefile') ?? 'Gemfile' }] : [];
  },
};

const bundled = (folder: Folder): string[] => (folder.has('Gemfile') && findProgram('bundle') ? ['bundle', 'exec'] : []);

function planOf(folder: Folder): TestPlan | undefined {
  const rakefile = folder.text('Rakefile');
  // Minitest has specs too.
  const hasSpecs = folder.files.some((file) => file.endsWith('_spec.rb')) && (!/TestTask/.test(rakefile) || /rspec/i.test(rakefile));
  if (folder.has('.rspec') || hasSpecs) return { runner: 'rspec', command: [...bundled(folder), 'rspec'], setup: [] };
  const tests = folder.files.filter((file) => /^(test|spec)\/.*\.rb$/.test(file));
  if (!folder.has('Rakefile') || tests.length === 0) return undefined;
  const isKnown = tests.some((file) => /minitest|test[/-]unit|Test::Unit|rails\/test_help/i.test(folder.text(file)));
  return { runner: isKnown ? 'rake' : 'command', command: [...bundled(folder), 'rake', 'test'], setup: [] };
}
