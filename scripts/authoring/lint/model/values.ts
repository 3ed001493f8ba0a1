// A user's file may hold a value of any type under any key.

export function stringsIn(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** Any value from a user's file as text. `String` would throw on a map with a key named "toString". */
export function spelt(value: unknown): string {
  if (Array.isArray(value)) return value.map(spelt).join(',');
  return typeof value === 'object' && value !== null ? '{…}' : String(value ?? '');
}

export function isTrue(value: unknown): boolean {
  return /^(true|yes|on|1)$/i.test(spelt(value));
}
