// Generated from scripts/shared/page/html.ts by `npm run compile`. Do not edit.
export class Html {
  constructor(markup) {
    this.markup = markup;
  }
  markup;
}
const UNSEEN = /(?![\n\r\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
export function html(parts, ...values) {
  return new Html(parts.map((part, at) => part.replace(/\n\s+/g, "\n") + render(values[at])).join(""));
}
function render(content) {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(render).join("");
  if (content === false || content === void 0) return "";
  return String(content).replace(UNSEEN, "\uFFFD").replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
