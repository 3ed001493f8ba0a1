// Generated from scripts/authoring/lint/markdown/parse.ts by `npm run compile`. Do not edit.
import { fromMarkdown } from "mdast-util-from-markdown";
import { gfmTable } from "micromark-extension-gfm-table";
const WITH_TABLES = { extensions: [gfmTable()], mdastExtensions: [tableNodes()] };
function tableNodes() {
  const types = { table: "table", tableRow: "tableRow", tableHeader: "tableCell", tableData: "tableCell" };
  const handlers = { enter: {}, exit: {} };
  for (const [name, type] of Object.entries(types)) {
    handlers.enter[name] = function(token) {
      this.enter({ type, children: [] }, token);
    };
    handlers.exit[name] = function(token) {
      this.exit(token);
    };
  }
  return handlers;
}
export function parseMarkdown(text) {
  return fromMarkdown(text, /[|:] *-|- *[|:]/.test(text.replaceAll("	", " ")) ? WITH_TABLES : void 0);
}
export function flatten(root, offset) {
  const all = [];
  const visit = (node, parent) => {
    const start = node.position ? offset + (node.position.start.offset ?? 0) : parent?.start ?? offset;
    const placed = { node, start, end: node.position ? offset + (node.position.end.offset ?? 0) : start, parent };
    all.push(placed);
    let previous;
    for (const child of "children" in node ? node.children : []) {
      const current = visit(child, placed);
      if (previous) previous.next = current;
      previous = current;
    }
    return placed;
  };
  visit(root);
  return all;
}
export function textOf(node) {
  if (node.type === "html") return "";
  if ("value" in node) return node.value;
  return "children" in node ? node.children.map(textOf).join("") : "";
}
export function isPathological(text) {
  if (text.length < 2e3) return false;
  if (text.length > 256 * 1024 || /^(?:[ \t]{0,3}(?:>|[-*+][ \t]|\d{1,9}[.)][ \t])){50}|^[ \t]{200,400}[-*+\d]/m.test(text)) return true;
  if (text.split("\n").length > 5e3) return true;
  return text.split(/\n(?:[ \t]*\n|[-*+] |\|)/).some((paragraph) => paragraph.length - paragraph.replace(/[[\]*_~`<]/g, "").length > 2e3);
}
