export interface Line {
  text: string;
  /** From 1. */
  number: number;
  /** Inside a code fence, or the fence itself. */
  fenced: boolean;
}

/** Tells code from prose with no Markdown parser. A fence that is never closed runs to the end. */
export function markFences(markdown: string): Line[] {
  let open: string | undefined;
  return markdown.split('\n').map((text, index) => {
    const [, marker, info = ''] = /^\s*(`{3,}|~{3,})(.*)/.exec(text) ?? [];
    const wasOpen = open !== undefined;
    if (open === undefined) open = info.includes('`') ? undefined : marker;
    else if (marker?.startsWith(open) && !info.trim()) open = undefined;
    return { text, number: index + 1, fenced: wasOpen || open !== undefined };
  });
}
