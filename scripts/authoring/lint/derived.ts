export { generatedFiles as derive } from './api.js';
