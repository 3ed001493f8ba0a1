import type { FileBuilder } from './file-builder.js';
import { present } from './ir.js';
import { pythonCode, pythonFunc, pythonType } from './python-code.js';
import type { Syntax } from './syntax.js';

const isPublic = (name: string): boolean => !name.startsWith('_') || /^__\w+__$/.test(name);
const definitionIn = (node: Syntax): Syntax => node.field('definition') ?? node;

export function lowerPythonFile(root: Syntax, builder: FileBuilder): void {
  // An import inside a function or a `try` counts for the whole file.
  for (const node of root.descendants('import_statement', 'import_from_statement')) addImports(node, builder);
  declareAll(root, builder);
  const listed = builder.file.declarations.find(({ name }) => name === '__all__')?.value;
  if (listed?.k !== 'composite') return;
  const names = new Set(listed.entries.map(({ value }) => value.k === 'literal' && value.text));
  for (const declaration of builder.file.declarations) {
    declaration.exported = declaration.owner ? declaration.exported && names.has(declaration.owner) : names.has(declaration.name);
  }
}

function addImports(node: Syntax, { file: { imports } }: FileBuilder): void {
  const from = node.field('module_name')?.text;
  if (from && node.child('wildcard_import')) imports.push({ from, local: '*', line: node.line });
  for (const item of node.fields('name')) {
    const [name, alias] = [(item.field('name') ?? item).text, item.field('alias')?.text];
    imports.push(from ? { from, name, local: alias ?? name, line: item.line } : { from: name, local: alias ?? name, line: item.line });
  }
}

function declareAll(parent: Syntax, builder: FileBuilder, owner?: string): void {
  for (const statement of parent.children) {
    const node = definitionIn(statement);
    const decorators = statement.childrenOfType('decorator');
    const assignment = node.first?.type === 'assignment' && node.first.field('left')?.type === 'identifier' ? node.first : undefined;
    const name = (assignment?.field('left') ?? node.field('name'))?.text ?? '';
    const naming = { name, owner, exported: isPublic(name) && isPublic(owner ?? '') };
    if (node.type === 'ERROR') declareAll(node, builder, owner);
    else if (node.type === 'function_definition') {
      if (decorators.some(({ text }) => /^@(typing\.)?overload$/.test(text))) continue;
      const code = pythonFunc(node, decorators);
      if (owner && !decorators.some(({ text }) => text === '@staticmethod')) code.receiver = code.params.shift()?.name;
      const abstract =
        decorators.some(({ text }) => text.endsWith('abstractmethod')) ||
        /^(\.\.\.|raise NotImplementedError.*)$/.test(node.field('body')?.children.at(-1)?.text ?? '');
      const facts = { ...naming, code, abstract: abstract || undefined };
      builder.declare({ kind: owner ? 'method' : 'function', ...facts }, { node, body: present(node.field('body')), before: decorators });
    } else if (node.type === 'class_definition') {
      const body = node.field('body');
      if (body) declareAll(body, builder, name);
      const nested = body?.children.filter((member) => definitionIn(member).type.endsWith('_definition'));
      const bases = node.field('superclasses')?.children.map(pythonType);
      for (const decorator of decorators) builder.run(pythonCode(decorator));
      builder.declare({ kind: 'type', ...naming, bases }, { node, nested, before: decorators });
    } else if (assignment) {
      const [type, value] = [assignment.field('type'), assignment.field('right')];
      const facts = {
        ...naming,
        type: type && pythonType(type),
        value: value && pythonCode(value),
        runsAtTopLevel: owner ? undefined : (true as const),
      };
      builder.declare({ kind: owner ? 'field' : 'variable', ...facts }, { node: assignment, body: present(value) });
      if (!owner) builder.run(pythonCode(assignment));
    } else if (!owner && !node.type.includes('import_') && node.first?.type !== 'string') builder.run(pythonCode(node), node);
  }
}
