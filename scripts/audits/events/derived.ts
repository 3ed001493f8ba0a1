import { schemaFile, type Derive } from '../../shared/derived.js';
import { mapSchema } from './format.js';

export const derive: Derive = () => [schemaFile('event-map', 'The events that a service should emit, and where', mapSchema)];
