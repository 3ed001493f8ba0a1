// Generated from scripts/audits/sweep/symbols/mentions.ts by `npm run compile`. Do not edit.
import { childrenOf, descendantsOf, fieldOf, lineOf } from "../../../code/syntax/nodes.js";
import { membersOf, receiverOf, signatureOf } from "./go-api.js";
function parseExample(parser, code, use) {
  for (const source of [`${code}
`, `func _() { ${code}
}
`]) {
    const result = parser.parse(source, (root) => root.hasError ? void 0 : use(root));
    if (result !== void 0) return result;
  }
  return void 0;
}
function declaredIn(root) {
  const qualifier = childrenOf(root).find(({ type }) => type === "package_clause")?.firstNamedChild?.text;
  return childrenOf(qualifier === void 0 ? void 0 : root).flatMap((node) => {
    const [line, name = ""] = [lineOf(node), fieldOf(node, "name")?.text];
    if (node.type === "function_declaration") return [{ line, qualifier, name, signature: signatureOf(node) }];
    if (node.type === "method_declaration")
      return [{ line, qualifier, name: receiverOf(node), member: name, signature: signatureOf(node) }];
    return descendantsOf(node, "type_spec").flatMap((spec) => {
      const type = { line: lineOf(spec), qualifier, name: fieldOf(spec, "name")?.text ?? "" };
      const members = membersOf(fieldOf(spec, "type")).filter((member) => member.name);
      return [type, ...members.map((member) => ({ ...type, line: lineOf(member.node), member: member.name, signature: member.signature }))];
    });
  });
}
const argumentCount = (call) => childrenOf(fieldOf(call, "arguments")).length;
function chainAfter({ parent: selector }) {
  const call = selector?.parent;
  if (selector?.type !== "selector_expression" || call?.type !== "call_expression") return [];
  return [{ name: fieldOf(selector, "field")?.text ?? "", arguments: argumentCount(call) }, ...chainAfter(call)];
}
function usedIn(root) {
  return descendantsOf(root, "selector_expression", "qualified_type").flatMap((node) => {
    const [qualifier, name = ""] = childrenOf(node).map(({ text }) => text);
    const mention = { line: lineOf(node), qualifier, name };
    const user = node.parent?.startIndex === node.startIndex ? node.parent : void 0;
    if (user?.type === "call_expression") return [{ ...mention, arguments: argumentCount(user), chain: chainAfter(user) }];
    const fields = user?.type === "composite_literal" ? childrenOf(fieldOf(user, "body")).filter(({ type }) => type === "keyed_element") : [];
    return [mention, ...fields.map((field) => ({ ...mention, line: lineOf(field), member: field.firstNamedChild?.text }))];
  });
}
function inProse(text, line) {
  return [...text.matchAll(/`([^`]+)`/g)].flatMap(([, span = ""]) => {
    const bare = /^\*?([A-Z]\w*[a-z]\w*)(?:\.([A-Z]\w*))?(?:\(.*\))?$/.exec(span)?.slice(1).filter(Boolean) ?? [];
    const qualified = [...span.matchAll(/(?<![\w./])([a-z]\w*)\.([A-Z]\w*)(?:\.([A-Z]\w*))?/g)];
    return [
      ...bare.map((name) => ({ line, name })),
      ...qualified.map(([, qualifier, name = "", member]) => ({ line, qualifier, name, member }))
    ];
  });
}
export function readMentions(parser, markdown) {
  const reading = { mentions: [], broken: [] };
  let release;
  let block;
  const add = (mentions, offset = 0) => {
    reading.mentions.push(...mentions.map((mention) => ({ ...mention, line: mention.line + offset, release })));
  };
  const own = markdown.replace(/<!-- ring:begin (\S+) -->[^]*?<!-- ring:end \1 -->/g, (region) => region.replace(/.+/g, ""));
  for (const [index, text] of own.split("\n").entries()) {
    const fence = /^\s*```(\w*)\s*$/.exec(text);
    if (block && fence) {
      const mentions = block.language === "go" ? parseExample(parser, block.lines.join("\n"), (root) => [...declaredIn(root), ...usedIn(root)]) : [];
      if (mentions) add(mentions, block.start);
      else reading.broken.push(block.start);
      block = void 0;
    } else if (block) block.lines.push(text);
    else if (fence) block = { language: fence[1] ?? "", start: index + 1, lines: [] };
    else {
      const [, repository, tag] = /^<!-- symbols: (\S+) (v\S+) -->$/.exec(text) ?? [];
      if (repository && tag) release = { repository, tag };
      else if (text.startsWith("#")) release = void 0;
      add(inProse(text, index + 1));
    }
  }
  return reading;
}
