// Generated from scripts/audits/sweep/symbols/go-api.ts by `npm run compile`. Do not edit.
import { childrenOf, descendantsOf, fieldOf } from "../../../code/syntax/nodes.js";
import { goImports } from "../../../code/syntax/go-imports.js";
function typeText(node) {
  if (!node) return "";
  if (node.type === "qualified_type") return fieldOf(node, "name")?.text ?? "";
  if (node.type === "function_type") return `func${describeSignature(signatureOf(node))}`;
  return node.text.replace(/\b\w+\.(?=[A-Z])/g, "").replace(/\s+/g, "").replaceAll("interface{}", "any");
}
function typesOf(list) {
  if (list?.type !== "parameter_list") return list ? [typeText(list)] : [];
  return childrenOf(list).flatMap((parameter) => {
    const type = (parameter.type === "variadic_parameter_declaration" ? "..." : "") + typeText(fieldOf(parameter, "type"));
    return Array.from({ length: Math.max(1, namesOf(parameter).length) }, () => type);
  });
}
export function signatureOf(node) {
  return { parameters: typesOf(fieldOf(node, "parameters")), results: typesOf(fieldOf(node, "result")) };
}
export function describeSignature({ parameters, results }) {
  return `(${parameters.join(", ")})${results.length > 1 ? ` (${results.join(", ")})` : results.map((result) => ` ${result}`).join("")}`;
}
function namesOf(node) {
  return node.childrenForFieldName("name").flatMap((name) => name?.isNamed ? [name.text] : []);
}
export function receiverOf(method) {
  return descendantsOf(fieldOf(method, "receiver") ?? method, "type_identifier")[0]?.text ?? "";
}
export function membersOf(type) {
  const nodes = type?.type === "struct_type" ? childrenOf(childrenOf(type)[0]) : type?.type === "interface_type" ? childrenOf(type) : [];
  return nodes.flatMap((node) => {
    const signature = node.type === "method_elem" ? signatureOf(node) : void 0;
    const names = namesOf(node);
    return names.length > 0 ? names.map((name) => ({ name, node, signature })) : [{ node }];
  });
}
export function readPackage(parser, sources) {
  const symbols = /* @__PURE__ */ new Map();
  const symbol = (name = "") => {
    const found = symbols.get(name) ?? { members: /* @__PURE__ */ new Map(), includes: [] };
    symbols.set(name, found);
    return found;
  };
  const readFile = (root) => {
    const imports = goImports(root);
    const reference = (text) => {
      const [, qualifier, name] = /^\*?(?:(\w+)\.)?(\w+)/.exec(text) ?? [];
      return name ? [{ name, path: qualifier && (imports.find((each) => each.name === qualifier)?.path ?? qualifier) }] : [];
    };
    for (const node of childrenOf(root)) {
      const name = fieldOf(node, "name")?.text;
      if (node.type === "function_declaration") symbol(name).signature = signatureOf(node);
      else if (node.type === "method_declaration") symbol(receiverOf(node)).members.set(name ?? "", signatureOf(node));
      else if (node.type === "type_declaration") {
        for (const spec of childrenOf(node)) {
          const [declared, type] = [symbol(fieldOf(spec, "name")?.text), fieldOf(spec, "type")];
          if (spec.type === "type_alias") declared.includes.push(...reference(type?.text ?? ""));
          for (const member of membersOf(type)) {
            if (member.name) declared.members.set(member.name, member.signature);
            else declared.includes.push(...reference(member.node.text));
          }
        }
      } else for (const spec of descendantsOf(node, "const_spec", "var_spec")) namesOf(spec).forEach((each) => symbol(each));
    }
  };
  for (const source of sources) parser.parse(source, readFile);
  return symbols;
}
