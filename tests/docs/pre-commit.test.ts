// Needs: pre-commit.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { offlineNpmEnv, publishCheckout } from '../support/claude.js';
import { expectDone } from '../support/cycle.js';
import { REPO_ROOT, commitAll, git, run, scratchDir, scratchRepo } from '../support/project.js';
import { example } from './example.js';

test("with the page's config, pre-commit stops a commit that breaks a link in a file that it leaves alone", async () => {
  const remote = publishCheckout();
  for (const file of ['.pre-commit-hooks.yaml', 'tools/pre-commit.js']) fs.cpSync(path.join(REPO_ROOT, file), path.join(remote, file));
  const config = example('linting', 'repos:').replace('REF', commitAll(remote)).replace('URL', pathToFileURL(remote).href);
  const root = scratchRepo({
    '.pre-commit-config.yaml': config,
    '.claude/settings.json': '{"notes":1,"other":1}',
    '.gitignore': 'out/',
    '.claude/skills/a/SKILL.md': '---\nname: a\ndescription: Use for a.\n---\nSee [b](b.md).\n',
    '.claude/skills/a/b.md': '# B\n',
  });
  const home = scratchDir();
  const options = { env: { ...offlineNpmEnv(), PRE_COMMIT_HOME: home } };
  const commit = () => run(root, ['git', 'commit', '--allow-empty', '-m', 'Change'], options);
  expectDone(await run(root, ['pre-commit', 'install'], options));
  expect(expectDone(await commit()).output).toMatch(/ring lint\.+Passed/);
  const clone = path.join(
    home,
    fs.readdirSync(home).find((name) => name.startsWith('repo')),
  );
  const installed = fs.readdirSync(path.join(clone, 'default', 'node_modules'));
  expect(installed).toContain('js-yaml');
  expect(installed.filter((name) => /vscode|ajv|vitest|typescript|anthropic|fflate/.test(name))).toEqual([]);
  expect(fs.existsSync(path.join(clone, 'node_modules'))).toBe(false);

  git(root, 'rm', '-q', '.claude/skills/a/b.md');
  expect(await commit()).toMatchObject({ code: 1, output: expect.stringContaining('"b.md" does not exist') });
});
