// Generated from scripts/code/program/blob-filters.ts by `npm run compile`. Do not edit.
import { Worker } from "node:worker_threads";
import { isGenerated } from "../../project/file-kinds.js";
import { decodeSource, isPlainUtf8 } from "../../shared/text-file.js";
import { isCompiled } from "../syntax/compiled.js";
import { readBlobs } from "./tree-files.js";
import { buildFilter } from "./word-filter.js";
const MARKER_BYTES = 6e3;
export function buildBlobFilters({ root, files }) {
  const filters = {};
  for (const [{ blob, path }, bytes] of readBlobs(root, files)) {
    const utf8 = asUtf8(bytes);
    const isLeftOut = !utf8 || isGenerated("", utf8.toString("utf8", 0, MARKER_BYTES)) || isCompiled(path, utf8.toString("latin1"));
    filters[blob] = isLeftOut ? "" : buildFilter(utf8).toString("base64");
  }
  return filters;
}
function asUtf8(bytes) {
  if (isPlainUtf8(bytes)) return bytes;
  const text = decodeSource(bytes);
  return text === void 0 ? void 0 : Buffer.from(text);
}
export function buildBlobFiltersAside(job) {
  return new Promise((resolve, reject) => {
    new Worker(new URL("./filter-worker.js", import.meta.url), { workerData: job }).once("message", resolve).once("error", reject);
  }).catch(() => ({}));
}
