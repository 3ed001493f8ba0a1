import { goPackageName } from '../syntax/go-imports.js';
import type { FileBuilder } from './file-builder.js';
import { goCode, goFunc, goType } from './go-code.js';
import { lastName } from './inspect.js';
import { present, type Node } from './ir.js';
import type { Syntax } from './syntax.js';

const isExported = (name: string): boolean => /^\p{Lu}/u.test(name);
const baseName = (type: Node): string => (type.k === 'op' && type.args[0] ? baseName(type.args[0]) : lastName(type));

export function lowerGoFile(root: Syntax, builder: FileBuilder): void {
  for (const node of root.children) {
    if (node.type === 'package_clause') builder.file.packageName = node.first?.text;
    else if (node.type === 'ERROR') lowerGoFile(node, builder);
    else if (node.type === 'function_declaration' || node.type === 'method_declaration') declareFunction(node, builder);
    else if (node.type === 'type_declaration') for (const spec of node.children) declareType(spec, builder);
    else if (node.type === 'var_declaration' || node.type === 'const_declaration') declareVariables(node, builder);
    else if (node.type === 'import_declaration') {
      for (const spec of node.descendants('import_spec')) {
        const from = spec.field('path')?.text.slice(1, -1) ?? '';
        const alias = spec.field('name')?.text;
        builder.file.imports.push({ from, local: alias === '.' ? '*' : (alias ?? goPackageName(from)), line: spec.line });
      }
    }
  }
}

function declareFunction(node: Syntax, builder: FileBuilder): void {
  const name = node.field('name')?.text ?? '';
  const receiver = node.field('receiver')?.first;
  const owner = receiver && baseName(goType(receiver.field('type')));
  const facts = { name, owner, exported: isExported(name), code: goFunc(node) };
  builder.declare({ kind: receiver ? 'method' : 'function', ...facts }, { node, body: present(node.field('body')) });
}

function declareType(spec: Syntax, builder: FileBuilder): void {
  const owner = spec.field('name')?.text ?? '';
  const definition = spec.field('type');
  const bases: Node[] = [];
  const isInterface = definition?.type === 'interface_type';
  const isStruct = definition?.type === 'struct_type';
  for (const node of isInterface ? definition.children : isStruct ? (definition.first?.children ?? []) : []) {
    const names = node.fields('name').map(({ text }) => text);
    const type = goType(node.field('type') ?? node);
    if (node.type === 'method_elem') {
      const [name = ''] = names;
      builder.declare({ kind: 'method', name, owner, exported: isExported(name), code: goFunc(node), abstract: true }, { node });
      continue;
    }
    if (names.length === 0) bases.push(type);
    for (const name of names.length > 0 ? names : [baseName(type)]) {
      builder.declare({ kind: 'field', name, owner, exported: isExported(name), type }, { node });
    }
  }
  const type = isInterface || isStruct ? undefined : goType(definition);
  builder.declare(
    { kind: 'type', name: owner, exported: isExported(owner), bases, type, abstract: isInterface || undefined },
    { node: spec },
  );
}

function declareVariables(declaration: Syntax, builder: FileBuilder): void {
  let repeated: Syntax | undefined;
  declaration.descendants('var_spec', 'const_spec').forEach((node, position) => {
    const values = node.field('value');
    // A constant with no value repeats the one before it, so its place in the group is its value.
    if (node.type === 'const_spec') repeated = values ?? repeated;
    const salt = repeated?.descendants('iota').length ? `@${position}${repeated.text.replace(/\s/g, '')}` : undefined;
    node.fields('name').forEach(({ text: name }, at) => {
      const value = values?.children[at];
      const facts = { name, exported: isExported(name), type: node.field('type') && goType(node.field('type')) };
      const code = value?.type === 'func_literal' ? { code: goFunc(value) } : { value: value && goCode(value) };
      builder.declare({ kind: 'variable', ...facts, ...code }, { node, body: present(values), salt });
    });
  });
}
