import path from 'node:path';
import { InputError } from '../../../shared/errors.js';
import { readJson } from '../../../shared/text-file.js';
import { isRecord } from '../../../shared/validate.js';
import { CONFIG_NAME, type Pool } from '../config.js';
import { fileMatcher } from '../model/ignore.js';
import { isMarkdown } from '../model/paths.js';
import type { Workspace } from '../model/types.js';
import type { Claim } from './claims.js';
import { rosterUnder, soleRoster } from './rosters.js';

export interface CountedPool {
  noun: string;
  /** Where it is declared. */
  source: string;
  size: number;
  subsets: Map<string, number>;
  covers(file: string): boolean;
}

export function countPools(workspace: Workspace): CountedPool[] {
  const { dir, pools = [] } = workspace.config;
  return pools.map((pool) => {
    const members = membersOf(pool, workspace);
    const source = pool.file?.replace(/#.*/, '') ?? pool.members?.join(', ') ?? '';
    if (members.length === 0)
      throw new InputError(`${CONFIG_NAME}: the pool of ${pool.noun} is empty: ${pool.file ?? source} names no list.`);
    const having = (fields: Record<string, unknown>): number =>
      members.filter((member) => isRecord(member) && Object.entries(fields).every(([key, value]) => member[key] === value)).length;
    const subsets = new Map(Object.entries(pool.subsets ?? {}).map(([word, fields]) => [word.toLowerCase(), having(fields)]));
    return { noun: pool.noun, source, size: members.length, subsets, covers: pool.in ? fileMatcher(dir, pool.in) : () => true };
  });
}

function membersOf({ noun, file: written, members = [] }: Pool, { config: { dir }, files, docAt }: Workspace): unknown[] {
  if (written === undefined) return files.filter(fileMatcher(dir, members));
  const [name = '', fragment] = written.split('#');
  const file = path.resolve(dir, name);
  if (isMarkdown(file)) return (fragment ? rosterUnder(docAt(file), fragment) : soleRoster(docAt(file), noun))?.members ?? [];
  let value = readJson(file, { label: `${CONFIG_NAME}: the pool ${name}` });
  for (const key of (fragment ?? (Array.isArray(value) ? '' : noun)).split('/').filter(Boolean))
    value = isRecord(value) ? value[key] : undefined;
  return Array.isArray(value) ? value : isRecord(value) ? Object.values(value) : [];
}

/** The size that the claim should state, or undefined where it speaks of some members and not of the pool. */
export function expectedBy({ size, subsets }: CountedPool, { amount, qualifiers, before }: Claim): number | undefined {
  const subset = qualifiers.map((word) => subsets.get(word)).find((found) => found !== undefined);
  if (subset !== undefined) return subset;
  const isNearSize = amount * 2 > size;
  if (!isNearSize && [...subsets.values()].includes(amount)) return undefined;
  const isWhole = /\b(all( the)?|pool of|dispatch(es)?|launch(es)?|runs?)[\s*]*$/i.test(before);
  return (isNearSize && amount > 2) || isWhole ? size : undefined;
}
