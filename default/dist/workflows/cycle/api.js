// Generated from scripts/workflows/cycle/api.ts by `npm run compile`. Do not edit.
export { sharedActions } from "./actions.js";
export { describeForNewContext } from "./announce.js";
export { SOLO_GATES } from "./state.js";
export { STATE_FILES, isOpen, loadCycle } from "./store.js";
export const startGate = async (...args) => (await import("./solo.js")).startGate(...args);
export const startQuick = async (...args) => (await import("./quick.js")).startQuick(...args);
