/** An error that the user can act on. Its message names the cause and what to do next. */
export class RingError extends Error {
  constructor(
    message: string,
    readonly exitCode: 1 | 2,
  ) {
    super(message);
  }
}

/** A bad call or unreadable input. */
export class InputError extends RingError {
  constructor(message: string) {
    super(message, 2);
  }
}

/** The call was well formed, but something it needs is missing. */
export class Refusal extends RingError {
  constructor(message: string) {
    super(message, 1);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}
