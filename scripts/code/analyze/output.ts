import path from 'node:path';
import { writeAtomic } from '../../shared/atomic-file.js';
import { tryReadJson } from '../../shared/text-file.js';
import { isRecord } from '../../shared/validate.js';
import type { PhaseName, PhaseRecord } from './phases.js';

export const FORMAT_VERSION = 1;
const MAX_OUTPUT_BYTES = 50 * 1024 * 1024;

/** A hash of the content that a file's facts are about. */
export interface Stamp {
  change: string;
}

function halveLongestList(data: object): void {
  const lists = Object.values(data).filter((value): value is unknown[] => Array.isArray(value));
  const [longest] = lists.sort((a, b) => JSON.stringify(b).length - JSON.stringify(a).length);
  longest?.splice(longest.length >> 1);
}

/** Writes a phase's file. Lists are cut from the end until it fits, and the record then says so. */
export function writePhase(dir: string, record: PhaseRecord, stamp: Stamp, data: object, maxBytes = MAX_OUTPUT_BYTES): PhaseRecord {
  const kept = Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, Array.isArray(value) ? [...(value as unknown[])] : value]),
  );
  for (let written = record; ;) {
    const { status, duration_ms, notes, unfinished_files } = written;
    const json = `${JSON.stringify({ format_version: FORMAT_VERSION, status, duration_ms, notes, unfinished_files, ...stamp, ...kept }, null, 1)}\n`;
    if (Buffer.byteLength(json) <= maxBytes || Object.values(kept).every((value) => !Array.isArray(value) || value.length === 0)) {
      writeAtomic(path.join(dir, `${record.name}.json`), json);
      return written;
    }
    halveLongestList(kept);
    written = {
      ...record,
      status: record.status === 'failed' ? 'failed' : 'truncated',
      notes: [...record.notes, `Cut to fit ${maxBytes} bytes.`],
    };
  }
}

/** What an earlier run found for the very same change, if it left that in the folder. */
export function readEarlierPhase(dir: string, name: PhaseName, stamp: Stamp): { record: PhaseRecord; data: object } | undefined {
  const stored = tryReadJson(path.join(dir, `${name}.json`));
  if (!isRecord(stored) || stored.format_version !== FORMAT_VERSION || stored.change !== stamp.change) return undefined;
  const { status, duration_ms, notes, unfinished_files } = stored as unknown as PhaseRecord;
  return status === 'not_run' || status === 'failed'
    ? undefined
    : { record: { name, status, duration_ms, notes, unfinished_files }, data: stored };
}
