// Generated from scripts/code/analyze/output.ts by `npm run compile`. Do not edit.
import path from "node:path";
import { writeAtomic } from "../../shared/atomic-file.js";
import { tryReadJson } from "../../shared/text-file.js";
import { isRecord } from "../../shared/validate.js";
export const FORMAT_VERSION = 1;
const MAX_OUTPUT_BYTES = 50 * 1024 * 1024;
function halveLongestList(data) {
  const lists = Object.values(data).filter((value) => Array.isArray(value));
  const [longest] = lists.sort((a, b) => JSON.stringify(b).length - JSON.stringify(a).length);
  longest?.splice(longest.length >> 1);
}
export function writePhase(dir, record, stamp, data, maxBytes = MAX_OUTPUT_BYTES) {
  const kept = Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, Array.isArray(value) ? [...value] : value])
  );
  for (let written = record; ; ) {
    const { status, duration_ms, notes, unfinished_files } = written;
    const json = `${JSON.stringify({ format_version: FORMAT_VERSION, status, duration_ms, notes, unfinished_files, ...stamp, ...kept }, null, 1)}
`;
    if (Buffer.byteLength(json) <= maxBytes || Object.values(kept).every((value) => !Array.isArray(value) || value.length === 0)) {
      writeAtomic(path.join(dir, `${record.name}.json`), json);
      return written;
    }
    halveLongestList(kept);
    written = {
      ...record,
      status: record.status === "failed" ? "failed" : "truncated",
      notes: [...record.notes, `Cut to fit ${maxBytes} bytes.`]
    };
  }
}
export function readEarlierPhase(dir, name, stamp) {
  const stored = tryReadJson(path.join(dir, `${name}.json`));
  if (!isRecord(stored) || stored.format_version !== FORMAT_VERSION || stored.change !== stamp.change) return void 0;
  const { status, duration_ms, notes, unfinished_files } = stored;
  return status === "not_run" || status === "failed" ? void 0 : { record: { name, status, duration_ms, notes, unfinished_files }, data: stored };
}
