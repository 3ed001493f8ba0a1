import { schemaFile, type Derive } from '../../shared/derived.js';
import { stateSchema } from './state.js';

export const derive: Derive = () => [schemaFile('pull-request', 'Ring pull request review state', stateSchema)];
