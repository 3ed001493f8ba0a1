// Generated from scripts/code/lowering/js-code.ts by `npm run compile`. Do not edit.
import {
  NIL,
  OPAQUE,
  anyOf,
  block,
  list,
  literal,
  named,
  op,
  present,
  switchOf
} from "./ir.js";
import { MAP_CLASSES, genericType, jsType } from "./js-types.js";
export const FUNCTION_VALUES = /* @__PURE__ */ new Set(["arrow_function", "function_expression", "generator_function"]);
const OPERATORS = { "===": "==", "!==": "!=", "??": "||" };
export function keyText(key) {
  if (!key || key.type === "computed_property_name") return void 0;
  return key.type === "string" ? key.text.slice(1, -1) : key.text;
}
function positionIn(pattern, part) {
  const parts = pattern.children.filter(({ start }) => start <= part.start);
  const gaps = parts.map(({ start }, at) => pattern.source.slice(parts[at - 1]?.end ?? pattern.start, start));
  return gaps.join("\n").replace(/\/\*[^]*?\*\/|\/\/.*|[^,]/g, "").length;
}
function destructure(pattern, value, declares, type) {
  if (!pattern) return [];
  const { line } = pattern;
  if (pattern.type === "assignment_pattern" || pattern.type === "object_assignment_pattern") {
    return destructure(pattern.field("left"), op("||", value ?? OPAQUE, jsCode(pattern.field("right"))), declares);
  }
  if (pattern.type !== "object_pattern" && pattern.type !== "array_pattern")
    return [{ k: "assign", targets: [jsCode(pattern)], value, type, declares, line }];
  const repeats = value?.k === "name" || value?.k === "module";
  const of = repeats ? value : named(`#${pattern.start}`, line);
  const parts = pattern.children.flatMap((part) => {
    if (part.type === "rest_pattern") return destructure(part.first, of, declares);
    if (pattern.type === "array_pattern")
      return destructure(part, { k: "index", of, key: literal(String(positionIn(pattern, part))), line }, declares);
    const name = keyText(part.field("key") ?? part.field("left") ?? part) ?? "";
    return destructure(part.type === "pair_pattern" ? part.field("value") : part, { k: "member", of, name, line: part.line }, declares);
  });
  return repeats ? parts : [{ k: "assign", targets: [of], value, type, declares: declares ?? "block", line }, ...parts];
}
export function jsFunc(node, decorators = []) {
  const prelude = [];
  const declared = (node.field("parameters")?.children ?? present(node.field("parameter"))).filter(
    (param) => param.field("pattern")?.type !== "this"
  );
  const params = declared.map((param) => {
    const whole = param.field("pattern") ?? param.field("left") ?? param;
    const rest = whole.type === "rest_pattern" || void 0;
    const pattern = rest ? whole.first : whole;
    const name = pattern?.type === "identifier" ? pattern.text : `#${param.start}`;
    if (pattern?.type !== "identifier") prelude.push(...destructure(pattern, named(name, param.line), "block"));
    const fallback = param.field("value") ?? param.field("right");
    const type = param.field("type") && jsType(param.field("type"));
    return { name, line: param.line, type, rest, fallback: fallback && jsCode(fallback), decorators: codeOfAll(param.fields("decorator")) };
  });
  const body = node.field("body");
  const statements = body?.type === "statement_block" ? body.children.map(jsCode) : body ? [{ k: "jump", how: "return", value: jsCode(body), line: body.line }] : [];
  const results = present(node.field("return_type")).map(jsType);
  return { k: "func", params, results, body: [...prelude, ...statements], line: node.line, decorators: codeOfAll(decorators) };
}
const codeOfAll = (nodes) => nodes.length > 0 ? nodes.map(jsCode) : void 0;
const sequence = (nodes) => nodes.length === 1 && nodes[0] ? nodes[0] : op("other", ...nodes);
export function jsEntry(node) {
  if (node.type === "pair") return { key: keyText(node.field("key")), value: jsCode(node.field("value")) };
  if (node.type === "method_definition") return { key: keyText(node.field("name")), value: jsFunc(node) };
  if (node.type === "jsx_attribute") return { key: node.first?.text, value: jsCode(node.children[1]) };
  return { key: node.type === "shorthand_property_identifier" ? node.text : void 0, value: jsCode(node) };
}
function call(node) {
  const target = node.field("function") ?? node.field("constructor");
  const callee = jsCode(target);
  const given = node.field("arguments");
  const values = given?.type === "template_string" ? [literal(""), ...given.childrenOfType("template_substitution").map(jsCode)] : given?.children.map(jsCode) ?? [];
  if ((target?.type === "import" || target?.text === "require") && values[0]?.k === "literal") return { k: "module", from: values[0].text };
  if (node.type === "new_expression" && callee.k === "name" && (MAP_CLASSES.has(callee.name) || callee.name === "Set")) {
    return { ...list(values.map((value) => op("spread", value))), type: genericType(callee, node.field("type_arguments")?.children ?? []) };
  }
  return { k: "call", callee, args: values.map((value) => ({ value })), line: callee.k === "member" ? callee.line : node.line };
}
function element(node) {
  const name = node.field("name");
  const props = { k: "composite", entries: node.fields("attribute").map(jsEntry) };
  const callee = name && /^[A-Z]|\./.test(name.text) ? jsCode(name) : named("#element", node.line);
  return { k: "call", callee, args: [{ value: props }], line: node.line };
}
function switchStatement(node) {
  const subject = jsCode(node.field("value"));
  const cases = [];
  let tests = [];
  for (const branch of node.field("body")?.children ?? []) {
    const body = branch.fields("body").map(jsCode);
    if (branch.type === "switch_case") tests.push(op("==", subject, jsCode(branch.field("value"))));
    if (branch.type === "switch_case" && body.length === 0) continue;
    cases.push({ test: branch.type === "switch_case" ? anyOf(tests) : void 0, body });
    tests = [];
  }
  return switchOf(cases);
}
export function jsCode(node) {
  if (!node) return OPAQUE;
  const { line } = node;
  const part = (role) => jsCode(node.field(role));
  const optional = node.child("optional_chain") ? true : void 0;
  if (FUNCTION_VALUES.has(node.type) || node.type === "method_definition") return jsFunc(node);
  switch (node.type) {
    case "identifier":
    case "shorthand_property_identifier":
    case "shorthand_property_identifier_pattern":
    case "this":
    case "super":
      return named(node.text, line);
    case "null":
    case "undefined":
      return NIL;
    case "string":
      return literal(node.text.slice(1, -1));
    case "number":
    case "true":
    case "false":
    case "regex":
    case "string_fragment":
      return literal(node.text);
    case "template_string":
      return node.child("template_substitution") ? op("+", ...node.children.map(jsCode)) : literal(node.text.slice(1, -1));
    case "member_expression":
      return {
        k: "member",
        of: part("object"),
        name: node.field("property")?.text ?? "",
        line: node.field("property")?.line ?? line,
        optional
      };
    case "subscript_expression":
      return { k: "index", of: part("object"), key: part("index"), line, optional };
    case "call_expression":
    case "new_expression":
      return call(node);
    case "jsx_opening_element":
    case "jsx_self_closing_element":
      return element(node);
    case "as_expression":
      return node.children[1] ? { k: "cast", of: jsCode(node.first), type: jsType(node.children[1]), line } : jsCode(node.first);
    case "type_assertion":
      return { k: "cast", of: jsCode(node.children[1]), type: jsType(node.first?.first), line };
    case "await_expression":
      return node.first?.type === "call_expression" && node.first.field("function")?.type === "import" ? jsCode(node.first) : op("await", jsCode(node.first));
    case "parenthesized_expression":
    case "non_null_expression":
    case "satisfies_expression":
    case "instantiation_expression":
    case "expression_statement":
    case "template_substitution":
    case "jsx_expression":
    case "else_clause":
    case "decorator":
      return jsCode(node.first);
    case "spread_element":
      return op("spread", jsCode(node.first));
    case "unary_expression":
      return op(node.field("operator")?.type.replace("+", "number") ?? "", part("argument"));
    case "binary_expression": {
      const operator = node.field("operator")?.type ?? "";
      return op(OPERATORS[operator] ?? operator, part("left"), part("right"));
    }
    case "object":
      return { k: "composite", entries: node.children.map(jsEntry) };
    case "array":
      return { ...list(node.children.map(jsCode)), type: op("[]", OPAQUE) };
    case "assignment_expression":
      return sequence(destructure(node.field("left"), part("right"), void 0));
    case "augmented_assignment_expression": {
      const operator = node.field("operator")?.type.slice(0, -1) ?? "";
      return sequence(destructure(node.field("left"), op(OPERATORS[operator] ?? operator, part("left"), part("right")), void 0));
    }
    case "lexical_declaration":
    case "variable_declaration":
      return sequence(
        node.children.flatMap((declarator) => jsDeclarator(declarator, node.type === "lexical_declaration" ? "block" : "function"))
      );
    case "function_declaration":
    case "generator_function_declaration":
      return sequence(destructure(node.field("name"), jsFunc(node), "block"));
    case "class_declaration":
      return sequence(destructure(node.field("name"), op("other", part("body")), "block"));
    case "statement_block":
      return block(node.children.map(jsCode));
    case "if_statement":
    case "ternary_expression":
      return { k: "if", test: part("condition"), then: part("consequence"), otherwise: part("alternative") };
    case "for_in_statement": {
      const takes = destructure(node.field("left"), op(node.child("in") ? "key" : "each", part("right")), node.field("kind") && "block");
      return { k: "loop", test: OPAQUE, body: block([...takes, part("body")]) };
    }
    case "for_statement":
    case "while_statement":
      return block([part("initializer"), { k: "loop", test: part("condition"), body: block([part("body"), part("increment")]) }]);
    case "do_statement":
      return {
        k: "loop",
        body: block([part("body"), { k: "if", test: op("!", part("condition")), then: { k: "jump", how: "break", line } }])
      };
    case "switch_statement":
      return switchStatement(node);
    case "try_statement":
      return block([{ k: "try", body: part("body"), handlers: present(node.field("handler")).map(jsCode) }, part("finalizer")]);
    case "catch_clause":
      return block([...destructure(node.field("parameter"), OPAQUE, "block"), part("body")]);
    case "return_statement":
    case "throw_statement":
      return { k: "jump", how: node.type === "return_statement" ? "return" : "throw", value: node.first && jsCode(node.first), line };
    case "break_statement":
    case "continue_statement":
      return { k: "jump", how: node.type === "break_statement" && !node.first ? "break" : "continue", line };
    default:
      return /^(type_|interface_|jsx_closing)/.test(node.type) ? OPAQUE : op("other", ...node.children.map(jsCode));
  }
}
export function jsDeclarator(declarator, declares) {
  const [value, type] = [declarator.field("value"), declarator.field("type")];
  return destructure(declarator.field("name"), value && jsCode(value), declares, type && jsType(type));
}
