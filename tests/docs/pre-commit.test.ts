import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { offlineNpmEnv, publishCheckout } from '../support/claude.js';
import { expectDone } from '../support/cycle.js';
import { REPO_ROOT, commitAll, git, readFile, run, scratchDir, scratchRepo, writeFiles } from '../support/project.js';
import { example } from './example.js';

test("with the page's config, pre-commit stops a commit that breaks a link in a file that it leaves alone", async () => {
  const remote = publishCheckout();
  // pre-commit would install these only to delete them, which takes most of a minute.
  const manifest = { ...JSON.parse(readFile(remote, 'package.json')), devDependencies: {} };
  writeFiles(remote, { 'package.json': JSON.stringify(manifest), '.pre-commit-hooks.yaml': readFile(REPO_ROOT, '.pre-commit-hooks.yaml') });
  const config = example('linting', 'repos:').replace('REF', commitAll(remote)).replace('URL', pathToFileURL(remote).href);
  const root = scratchRepo({
    // Where Node is under the home folder, pre-commit would otherwise download one.
    '.pre-commit-config.yaml': `${config}default_language_version:\n  node: system\n`,
    '.claude/skills/a/SKILL.md': '---\nname: a\ndescription: Use for a.\n---\nSee [b](b.md).\n',
    '.claude/skills/a/b.md': '# B\n',
  });
  const options = { env: { ...offlineNpmEnv(), PRE_COMMIT_HOME: scratchDir() } };
  const commit = () => run(root, ['git', 'commit', '--allow-empty', '-m', 'Change'], options);
  expectDone(await run(root, ['pre-commit', 'install'], options));
  expect(expectDone(await commit()).output).toMatch(/ring lint\.+Passed/);

  git(root, 'rm', '-q', '.claude/skills/a/b.md');
  expect(await commit()).toMatchObject({ code: 1, output: expect.stringContaining('"b.md" does not exist') });
});
