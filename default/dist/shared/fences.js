// Generated from scripts/shared/fences.ts by `npm run compile`. Do not edit.
export function markFences(markdown, { withoutComments = false } = {}) {
  let open;
  let inComment = false;
  return markdown.split("\n").map((written, index) => {
    let text = written;
    if (inComment || withoutComments && open === void 0 && /^[ \t]*<!--/.test(written)) {
      const end = written.indexOf("-->");
      inComment = end < 0;
      text = inComment ? "" : written.slice(end + "-->".length);
    }
    const [, marker, info = ""] = /^\s*(`{3,}|~{3,})(.*)/.exec(text) ?? [];
    const wasOpen = open !== void 0;
    if (open === void 0) open = info.includes("`") ? void 0 : marker;
    else if (marker?.startsWith(open) && !info.trim()) open = void 0;
    return { text, number: index + 1, fenced: wasOpen || open !== void 0 };
  });
}
