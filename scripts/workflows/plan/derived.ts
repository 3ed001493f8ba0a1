import { schemaFile, type Derive } from '../../shared/derived.js';
import { recordSchema } from './store.js';

export const derive: Derive = () => [schemaFile('plan', 'Ring plan record (plan.json)', recordSchema)];
