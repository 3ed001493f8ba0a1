// Generated from scripts/audits/sweep/scan/rule.ts by `npm run compile`. Do not edit.
import { messageOf } from "../../../shared/errors.js";
import { descendantsOf, fieldOf, lineOf } from "../../../code/syntax/nodes.js";
const SELECTORS = ["use", "call", "method", "func", "string", "import", "node"];
function regex(source, wrap = (body) => body, flags = "") {
  const body = source.replace(/^\(\?i\)/, "");
  try {
    return new RegExp(wrap(`(?:${new RegExp(body).source})`), body === source ? flags : `${flags}i`);
  } catch (error) {
    throw new Error(`"${source}" is not a pattern (${messageOf(error)}).`, { cause: error });
  }
}
const whole = (source) => regex(source, (body) => `^${body}$`);
const optional = (source) => source === void 0 ? void 0 : regex(source);
function widened(node) {
  const { parent } = node;
  const begins = parent?.startIndex === node.startIndex && ["call_expression", "composite_literal"].includes(parent.type);
  return begins ? parent : node;
}
function selectCalls(name, kind) {
  const occurrence = regex(name, (body) => `\\b${body}(?=\\s*\\()`, "g");
  return (file) => file.nodesAt(occurrence).flatMap((node) => {
    const selector = node.type === "field_identifier" && node.parent?.type === "selector_expression" ? node.parent : void 0;
    const isMethod = selector !== void 0 && !file.imports.some((each) => each.name === selector.firstNamedChild?.text);
    const call = widened(selector ?? node);
    return call.type === "call_expression" && isMethod === (kind === "method") ? [call] : [];
  });
}
function selectUses(paths, key, name) {
  const occurrence = regex(name, (body) => `\\b${body}(?!\\w)`, "g");
  return (file) => {
    const names = file.importsOf(paths).flatMap((each) => each.aliased ? [each.name] : [each.name, key]);
    if (names.length === 0) return [];
    return file.nodesAt(occurrence).flatMap((node) => {
      const { parent } = node;
      if (!node.type.endsWith("identifier") || !parent) return [];
      if (parent.type !== "selector_expression" && parent.type !== "qualified_type") return names.includes(".") ? [widened(node)] : [];
      return parent.endIndex === node.endIndex && names.includes(parent.firstNamedChild?.text ?? "") ? [widened(parent)] : [];
    });
  };
}
function selectorOf(rule, pathsOf) {
  if (rule.use !== void 0) {
    const [, key, name] = /^(\w+)\.(.+)$/s.exec(rule.use) ?? [];
    if (!key || !name) throw new Error(`use must be PACKAGE.PATTERN, such as "log.Fatal\\w*"; not "${rule.use}".`);
    return selectUses(pathsOf(key), key, name);
  }
  if (rule.call !== void 0) return selectCalls(rule.call, "function");
  if (rule.method !== void 0) return selectCalls(rule.method, "method");
  if (rule.func !== void 0) {
    const name = whole(rule.func);
    return (file) => file.functions.filter((each) => name.test(each.name)).map(({ node }) => node);
  }
  if (rule.string !== void 0) {
    const content = whole(rule.string);
    const isValue = (node) => !["import_spec", "field_declaration"].includes(node.parent?.type ?? "");
    return (file) => file.nodes("interpreted_string_literal", "raw_string_literal").filter((node) => content.test(node.text.slice(1, -1)) && isValue(node));
  }
  if (rule.import !== void 0) {
    const paths = pathsOf(rule.import);
    return (file) => file.importsOf(paths).flatMap(({ line }) => file.nodes("import_spec").filter((node) => lineOf(node) === line));
  }
  return (file) => file.nodes(rule.node ?? "");
}
function passes(file, node, wanted, unwanted) {
  return (wanted?.test(file.codeOf(node)) ?? true) && !unwanted?.test(file.codeOf(node));
}
export function compileRule(rule, packages) {
  if (SELECTORS.filter((key) => rule[key] !== void 0).length !== 1)
    throw new Error(`a rule has exactly one of ${SELECTORS.join(", ")}.`);
  const pathsOf = (key) => {
    const paths = Object.hasOwn(packages, key) ? packages[key] : void 0;
    if (!paths) throw new Error(`"${key}" is not a key of packages.`);
    return paths;
  };
  const select = selectorOf(rule, pathsOf);
  const required = rule.imports === void 0 ? void 0 : pathsOf(rule.imports);
  const [text, notText, inFunction, notInFunction, inFile, path, notPath, notInCallee] = [
    rule.text,
    rule.not_text,
    rule.in_function,
    rule.not_in_function,
    rule.in_file,
    rule.file,
    rule.not_file,
    rule.not_in_callee
  ].map(optional);
  const name = optional(rule.use?.replace(/^\w+\./, "") ?? rule.call ?? rule.method ?? rule.func);
  return {
    rule,
    notInCallee,
    mayMatch: (file, source) => (path?.test(file) ?? true) && !notPath?.test(file) && [name, inFile].every((each) => each?.test(source) ?? true),
    find(file) {
      if (required && file.importsOf(required).length === 0) return [];
      const matches = select(file).filter((node) => passes(file, node, text, notText));
      return inFunction || notInFunction ? matches.filter((node) => passes(file, file.declarationOf(node), inFunction, notInFunction)) : matches;
    }
  };
}
export function calleeOf(node, declaration) {
  const callee = fieldOf(descendantsOf(node, "call_expression")[0], "function");
  if (callee?.type === "identifier") return callee.text;
  const receiver = fieldOf(fieldOf(declaration, "receiver")?.firstNamedChild, "name")?.text;
  return receiver !== void 0 && fieldOf(callee, "operand")?.text === receiver ? fieldOf(callee, "field")?.text : void 0;
}
