import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROLES } from '../../agents/briefs/model.js';
import { readConfig } from '../../project/config.js';
import { currentCaller, type Caller } from '../../shared/caller.js';
import { RingError } from '../../shared/errors.js';
import { pluginFolders } from '../../shared/install.js';
import { isFolder } from '../../shared/is-folder.js';
import { shortList } from '../../shared/markdown.js';
import { findProgram } from '../../shared/process.js';
import type { Check } from './project-checks.js';

/** From this version, a variable tells the model's shell from an editor's terminal. */
const OLDEST_CLAUDE_CODE = '2.1.172';

export function clientChecks(): Check[] {
  const caller = currentCaller();
  return caller && caller.client !== 'claude-code' ? [] : [claudeCodeCheck(caller)];
}

function claudeCodeCheck(caller: Caller | undefined): Check {
  const version = caller ? caller.version : installedVersion();
  const needs = `Ring needs Claude Code ${OLDEST_CLAUDE_CODE} or later`;
  if (!version) return { name: 'client', status: 'note', detail: `version unknown; ${needs}. \`claude --version\` shows yours.` };
  const isOld = version.localeCompare(OLDEST_CLAUDE_CODE, 'en', { numeric: true }) < 0;
  return {
    name: 'client',
    status: isOld ? 'fail' : 'ok',
    detail: `Claude Code ${version}${isOld ? `; ${needs}. Run \`claude update\`.` : ''}`,
  };
}

function installedVersion(): string | undefined {
  const program = findProgram('claude');
  return program && /^\d+\.\d+\.\d+/.exec(spawnSync(program, ['--version'], { encoding: 'utf8', timeout: 10_000 }).stdout ?? '')?.[0];
}

/** A misspelt name under `models` would be silently ignored. */
export function modelChecks(root: string): Check[] {
  const agents = agentFolders().flatMap((dir) => fs.readdirSync(dir).map((file) => path.basename(file, '.md')));
  const known = ['default', ...Object.keys(ROLES), ...agents];
  const unknown = configuredNames(root).filter((name) => !known.includes(name.replace(/^ring:/, '')));
  const detail = `${shortList(unknown)}: no installed agent or role. The roles are ${Object.keys(ROLES).join(', ')} and default.`;
  return unknown.length > 0 ? [{ name: 'models', status: 'note', detail }] : [];
}

/** An installed plugin has a folder for each version. */
function agentFolders(): string[] {
  const plugins = pluginFolders().filter(isFolder);
  const versions = plugins.slice(1).flatMap((dir) => fs.readdirSync(dir).map((version) => path.join(dir, version)));
  return [...plugins, ...versions.filter(isFolder)].map((dir) => path.join(dir, 'agents')).filter(isFolder);
}

function configuredNames(root: string): string[] {
  try {
    return Object.keys(readConfig(root).models ?? {});
  } catch (error) {
    if (error instanceof RingError) return [];
    throw error;
  }
}
