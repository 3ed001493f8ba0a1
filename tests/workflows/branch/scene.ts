import fs from 'node:fs';
import path from 'node:path';
import { inConversation } from '../../support/conversation.js';
import { commitAll, git, scratchDir, scratchRepo, writeFiles, type Files } from '../../support/project.js';

export const CHECKED = { '.ring/config.json': '{ "test_command": "node check.js" }', 'check.js': "console.log('3 passed');\n" };

/** `ring branch` as a model runs it inside a conversation. */
export function driver(root: string, env: NodeJS.ProcessEnv = {}) {
  const { call, ok, refused, userSays } = inConversation(root, 'branch', env);
  const branch = (...args: string[]) => call(args);
  return {
    branch,
    ok,
    refused,
    userSays,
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
