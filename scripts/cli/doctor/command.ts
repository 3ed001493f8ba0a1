import { action } from '../../shared/command.js';
import { diagnose } from './diagnose.js';
import { installPackages } from './packages.js';

export const command = action({
  summary: "Check that Ring can work here. --install installs the plugin's packages",
  usage: '[--install]',
  options: { install: { type: 'boolean' } },
  preApproved: ({ options }) => !options.install,
  async run({ options, cwd }) {
    if (options.install) await installPackages();
    const checks = diagnose(cwd);
    const ok = checks.every(({ status }) => status !== 'fail');
    return {
      text: checks.map(({ name, status, detail }) => `${status.padEnd(4)} ${name}: ${detail}`).join('\n'),
      json: { ok, checks },
      exitCode: ok ? 0 : 1,
    };
  },
});
