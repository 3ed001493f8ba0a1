import { schemaFile, type Derive } from '../../shared/derived.js';
import { dimensionsSchema, recordSchema } from './formats.js';

export const derive: Derive = () => [
  schemaFile('readiness-dimensions', 'What a production readiness audit checks', dimensionsSchema),
  schemaFile('readiness-audit', 'The result of a production readiness audit (readiness.json)', recordSchema),
];
