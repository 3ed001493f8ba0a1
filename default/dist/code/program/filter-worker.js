// Generated from scripts/code/program/filter-worker.ts by `npm run compile`. Do not edit.
import { parentPort, workerData } from "node:worker_threads";
import { buildBlobFilters } from "./blob-filters.js";
parentPort?.postMessage(buildBlobFilters(workerData));
