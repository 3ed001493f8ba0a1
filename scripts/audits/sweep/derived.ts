import { schemaFile, type Derive } from '../../shared/derived.js';
import { librarySchema } from './library-format.js';

export const derive: Derive = () => [schemaFile('sweep', "A library's sweep angles", librarySchema)];
