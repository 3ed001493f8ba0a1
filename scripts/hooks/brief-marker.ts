const MARKER = /ring-brief: *([a-z0-9][a-z0-9-]*)(?: \(read [^)\n]*\))?/;

/** The brief that a dispatch names, and whatever else the dispatcher wrote. */
export function briefNamedIn(text: string | undefined = ''): { id: string; rest: string } | undefined {
  const id = MARKER.exec(text)?.[1];
  return id ? { id, rest: text.replace(MARKER, '').trim() } : undefined;
}

/** What the orchestrator sees of a recorded answer: `ring` reports what matters in it. */
export const RECORDED = 'Ring has recorded this answer.';
