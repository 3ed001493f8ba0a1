// Declares functions, and the members of classes, interfaces and object literals.
import type { Declaration } from './declarations.js';
import type { FileBuilder } from './file-builder.js';
import { present, type Node } from './ir.js';
import { FUNCTION_VALUES, jsCode, jsEntry, jsFunc, keyText } from './js-code.js';
import { jsType } from './js-types.js';
import type { Syntax } from './syntax.js';

export type Naming = Pick<Declaration, 'name' | 'owner' | 'exported' | 'thisIsModule'>;

/** `node` is the whole declaration and `func` the function in it. They differ in `const f = () => …`. */
export function declareFunction(builder: FileBuilder, naming: Naming, node: Syntax, func: Syntax, before: Syntax[] = []): void {
  const decorators = [...before, ...node.children].filter(({ type }) => type === 'decorator');
  const code = { ...jsFunc(func, decorators), receiver: naming.owner && 'this' };
  const body = func.field('body');
  builder.declare(
    { kind: naming.owner ? 'method' : 'function', ...naming, code, abstract: body ? undefined : true },
    { node, body: present(body), before },
  );
}

function functionIn(member: Syntax): Syntax | undefined {
  if (member.type.includes('method_')) return member;
  const value = member.field('value');
  if (value && FUNCTION_VALUES.has(value.type)) return value;
  const type = member.field('type')?.first;
  return member.type === 'property_signature' && type?.type === 'function_type' ? type : undefined;
}

function isPublic(member: Syntax, name: string): boolean {
  return !name.startsWith('#') && member.child('accessibility_modifier')?.text !== 'private';
}

/** A class, an interface, an enum or a type alias. */
export function declareType(builder: FileBuilder, naming: Naming, node: Syntax, decorators: Syntax[] = []): void {
  const owner = naming.name;
  const aliased = node.type === 'type_alias_declaration' ? node.field('value') : undefined;
  const body = aliased?.type === 'object_type' ? aliased : node.field('body');
  const isClass = body?.type === 'class_body';
  const members = body?.type === 'enum_body' ? [] : (body?.children ?? []);
  const nested: Syntax[] = [];
  let before: Syntax[] = [];
  for (const member of members) {
    const name = keyText(member.field('name') ?? member.field('property')) ?? member.field('name')?.text;
    if (member.type === 'decorator' || (isClass && member.type === 'method_signature')) {
      before.push(member);
      continue;
    }
    const func = functionIn(member);
    const own = { name: name ?? '', owner, exported: naming.exported && isPublic(member, name ?? '') };
    if (func) declareFunction(builder, own, member, func, before);
    else if (name) declareField(builder, own, member);
    else if (member.type === 'class_static_block') builder.run(jsCode(member.field('body')));
    if (func && isClass) nested.push(...before, member);
    if (name === 'constructor') declareParameterFields(builder, owner, member);
    before = [];
  }
  const heritage = node.child('class_heritage')?.children ?? present(node.child('extends_type_clause'));
  const bases = heritage
    .flatMap((clause) => (clause.type.endsWith('_clause') ? clause.children : [clause]))
    .filter(({ type }) => type !== 'type_arguments');
  const type = aliased && aliased !== body ? jsType(aliased) : undefined;
  for (const decorator of [...decorators, ...node.fields('decorator')]) builder.run(jsCode(decorator));
  const abstract = isClass || type || body?.type === 'enum_body' ? undefined : true;
  builder.declare({ kind: 'type', ...naming, bases: bases.map(jsType), type, abstract }, { node, nested, before: decorators });
}

function declareField(builder: FileBuilder, naming: Naming, node: Syntax): void {
  const [type, value] = [node.field('type'), node.field('value')];
  builder.declare({ kind: 'field', ...naming, type: type && jsType(type), value: value && jsCode(value) }, { node });
}

function declareParameterFields(builder: FileBuilder, owner: string, constructor: Syntax): void {
  for (const param of constructor.field('parameters')?.children ?? []) {
    if (!param.child('accessibility_modifier') && !param.child('readonly')) continue;
    const type = jsType(param.field('type') ?? param.field('value')?.field('constructor'));
    builder.declare({ kind: 'field', name: param.field('pattern')?.text ?? '', owner, exported: false, type }, { node: param });
  }
}

/** Declares the functions of an object literal as members of `owner`. Returns the rest of the object, and the members taken out. */
export function declareObjectMethods(
  builder: FileBuilder,
  naming: Omit<Naming, 'name'>,
  object: Syntax,
): { value: Node; nested: Syntax[] } {
  const nested: Syntax[] = [];
  for (const member of object.children) {
    const [func, name] = [functionIn(member), keyText(member.field('key') ?? member.field('name'))];
    if (!func || !name) continue;
    declareFunction(builder, { ...naming, name }, member, func);
    nested.push(member);
  }
  return { value: { k: 'composite', entries: object.children.filter((member) => !nested.includes(member)).map(jsEntry) }, nested };
}
