export interface Line {
  text: string;
  /** From 1. */
  number: number;
  /** Inside a code fence, or the fence itself. */
  fenced: boolean;
}

/**
 * Tells code from prose with no Markdown parser. A fence that is never closed runs to the end.
 * `withoutComments` blanks each HTML comment that opens a line. No comment opens in a fence, and no fence in a comment.
 */
export function markFences(markdown: string, { withoutComments = false } = {}): Line[] {
  let open: string | undefined;
  let inComment = false;
  return markdown.split('\n').map((written, index) => {
    let text = written;
    if (inComment || (withoutComments && open === undefined && /^[ \t]*<!--/.test(written))) {
      const end = written.indexOf('-->');
      inComment = end < 0;
      text = inComment ? '' : written.slice(end + '-->'.length);
    }
    const [, marker, info = ''] = /^\s*(`{3,}|~{3,})(.*)/.exec(text) ?? [];
    const wasOpen = open !== undefined;
    if (open === undefined) open = info.includes('`') ? undefined : marker;
    else if (marker?.startsWith(open) && !info.trim()) open = undefined;
    return { text, number: index + 1, fenced: wasOpen || open !== undefined };
  });
}
