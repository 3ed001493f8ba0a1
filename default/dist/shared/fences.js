// Generated from scripts/shared/fences.ts by `npm run compile`. Do not edit.
export function markFences(markdown) {
  let open;
  return markdown.split("\n").map((text, index) => {
    const [, marker, info = ""] = /^\s*(`{3,}|~{3,})(.*)/.exec(text) ?? [];
    const wasOpen = open !== void 0;
    if (open === void 0) open = info.includes("`") ? void 0 : marker;
    else if (marker?.startsWith(open) && !info.trim()) open = void 0;
    return { text, number: index + 1, fenced: wasOpen || open !== void 0 };
  });
}
