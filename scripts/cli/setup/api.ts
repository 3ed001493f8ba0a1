export { changesFor } from './changes.js';
export { CLIENTS, type Client } from './clients.js';
