// Generated from scripts/code/syntax/env-reads.ts by `npm run compile`. Do not edit.
import { BINDING_TYPES, FUNCTION_TYPES, ancestorOf, childrenOf, descendantsOf, fieldOf, lineOf } from "./nodes.js";
const NAME = /^[A-Za-z_]\w*$/;
const CONVENTIONAL_NAME = /^[A-Z][A-Z0-9_]+$/;
const ENVIRONMENT = /^(?:(?:globalThis\.)?process\.env|process\[['"]env['"]\]|import\.meta\.env|Bun\.env|Deno\.env|(?:os\.)?environ)$/;
const READER = /^(?:(?:os|syscall)\.(?:Getenv|LookupEnv)|(?:os\.)?getenv|(?:os\.)?environ\.(?:get|pop|setdefault)|Deno\.env\.get)$/;
const CONFIG_READER = /^(?:viper\.Get\w*|(?:this\.)?config(?:Service)?\.get(?:OrThrow)?|config)$/;
const WRITING_WORDS = /* @__PURE__ */ new Set(["set", "unset", "put", "clear", "delete", "remove", "stub", "mock", "restore", "append", "add", "is"]);
export function readsInTree(root) {
  const bindings = /* @__PURE__ */ new Map();
  for (const binding of descendantsOf(root, ...BINDING_TYPES)) {
    const [name, value] = [fieldOf(binding, "name") ?? fieldOf(binding, "left"), fieldOf(binding, "value") ?? fieldOf(binding, "right")];
    if (name && value) bindings.set(name.text, value.type === "expression_list" ? childrenOf(value)[0] ?? value : value);
  }
  return [
    ...callReads(root, bindings),
    ...accessReads(root, bindings),
    ...schemaReads(root, bindings),
    ...tagReads(root),
    ...settingsReads(root)
  ];
}
function stringOf(node, bindings) {
  const literal = node?.type === "identifier" ? bindings?.get(node.text) : node;
  return literal && /^(["'`])(\w+)\1$/.exec(literal.text)?.[2];
}
function isEnvironment(node, bindings) {
  return ENVIRONMENT.test((node?.type === "identifier" && bindings.get(node.text) || node)?.text.replaceAll("?.", ".") ?? "");
}
function readAt(node, name, shape = NAME) {
  return name !== void 0 && shape.test(name) ? [{ name, line: lineOf(node) }] : [];
}
function callReads(root, bindings) {
  const calls = descendantsOf(root, "call_expression", "call").map((call) => ({
    call,
    callee: fieldOf(call, "function")?.text ?? "",
    args: childrenOf(fieldOf(call, "arguments"))
  }));
  const lookups = descendantsOf(root, "subscript_expression", "subscript").filter((node) => isEnvironment(childrenOf(node)[0], bindings));
  const keys = [
    ...calls.filter(({ callee }) => READER.test(callee)).map(({ args }) => args[0]),
    ...lookups.map((node) => childrenOf(node)[1])
  ];
  const wrappers = new Set(keys.map(wrapperOf));
  return calls.flatMap(({ call, callee, args }) => {
    if (READER.test(callee)) return readAt(call, stringOf(args[0], bindings));
    if (!wrappers.has(callee.split(".").at(-1)) && !CONFIG_READER.test(callee) && !soundsLikeReader(callee)) return [];
    const names = args.map((arg) => stringOf(arg, bindings)).filter((name) => name !== void 0 && CONVENTIONAL_NAME.test(name));
    const takesSeveral = /fallback|first|any|bind/i.test(callee);
    return names.filter((name, index) => index === 0 || takesSeveral && name?.includes("_")).flatMap((name) => readAt(call, name));
  });
}
function wrapperOf(key) {
  const owner = key?.type === "identifier" ? ancestorOf(key, ...FUNCTION_TYPES) : void 0;
  const parameters = fieldOf(owner, "parameters") ?? fieldOf(owner, "parameter");
  if (!parameters || !descendantsOf(parameters, "identifier").some(({ text }) => text === key?.text)) return void 0;
  return (fieldOf(owner, "name") ?? fieldOf(owner?.parent, "name"))?.text;
}
function soundsLikeReader(callee) {
  if (!/^[\w.]+$/.test(callee)) return false;
  const words = callee.split(".").slice(-2).join("_").replace(/([a-z])([A-Z])/g, "$1_$2").toLowerCase().split("_");
  return words.some((word) => /^(get|must|lookup|read)?env(var)?$/.test(word)) && !words.some((word) => WRITING_WORDS.has(word));
}
function accessReads(root, bindings) {
  const types = [
    "member_expression",
    "subscript_expression",
    "subscript",
    "variable_declarator",
    "comparison_operator",
    "binary_expression"
  ];
  return descendantsOf(root, ...types).flatMap((node) => {
    const parts = childrenOf(node);
    const [first, last] = [parts[0], parts.at(-1)];
    if (first?.type === "object_pattern") return isEnvironment(last, bindings) ? keyReads(first) : [];
    if (first?.type.includes("string")) return isEnvironment(last, bindings) ? readAt(node, stringOf(first)) : [];
    if (!/member|subscript/.test(node.type) || !isEnvironment(first, bindings) || isWrittenOrCalled(node)) return [];
    return readAt(node, node.type === "member_expression" ? last?.text : stringOf(last, bindings));
  });
}
function isWrittenOrCalled(node) {
  const { parent } = node;
  if (parent?.type === "delete_statement" || fieldOf(parent, "operator")?.text === "delete") return true;
  return /^(assignment|assignment_expression|call_expression)$/.test(parent?.type ?? "") && childrenOf(parent)[0]?.id === node.id;
}
function keyReads(object, shape = NAME) {
  return childrenOf(object).flatMap((entry) => {
    const key = fieldOf(entry, "key") ?? fieldOf(entry, "left") ?? entry;
    return readAt(entry, stringOf(key) ?? key.text, shape);
  });
}
function schemaReads(root, bindings) {
  return descendantsOf(root, "call_expression").flatMap((call) => {
    const callee = fieldOf(call, "function");
    const args = childrenOf(fieldOf(call, "arguments"));
    if (!/(parse|validate|cleanEnv)\w*$/i.test(callee?.text ?? "") || !args.some((arg) => isEnvironment(arg, bindings))) return [];
    return [fieldOf(callee, "object"), ...args].flatMap((part) => {
      const schema = part && (bindings.get(part.text) ?? part);
      return (schema ? descendantsOf(schema, "object") : []).flatMap((object) => keyReads(object, CONVENTIONAL_NAME));
    });
  });
}
function tagReads(root) {
  return descendantsOf(root, "field_declaration").flatMap((field) => {
    const tag = fieldOf(field, "tag")?.text ?? "";
    return readAt(field, /\b(?:env|envconfig):\\?"(\w+)/.exec(tag)?.[1] ?? /\bmapstructure:"([A-Z][A-Z0-9_]+)[",]/.exec(tag)?.[1]);
  });
}
function settingsReads(root) {
  return descendantsOf(root, "class_definition").filter((definition) => /\bBaseSettings\b/.test(fieldOf(definition, "superclasses")?.text ?? "")).flatMap((definition) => {
    const prefix = /\benv_prefix\s*=\s*["'](\w*)/.exec(definition.text)?.[1] ?? "";
    const fields = childrenOf(fieldOf(definition, "body")).flatMap(
      (statement) => statement.type === "expression_statement" ? childrenOf(statement) : []
    );
    return fields.flatMap((field) => {
      const name = fieldOf(field, "left")?.text ?? "";
      if (!fieldOf(field, "type") || /^(_|model_config$)/.test(name)) return [];
      return readAt(field, (/\b(?:env|alias|validation_alias)\s*=\s*["'](\w+)/.exec(field.text)?.[1] ?? prefix + name).toUpperCase());
    });
  });
}
