import { schemaFile, type Derive } from '../../shared/derived.js';
import { cycleSchema } from './state.js';

export const derive: Derive = () => [schemaFile('cycle-state', 'Ring cycle state (current-cycle.json)', cycleSchema)];
