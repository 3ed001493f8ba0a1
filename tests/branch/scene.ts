import fs from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';
import { noteUserMessage } from '../../scripts/shared/user-consent.js';
import { commitAll, git, ring, scratchDir, scratchRepo, writeFiles, type Files } from '../support/project.js';

export const CHECKED = { '.ring/config.json': '{ "test_command": "node check.js" }', 'check.js': "console.log('3 passed');\n" };

/** `ring branch` as a model runs it inside a conversation. */
export function driver(root: string, env: NodeJS.ProcessEnv = {}) {
  const branch = (...args: string[]) => ring(root, ['branch', ...args], { env: { CLAUDECODE: '1', CLAUDE_CODE_SESSION_ID: 's', ...env } });
  const userSays = (text: string) => noteUserMessage(root, 's', text);
  const ok = async (...args: string[]) => {
    const run = await branch(...args);
    expect(run.code, run.output).toBe(0);
    return run;
  };
  return {
    branch,
    ok,
    userSays,
    async refused(...args: string[]) {
      const run = await branch(...args);
      expect(run.code, run.output).toBe(1);
      return run.output;
    },
    /** Shows a step, has the user agree, and confirms it. */
    async agreed(step: string, ...args: string[]) {
      await ok(step, ...args);
      userSays(step);
      return branch(step, ...args, '--confirm');
    },
  };
}

/** A bare remote, the user's clone of it, and a colleague's. */
export function team(files: Files = CHECKED, base = 'main') {
  const colleague = scratchRepo(files);
  const [bare, root] = [scratchDir(), scratchDir()];
  git(colleague, 'branch', '-M', base);
  git(colleague, 'clone', '-q', '--bare', '.', bare);
  git(colleague, 'remote', 'add', 'origin', bare);
  git(colleague, 'clone', '-q', bare, root);
  return { root, bare, colleague, ...driver(root) };
}

export function commit(root: string, files: Files, message?: string) {
  writeFiles(root, files);
  return commitAll(root, message);
}

/** Returns the function that removes it. */
export function addHook(root: string, name: string, script: string) {
  const file = path.join(root, '.git', 'hooks', name);
  fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  return () => fs.rmSync(file);
}
