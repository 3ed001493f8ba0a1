// Generated from scripts/code/lowering/python-code.ts by `npm run compile`. Do not edit.
import { NIL, OPAQUE, anyOf, block, list, literal, named, op, present, switchOf } from "./ir.js";
const OPERATORS = { and: "&&", or: "||", is: "==", "is not": "!=" };
const LIST_TYPE = /^(list|set|frozenset|sequence|iterable|iterator|generator)$/i;
const SEQUENCES = /* @__PURE__ */ new Set(["pattern_list", "tuple_pattern", "list_pattern", "expression_list", "tuple", "list", "set"]);
export function pythonType(node) {
  if (node?.type === "type") return pythonType(node.first);
  if (node?.type === "string") return named(node.child("string_content")?.text ?? "", node.line);
  if (node?.type === "identifier" && node.text === "dict") return op("map", OPAQUE);
  if (node?.type === "identifier" && node.text !== "Any" || node?.type === "attribute") return pythonCode(node);
  if (node?.type === "binary_operator" || node?.type === "union_type") {
    const real = node.children.filter(({ text }) => text !== "None");
    return real.length === 1 ? op("nullable", pythonType(real[0])) : OPAQUE;
  }
  if (node?.type !== "generic_type" && node?.type !== "subscript") return OPAQUE;
  const name = node.first?.text.split(".").at(-1) ?? "";
  const args = node.child("type_parameter")?.children ?? node.fields("subscript");
  if (name === "Optional") return op("nullable", pythonType(args[0]));
  if (name === "Annotated" || name === "Type") return pythonType(args[0]);
  if (/^(dict|mapping|mutablemapping)$/i.test(name)) return op("map", pythonType(args[1]));
  return LIST_TYPE.test(name) ? op("[]", pythonType(args[0])) : pythonType(node.first);
}
export function pythonFunc(node, decorators = []) {
  const declared = (node.field("parameters")?.children ?? []).filter(({ type }) => !type.endsWith("_separator"));
  const params = declared.map((param) => {
    const pattern = param.field("name") ?? (param.type === "typed_parameter" ? param.first : param) ?? param;
    const [type, fallback] = [param.field("type"), param.field("value")];
    const rest = pattern.type.endsWith("splat_pattern") || void 0;
    const annotations = type?.text.startsWith("Annotated") ? type.descendants("call").map(pythonCode) : void 0;
    const name = pattern.text.replace(/^\*+/, "");
    return {
      name,
      line: param.line,
      rest,
      type: type && pythonType(type),
      fallback: fallback && pythonCode(fallback),
      decorators: annotations
    };
  });
  const code = pythonCode(node.field("body"));
  const body = [node.type === "lambda" ? { k: "jump", how: "return", value: code, line: node.line } : code];
  return {
    k: "func",
    params,
    results: present(node.field("return_type")).map(pythonType),
    body,
    line: node.line,
    decorators: decorators.map(pythonCode)
  };
}
function assign(target, value, type) {
  const targets = target && SEQUENCES.has(target.type) ? target.children : present(target);
  return { k: "assign", targets: targets.map(pythonCode), value, type, declares: "function", line: target?.line ?? 0 };
}
function entry(node) {
  if (node.type === "keyword_argument") return { key: node.field("name")?.text, value: pythonCode(node.field("value")) };
  if (node.type !== "pair") return { value: pythonCode(node) };
  const [key, value] = [pythonCode(node.field("key")), pythonCode(node.field("value"))];
  return key.k === "literal" ? { key: key.text, value } : { value: op("+", key, value) };
}
function comparison(node) {
  const operator = node.all.filter(({ isNamed }) => !isNamed).map(({ type }) => type).join(" ");
  const operands = node.children.map(pythonCode);
  return operator === "not in" ? op("!", op("in", ...operands)) : op(OPERATORS[operator] ?? operator, ...operands);
}
function comprehension(node) {
  const item = node.field("body");
  const result = list([op("spread", item ? entry(item).value : OPAQUE)]);
  return node.childrenOfType("for_in_clause", "if_clause").reduceRight((inner, clause) => {
    if (clause.type === "if_clause") return { k: "if", test: pythonCode(clause.first), then: inner };
    return block([assign(clause.field("left"), op("each", pythonCode(clause.field("right")))), inner]);
  }, result);
}
function ifStatement(node, [next, ...later]) {
  if (node.type === "else_clause") return pythonCode(node.field("body"));
  return {
    k: "if",
    test: pythonCode(node.field("condition")),
    then: pythonCode(node.field("consequence")),
    otherwise: next && ifStatement(next, later)
  };
}
function matchStatement(node) {
  const subject = pythonCode(node.field("subject"));
  const cases = (node.field("body")?.children ?? []).map((clause) => {
    const pattern = clause.first;
    const choices = pattern?.first?.type === "union_pattern" ? pattern.first.children : present(pattern?.first);
    const test = anyOf(
      choices.map((choice) => choice.type === "string" || choice.type === "none" ? op("==", subject, pythonCode(choice)) : OPAQUE)
    );
    return {
      test: pattern?.text === "_" ? void 0 : test,
      body: [pythonCode(clause.field("guard")), pythonCode(clause.field("consequence"))]
    };
  });
  return block([subject, switchOf(cases).body]);
}
export function pythonCode(node) {
  if (!node) return OPAQUE;
  const { line } = node;
  const part = (role) => pythonCode(node.field(role));
  if (SEQUENCES.has(node.type)) return { ...list(node.children.map(pythonCode)), type: op("[]", OPAQUE) };
  if (node.type.endsWith("_comprehension") || node.type === "generator_expression") return comprehension(node);
  switch (node.type) {
    case "identifier":
      return named(node.text, line);
    case "none":
      return NIL;
    case "integer":
    case "float":
    case "string_content":
      return literal(node.text);
    case "true":
    case "false":
      return literal(node.type);
    case "string":
      if (!node.child("interpolation")) return literal(node.child("string_content")?.text ?? "");
      return op("+", ...node.childrenOfType("string_content", "interpolation").map(pythonCode));
    case "concatenated_string":
      return op("+", ...node.children.map(pythonCode));
    case "attribute":
      return { k: "member", of: part("object"), name: node.field("attribute")?.text ?? "", line: node.field("attribute")?.line ?? line };
    case "subscript":
      return { k: "index", of: part("value"), key: part("subscript"), line };
    case "call": {
      const [callee, given] = [part("function"), node.field("arguments")];
      const args = given?.type === "argument_list" ? given.children.map(entry) : [{ value: pythonCode(given) }];
      return { k: "call", callee, args, line: callee.k === "member" ? callee.line : line };
    }
    case "dictionary":
      return { k: "composite", entries: node.children.map(entry), type: op("map", OPAQUE) };
    case "list_splat":
    case "dictionary_splat":
      return op("spread", pythonCode(node.first));
    case "parenthesized_expression":
    case "expression_statement":
    case "interpolation":
    case "decorator":
    case "list_splat_pattern":
    case "await":
      return pythonCode(node.first);
    case "not_operator":
      return op("!", part("argument"));
    case "boolean_operator":
    case "binary_operator": {
      const operator = node.field("operator")?.type.replace(/^[%/]$/, "+") ?? "";
      return op(OPERATORS[operator] ?? operator, part("left"), part("right"));
    }
    case "comparison_operator":
      return comparison(node);
    case "conditional_expression":
      return { k: "if", test: pythonCode(node.children[1]), then: pythonCode(node.first), otherwise: pythonCode(node.children[2]) };
    case "lambda":
      return pythonFunc(node);
    case "function_definition":
      return assign(node.field("name"), pythonFunc(node));
    case "decorated_definition": {
      const definition = node.field("definition");
      if (definition?.type !== "function_definition") return pythonCode(definition);
      return assign(definition.field("name"), pythonFunc(definition, node.childrenOfType("decorator")));
    }
    case "assignment":
      return assign(node.field("left"), node.field("right") && part("right"), node.field("type") && pythonType(node.field("type")));
    case "augmented_assignment":
      return assign(
        node.field("left"),
        op(
          node.field("operator")?.type.slice(0, -1).replace(/^[%/]$/, "+") ?? "",
          part("left"),
          part("right")
        )
      );
    case "named_expression":
      return assign(node.field("name"), part("value"));
    case "as_pattern":
      return assign(node.field("alias")?.first, pythonCode(node.first));
    case "block":
      return block(node.children.map(pythonCode));
    case "if_statement":
      return ifStatement(node, node.fields("alternative"));
    case "for_statement":
    case "while_statement": {
      const takes = node.field("left") ? [assign(node.field("left"), op("each", part("right")))] : [];
      const orElse = node.field("alternative")?.field("body");
      return { k: "loop", test: part("condition"), body: block([...takes, part("body")]), exhausted: orElse && pythonCode(orElse) };
    }
    case "match_statement":
      return matchStatement(node);
    case "try_statement": {
      const body = block([part("body"), pythonCode(node.child("else_clause"))]);
      return block([
        { k: "try", body, handlers: node.childrenOfType("except_clause").map(pythonCode) },
        pythonCode(node.child("finally_clause"))
      ]);
    }
    case "assert_statement":
      return {
        k: "if",
        test: op("!", pythonCode(node.first)),
        then: { k: "jump", how: "throw", value: pythonCode(node.children[1]), line }
      };
    case "return_statement":
    case "raise_statement":
      return { k: "jump", how: node.type === "return_statement" ? "return" : "throw", value: node.first && pythonCode(node.first), line };
    case "break_statement":
    case "continue_statement":
      return { k: "jump", how: node.type === "break_statement" ? "break" : "continue", line };
    default:
      return node.type.includes("import_") ? OPAQUE : op("other", ...node.children.map(pythonCode));
  }
}
