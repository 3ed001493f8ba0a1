import { action } from '../../shared/command.js';
import { count } from '../../shared/markdown.js';

export const command = action({
  summary: 'Show or raise every version of a marketplace or plugin together',
  usage: '[major|minor|patch|prerelease|X.Y.Z] [--dir PATH] [--dry-run] [--allow-lower]',
  options: { dir: { type: 'string' }, 'dry-run': { type: 'boolean' }, 'allow-lower': { type: 'boolean' } },
  positionals: [0, 1],
  preApproved: ({ positionals, options }) => positionals.length === 0 || options['dry-run'] === true,
  async run({ options, positionals: [wanted], cwd }) {
    const { bump, currentVersions } = await import('./bump.js');
    const { dir = '.', 'dry-run': dryRun = false, 'allow-lower': allowLower = false } = options;
    if (wanted === undefined) {
      const versions = currentVersions(dir, cwd);
      return { text: versions.map(({ file, version }) => `${version} ${file}`).join('\n'), json: { versions } };
    }
    const changes = bump(wanted, { dir, cwd, dryRun, allowLower });
    const lines = new Set(changes.map(({ file, from, to }) => `${file}: ${from} → ${to}`));
    return {
      text: [...lines, `${dryRun ? 'Would change' : 'Changed'} ${count(changes.length, 'version')}.`].join('\n'),
      json: { changes, dry_run: dryRun },
    };
  },
});
