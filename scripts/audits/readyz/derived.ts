import { schemaFile, type Derive } from '../../shared/derived.js';
import { readinessSchema } from './contract.js';

export const derive: Derive = () => [schemaFile('readyz', 'The answer of a readiness probe', readinessSchema)];
