/**
 * Bytes of bytecode that a function runs before it is optimised. With V8's own 132 kB, up to a quarter of a run goes on compiling
 * code that is not used for long enough to pay that back.
 */
const BUDGET = 1_000_000;

/** Suits V8 to a command that ends within seconds. It changes the whole process, so only a command may call it. */
export function tuneForShortRun(): void {
  // Later versions have other flags, and complain of one that they do not know.
  if (process.versions.node.startsWith('20.')) process.getBuiltinModule('node:v8').setFlagsFromString(`--interrupt-budget=${BUDGET}`);
}
