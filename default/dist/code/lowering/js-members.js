// Generated from scripts/code/lowering/js-members.ts by `npm run compile`. Do not edit.
import { present } from "./ir.js";
import { FUNCTION_VALUES, jsCode, jsEntry, jsFunc, keyText } from "./js-code.js";
import { jsType } from "./js-types.js";
export function declareFunction(builder, naming, node, func, before = []) {
  const decorators = [...before, ...node.children].filter(({ type }) => type === "decorator");
  const code = { ...jsFunc(func, decorators), receiver: naming.owner && "this" };
  const body = func.field("body");
  builder.declare(
    { kind: naming.owner ? "method" : "function", ...naming, code, abstract: body ? void 0 : true },
    { node, body: present(body), before }
  );
}
function functionIn(member) {
  if (member.type.includes("method_")) return member;
  const value = member.field("value");
  if (value && FUNCTION_VALUES.has(value.type)) return value;
  const type = member.field("type")?.first;
  return member.type === "property_signature" && type?.type === "function_type" ? type : void 0;
}
function isPublic(member, name) {
  return !name.startsWith("#") && member.child("accessibility_modifier")?.text !== "private";
}
export function declareType(builder, naming, node, decorators = []) {
  const owner = naming.name;
  const aliased = node.type === "type_alias_declaration" ? node.field("value") : void 0;
  const body = aliased?.type === "object_type" ? aliased : node.field("body");
  const isClass = body?.type === "class_body";
  const members = body?.type === "enum_body" ? [] : body?.children ?? [];
  const nested = [];
  let before = [];
  for (const member of members) {
    const name = keyText(member.field("name") ?? member.field("property")) ?? member.field("name")?.text;
    if (member.type === "decorator" || isClass && member.type === "method_signature") {
      before.push(member);
      continue;
    }
    const func = functionIn(member);
    const own = { name: name ?? "", owner, exported: naming.exported && isPublic(member, name ?? "") };
    if (func) declareFunction(builder, own, member, func, before);
    else if (name) declareField(builder, own, member);
    else if (member.type === "class_static_block") builder.run(jsCode(member.field("body")));
    if (func && isClass) nested.push(...before, member);
    if (name === "constructor") declareParameterFields(builder, owner, member);
    before = [];
  }
  const heritage = node.child("class_heritage")?.children ?? present(node.child("extends_type_clause"));
  const bases = heritage.flatMap((clause) => clause.type.endsWith("_clause") ? clause.children : [clause]).filter(({ type: type2 }) => type2 !== "type_arguments");
  const type = aliased && aliased !== body ? jsType(aliased) : void 0;
  for (const decorator of [...decorators, ...node.fields("decorator")]) builder.run(jsCode(decorator));
  const abstract = isClass || type || body?.type === "enum_body" ? void 0 : true;
  builder.declare({ kind: "type", ...naming, bases: bases.map(jsType), type, abstract }, { node, nested, before: decorators });
}
function declareField(builder, naming, node) {
  const [type, value] = [node.field("type"), node.field("value")];
  builder.declare({ kind: "field", ...naming, type: type && jsType(type), value: value && jsCode(value) }, { node });
}
function declareParameterFields(builder, owner, constructor) {
  for (const param of constructor.field("parameters")?.children ?? []) {
    if (!param.child("accessibility_modifier") && !param.child("readonly")) continue;
    const type = jsType(param.field("type") ?? param.field("value")?.field("constructor"));
    builder.declare({ kind: "field", name: param.field("pattern")?.text ?? "", owner, exported: false, type }, { node: param });
  }
}
export function declareObjectMethods(builder, naming, object) {
  const nested = [];
  for (const member of object.children) {
    const [func, name] = [functionIn(member), keyText(member.field("key") ?? member.field("name"))];
    if (!func || !name) continue;
    declareFunction(builder, { ...naming, name }, member, func);
    nested.push(member);
  }
  return { value: { k: "composite", entries: object.children.filter((member) => !nested.includes(member)).map(jsEntry) }, nested };
}
