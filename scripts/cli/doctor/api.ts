export { missingPackages } from './packages.js';
