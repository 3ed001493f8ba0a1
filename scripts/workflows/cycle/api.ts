// What `ring gate`, `ring debug`, `ring doctor` and the hooks use.
export { sharedActions } from './actions.js';
export { describeForNewContext } from './announce.js';
export { SOLO_GATES, type SoloGate } from './state.js';
export { STATE_FILES, isOpen, loadCycle } from './store.js';

export const startGate: typeof import('./solo.js').startGate = async (...args) => (await import('./solo.js')).startGate(...args);
export const startQuick: typeof import('./quick.js').startQuick = async (...args) => (await import('./quick.js')).startQuick(...args);
