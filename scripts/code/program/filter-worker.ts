import { parentPort, workerData } from 'node:worker_threads';
import { buildBlobFilters, type FilterJob } from './blob-filters.js';

parentPort?.postMessage(buildBlobFilters(workerData as FilterJob));
