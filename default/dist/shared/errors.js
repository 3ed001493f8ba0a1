// Generated from scripts/shared/errors.ts by `npm run compile`. Do not edit.
export class RingError extends Error {
  constructor(message, exitCode) {
    super(message);
    this.exitCode = exitCode;
  }
  exitCode;
}
export class InputError extends RingError {
  constructor(message) {
    super(message, 2);
  }
}
export class Refusal extends RingError {
  constructor(message) {
    super(message, 1);
  }
}
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}
export function codeOf(error) {
  return error instanceof Error && "code" in error ? String(error.code) : void 0;
}
