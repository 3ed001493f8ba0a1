import type { FileBuilder } from './file-builder.js';
import { contains } from './inspect.js';
import { named, present, type Node } from './ir.js';
import { FUNCTION_VALUES, jsCode, jsDeclarator, keyText } from './js-code.js';
import { declareFunction, declareObjectMethods, declareType, type Naming } from './js-members.js';
import { jsType } from './js-types.js';
import type { Syntax } from './syntax.js';

const FUNCTIONS = new Set(['function_declaration', 'generator_function_declaration']);
const TYPES = new Set([
  'class',
  'class_declaration',
  'abstract_class_declaration',
  'interface_declaration',
  'enum_declaration',
  'type_alias_declaration',
]);

export function lowerJsFile(root: Syntax, builder: FileBuilder): void {
  new JsFile(builder).statements(root);
  const { exports, declarations } = builder.file;
  const exportedNames = new Set(exports.flatMap(({ value }) => (value.k === 'name' ? [value.name] : [])));
  for (const declaration of declarations) {
    if (!exportedNames.has(declaration.owner ?? declaration.name)) declaration.exported = false;
  }
}

/** What `x as T`, `x satisfies T` and `(x)` wrap. */
function unwrapped(node: Syntax): Syntax {
  return ['as_expression', 'satisfies_expression', 'parenthesized_expression'].includes(node.type) && node.first
    ? unwrapped(node.first)
    : node;
}

const EXPORTS_OBJECT = /^(module\.)?exports$/;

/** The value at the end of `exports = module.exports = …`, and whether that chain makes it the module itself. */
function afterExportsChain(node: Syntax): { value: Syntax; isModule: boolean } {
  const [left, right] = [node.field('left'), node.field('right')];
  if (node.type !== 'assignment_expression' || !left || !right || !EXPORTS_OBJECT.test(left.text)) return { value: node, isModule: false };
  const { value, isModule } = afterExportsChain(unwrapped(right));
  return { value, isModule: isModule || left.text !== 'exports' };
}

/** Everything is declared as exported at first: only the whole file tells, since `export { a }` may come last. */
class JsFile {
  private overloads: Syntax[] = [];

  constructor(private readonly builder: FileBuilder) {}

  statements(parent: Syntax, owner?: string): void {
    for (const node of parent.children) {
      if (node.type === 'import_statement') this.importStatement(node);
      else if (node.type === 'export_statement') this.exportStatement(node, owner);
      else if (node.type === 'ERROR') this.statements(node, owner);
      else this.declaration(node, owner);
    }
  }

  private export(key: string, value: Node): void {
    this.builder.file.exports.push({ key, value });
  }

  private importStatement(node: Syntax): void {
    const { imports } = this.builder.file;
    const from = keyText(node.field('source') ?? node.first?.field('source')) ?? '';
    const add = (local: Syntax | undefined, name?: string): number =>
      imports.push({ from, local: local?.text ?? '', name, line: (local ?? node).line });
    if (node.first?.type !== 'import_clause') add(node.child('import_require_clause')?.first);
    for (const part of node.child('import_clause')?.children ?? []) {
      if (part.type === 'identifier') add(part, 'default');
      else if (part.type === 'namespace_import') add(part.first);
      else
        for (const specifier of part.children) add(specifier.field('alias') ?? specifier.field('name'), keyText(specifier.field('name')));
    }
  }

  private exportStatement(node: Syntax, owner?: string): void {
    const { line } = node;
    const from = keyText(node.field('source'));
    const declaration = node.field('declaration');
    const [clause, namespace] = [node.child('export_clause'), node.child('namespace_export')];
    if (declaration) {
      const names = this.declaration(declaration, owner, node.fields('decorator'));
      if (!owner) for (const name of names) this.export(node.child('default') ? 'default' : name, named(name, line));
    } else if (clause) {
      for (const specifier of clause.children) {
        const name = keyText(specifier.field('name')) ?? '';
        this.export(
          keyText(specifier.field('alias')) ?? name,
          from ? { k: 'member', of: { k: 'module', from }, name, line } : named(name, line),
        );
      }
    } else if (from && namespace) this.export(namespace.first?.text ?? '', { k: 'module', from });
    else if (from) this.builder.file.reexports.push(from);
    else this.exportValue('default', node, node.field('value') ?? node.first);
  }

  private exportValue(key: string, node: Syntax, value: Syntax | undefined): void {
    if (!value) return;
    if (value.type === 'identifier') return this.export(key, jsCode(value));
    const name = key === 'default' ? (value.field('name')?.text ?? key) : key;
    // A function with a capital is a constructor, and has a `this` of its own.
    const thisIsModule = key === 'default' || /^[A-Z]/.test(key) ? undefined : true;
    this.value({ name, exported: true, thisIsModule }, node, value);
    this.export(key, named(name, node.line));
  }

  /** Returns the names that it declared. */
  private declaration(node: Syntax, owner?: string, decorators: Syntax[] = []): string[] {
    const naming = { name: node.field('name')?.text ?? '', owner, exported: true };
    const inner = node.type === 'expression_statement' || node.type === 'ambient_declaration' ? node.first : undefined;
    if (node.type === 'function_signature') this.overloads.push(node);
    else if (FUNCTIONS.has(node.type)) declareFunction(this.builder, naming, node, node, this.overloads.splice(0));
    else if (TYPES.has(node.type)) declareType(this.builder, naming, node, decorators);
    else if (node.type === 'internal_module') {
      const body = node.field('body');
      this.builder.declare({ kind: 'type', ...naming }, { node, nested: present(body) });
      if (body) this.statements(body, naming.name);
    } else if (node.type === 'lexical_declaration' || node.type === 'variable_declaration') {
      return node.children.flatMap((declarator) => this.variables(declarator, owner));
    } else if (inner && (inner.type === 'internal_module' || node.type === 'ambient_declaration')) return this.declaration(inner, owner);
    else if (inner?.type !== 'assignment_expression' || !this.commonJs(inner)) {
      if (node.type !== 'empty_statement' && node.type !== 'hash_bang_line') this.builder.run(jsCode(node), node);
    }
    return naming.name && node.type !== 'function_signature' ? [naming.name] : [];
  }

  private variables(node: Syntax, owner?: string): string[] {
    const [pattern, value] = [node.field('name'), node.field('value')];
    if (pattern?.type === 'identifier' && value && !this.isRequire(node)) {
      const chain = afterExportsChain(unwrapped(value));
      if (chain.isModule) this.export('default', named(pattern.text, node.line));
      this.value({ name: pattern.text, owner, exported: true }, node, chain.isModule ? chain.value : value);
      return [pattern.text];
    }
    return jsDeclarator(node, undefined).flatMap((assign) => {
      const {
        targets: [target],
        value,
        type,
        line,
      } = assign;
      if (target?.k !== 'name') return [];
      const module = value?.k === 'member' ? value.of : value;
      if (module?.k === 'module') {
        this.builder.file.imports.push({
          from: module.from,
          local: target.name,
          name: value?.k === 'member' ? value.name : undefined,
          line,
        });
      } else {
        this.builder.declare({ kind: 'variable', name: target.name, owner, exported: true, value, type, runsAtTopLevel: true }, { node });
        this.builder.run({ ...assign, declares: undefined });
      }
      return [target.name];
    });
  }

  private isRequire(declarator: Syntax): boolean {
    const value = declarator.field('value');
    return (value?.field('object') ?? value)?.field('function')?.text === 'require';
  }

  /** Declares `node`, which gives a name to `syntax`. */
  private value(naming: Naming, node: Syntax, syntax: Syntax): void {
    const inner = unwrapped(syntax);
    if (FUNCTION_VALUES.has(inner.type)) return declareFunction(this.builder, naming, node, inner);
    if (inner.type === 'class') return declareType(this.builder, naming, inner);
    const type = node.field('type') && jsType(node.field('type'));
    const object = inner.type === 'object' ? declareObjectMethods(this.builder, { owner: naming.name, exported: true }, inner) : undefined;
    const value = object?.value ?? jsCode(syntax);
    // A value with a function in it, such as `memo(() => …)`, is code of its own that others call.
    const runsAtTopLevel = contains(value, ({ k }) => k === 'func') ? undefined : true;
    const facts = { ...naming, value, type, runsAtTopLevel, bases: object && present(type) } as const;
    this.builder.declare({ kind: 'variable', ...facts }, { node, body: [syntax], nested: object?.nested });
    if (runsAtTopLevel) this.builder.run({ k: 'assign', targets: [named(naming.name, node.line)], value, line: node.line });
  }

  /** Handles `module.exports = …`, `exports.a = …` and `A.prototype.b = function …`. */
  private commonJs(node: Syntax): boolean {
    const [left, right] = [node.field('left'), node.field('right')];
    const index = left?.field('index');
    const [object = '', name] = [left?.field('object')?.text, index?.type === 'string' ? keyText(index) : left?.field('property')?.text];
    const chain = afterExportsChain(node);
    if (chain.isModule && chain.value.type === 'object') this.exportMembers(node, chain.value);
    else if (chain.isModule) this.exportValue('default', node, chain.value);
    else if (!right || !name) return false;
    else if (EXPORTS_OBJECT.test(object)) this.exportValue(name, node, right);
    else if (FUNCTION_VALUES.has(right.type) && /^[\w$]+(\.prototype)?$/.test(object)) {
      declareFunction(this.builder, { name, owner: object.replace('.prototype', ''), exported: true }, node, right);
    } else return false;
    return true;
  }

  /** `module.exports = { … }`. */
  private exportMembers(node: Syntax, object: Syntax): void {
    const { value, nested } = declareObjectMethods(this.builder, { exported: true, thisIsModule: true }, object);
    const names = nested.map((member) => keyText(member.field('key') ?? member.field('name')) ?? '');
    for (const key of names) this.export(key, named(key, node.line));
    for (const entry of value.k === 'composite' ? value.entries : []) {
      const spread = entry.value.k === 'op' && entry.value.op === 'spread' ? entry.value.args[0] : undefined;
      if (spread?.k === 'module') this.builder.file.reexports.push(spread.from);
      this.builder.file.exports.push(entry);
      if (entry.value.k !== 'name') this.builder.run(entry.value);
    }
  }
}
