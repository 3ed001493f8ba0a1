// Generated from scripts/code/lowering/js-file.ts by `npm run compile`. Do not edit.
import { contains } from "./inspect.js";
import { named, present } from "./ir.js";
import { FUNCTION_VALUES, jsCode, jsDeclarator, keyText } from "./js-code.js";
import { declareFunction, declareObjectMethods, declareType } from "./js-members.js";
import { jsType } from "./js-types.js";
const FUNCTIONS = /* @__PURE__ */ new Set(["function_declaration", "generator_function_declaration"]);
const TYPES = /* @__PURE__ */ new Set([
  "class",
  "class_declaration",
  "abstract_class_declaration",
  "interface_declaration",
  "enum_declaration",
  "type_alias_declaration"
]);
export function lowerJsFile(root, builder) {
  new JsFile(builder).statements(root);
  const { exports, declarations } = builder.file;
  const exportedNames = new Set(exports.flatMap(({ value }) => value.k === "name" ? [value.name] : []));
  for (const declaration of declarations) {
    if (!exportedNames.has(declaration.owner ?? declaration.name)) declaration.exported = false;
  }
}
function unwrapped(node) {
  return ["as_expression", "satisfies_expression", "parenthesized_expression"].includes(node.type) && node.first ? unwrapped(node.first) : node;
}
const EXPORTS_OBJECT = /^(module\.)?exports$/;
function afterExportsChain(node) {
  const [left, right] = [node.field("left"), node.field("right")];
  if (node.type !== "assignment_expression" || !left || !right || !EXPORTS_OBJECT.test(left.text)) return { value: node, isModule: false };
  const { value, isModule } = afterExportsChain(unwrapped(right));
  return { value, isModule: isModule || left.text !== "exports" };
}
class JsFile {
  constructor(builder) {
    this.builder = builder;
  }
  builder;
  overloads = [];
  statements(parent, owner) {
    for (const node of parent.children) {
      if (node.type === "import_statement") this.importStatement(node);
      else if (node.type === "export_statement") this.exportStatement(node, owner);
      else if (node.type === "ERROR") this.statements(node, owner);
      else this.declaration(node, owner);
    }
  }
  export(key, value) {
    this.builder.file.exports.push({ key, value });
  }
  importStatement(node) {
    const { imports } = this.builder.file;
    const from = keyText(node.field("source") ?? node.first?.field("source")) ?? "";
    const add = (local, name) => imports.push({ from, local: local?.text ?? "", name, line: (local ?? node).line });
    if (node.first?.type !== "import_clause") add(node.child("import_require_clause")?.first);
    for (const part of node.child("import_clause")?.children ?? []) {
      if (part.type === "identifier") add(part, "default");
      else if (part.type === "namespace_import") add(part.first);
      else
        for (const specifier of part.children) add(specifier.field("alias") ?? specifier.field("name"), keyText(specifier.field("name")));
    }
  }
  exportStatement(node, owner) {
    const { line } = node;
    const from = keyText(node.field("source"));
    const declaration = node.field("declaration");
    const [clause, namespace] = [node.child("export_clause"), node.child("namespace_export")];
    if (declaration) {
      const names = this.declaration(declaration, owner, node.fields("decorator"));
      if (!owner) for (const name of names) this.export(node.child("default") ? "default" : name, named(name, line));
    } else if (clause) {
      for (const specifier of clause.children) {
        const name = keyText(specifier.field("name")) ?? "";
        this.export(
          keyText(specifier.field("alias")) ?? name,
          from ? { k: "member", of: { k: "module", from }, name, line } : named(name, line)
        );
      }
    } else if (from && namespace) this.export(namespace.first?.text ?? "", { k: "module", from });
    else if (from) this.builder.file.reexports.push(from);
    else this.exportValue("default", node, node.field("value") ?? node.first);
  }
  exportValue(key, node, value) {
    if (!value) return;
    if (value.type === "identifier") return this.export(key, jsCode(value));
    const name = key === "default" ? value.field("name")?.text ?? key : key;
    const thisIsModule = key === "default" || /^[A-Z]/.test(key) ? void 0 : true;
    this.value({ name, exported: true, thisIsModule }, node, value);
    this.export(key, named(name, node.line));
  }
  /** Returns the names that it declared. */
  declaration(node, owner, decorators = []) {
    const naming = { name: node.field("name")?.text ?? "", owner, exported: true };
    const inner = node.type === "expression_statement" || node.type === "ambient_declaration" ? node.first : void 0;
    if (node.type === "function_signature") this.overloads.push(node);
    else if (FUNCTIONS.has(node.type)) declareFunction(this.builder, naming, node, node, this.overloads.splice(0));
    else if (TYPES.has(node.type)) declareType(this.builder, naming, node, decorators);
    else if (node.type === "internal_module") {
      const body = node.field("body");
      this.builder.declare({ kind: "type", ...naming }, { node, nested: present(body) });
      if (body) this.statements(body, naming.name);
    } else if (node.type === "lexical_declaration" || node.type === "variable_declaration") {
      return node.children.flatMap((declarator) => this.variables(declarator, owner));
    } else if (inner && (inner.type === "internal_module" || node.type === "ambient_declaration")) return this.declaration(inner, owner);
    else if (inner?.type !== "assignment_expression" || !this.commonJs(inner)) {
      if (node.type !== "empty_statement" && node.type !== "hash_bang_line") this.builder.run(jsCode(node), node);
    }
    return naming.name && node.type !== "function_signature" ? [naming.name] : [];
  }
  variables(node, owner) {
    const [pattern, value] = [node.field("name"), node.field("value")];
    if (pattern?.type === "identifier" && value && !this.isRequire(node)) {
      const chain = afterExportsChain(unwrapped(value));
      if (chain.isModule) this.export("default", named(pattern.text, node.line));
      this.value({ name: pattern.text, owner, exported: true }, node, chain.isModule ? chain.value : value);
      return [pattern.text];
    }
    return jsDeclarator(node, void 0).flatMap((assign) => {
      const {
        targets: [target],
        value: value2,
        type,
        line
      } = assign;
      if (target?.k !== "name") return [];
      const module = value2?.k === "member" ? value2.of : value2;
      if (module?.k === "module") {
        this.builder.file.imports.push({
          from: module.from,
          local: target.name,
          name: value2?.k === "member" ? value2.name : void 0,
          line
        });
      } else {
        this.builder.declare({ kind: "variable", name: target.name, owner, exported: true, value: value2, type, runsAtTopLevel: true }, { node });
        this.builder.run({ ...assign, declares: void 0 });
      }
      return [target.name];
    });
  }
  isRequire(declarator) {
    const value = declarator.field("value");
    return (value?.field("object") ?? value)?.field("function")?.text === "require";
  }
  /** Declares `node`, which gives a name to `syntax`. */
  value(naming, node, syntax) {
    const inner = unwrapped(syntax);
    if (FUNCTION_VALUES.has(inner.type)) return declareFunction(this.builder, naming, node, inner);
    if (inner.type === "class") return declareType(this.builder, naming, inner);
    const type = node.field("type") && jsType(node.field("type"));
    const object = inner.type === "object" ? declareObjectMethods(this.builder, { owner: naming.name, exported: true }, inner) : void 0;
    const value = object?.value ?? jsCode(syntax);
    const runsAtTopLevel = contains(value, ({ k }) => k === "func") ? void 0 : true;
    const facts = { ...naming, value, type, runsAtTopLevel, bases: object && present(type) };
    this.builder.declare({ kind: "variable", ...facts }, { node, body: [syntax], nested: object?.nested });
    if (runsAtTopLevel) this.builder.run({ k: "assign", targets: [named(naming.name, node.line)], value, line: node.line });
  }
  /** Handles `module.exports = …`, `exports.a = …` and `A.prototype.b = function …`. */
  commonJs(node) {
    const [left, right] = [node.field("left"), node.field("right")];
    const index = left?.field("index");
    const [object = "", name] = [left?.field("object")?.text, index?.type === "string" ? keyText(index) : left?.field("property")?.text];
    const chain = afterExportsChain(node);
    if (chain.isModule && chain.value.type === "object") this.exportMembers(node, chain.value);
    else if (chain.isModule) this.exportValue("default", node, chain.value);
    else if (!right || !name) return false;
    else if (EXPORTS_OBJECT.test(object)) this.exportValue(name, node, right);
    else if (FUNCTION_VALUES.has(right.type) && /^[\w$]+(\.prototype)?$/.test(object)) {
      declareFunction(this.builder, { name, owner: object.replace(".prototype", ""), exported: true }, node, right);
    } else return false;
    return true;
  }
  /** `module.exports = { … }`. */
  exportMembers(node, object) {
    const { value, nested } = declareObjectMethods(this.builder, { exported: true, thisIsModule: true }, object);
    const names = nested.map((member) => keyText(member.field("key") ?? member.field("name")) ?? "");
    for (const key of names) this.export(key, named(key, node.line));
    for (const entry of value.k === "composite" ? value.entries : []) {
      const spread = entry.value.k === "op" && entry.value.op === "spread" ? entry.value.args[0] : void 0;
      if (spread?.k === "module") this.builder.file.reexports.push(spread.from);
      this.builder.file.exports.push(entry);
      if (entry.value.k !== "name") this.builder.run(entry.value);
    }
  }
}
