import { childrenOf, descendantsOf, fieldOf } from '../../../code/syntax/nodes.js';
import { goImports } from '../../../code/syntax/go-imports.js';
import type { SourceParser, SyntaxNode } from '../../../code/syntax/parser.js';

export interface Signature {
  /** Types only, with no package qualifiers: names and import aliases are each author's own. */
  parameters: string[];
  results: string[];
}

export interface GoSymbol {
  signature?: Signature;
  /** Fields and methods. */
  members: Map<string, Signature | undefined>;
  /** The types whose members it has too: what it is an alias of, and what it embeds. With no `path`, in the same package. */
  includes: { path?: string; name: string }[];
}

export type GoPackage = Map<string, GoSymbol>;

function typeText(node: SyntaxNode | undefined): string {
  if (!node) return '';
  if (node.type === 'qualified_type') return fieldOf(node, 'name')?.text ?? '';
  if (node.type === 'function_type') return `func${describeSignature(signatureOf(node))}`;
  return node.text
    .replace(/\b\w+\.(?=[A-Z])/g, '')
    .replace(/\s+/g, '')
    .replaceAll('interface{}', 'any');
}

function typesOf(list: SyntaxNode | undefined): string[] {
  if (list?.type !== 'parameter_list') return list ? [typeText(list)] : [];
  return childrenOf(list).flatMap((parameter) => {
    const type = (parameter.type === 'variadic_parameter_declaration' ? '...' : '') + typeText(fieldOf(parameter, 'type'));
    return Array.from({ length: Math.max(1, namesOf(parameter).length) }, () => type);
  });
}

export function signatureOf(node: SyntaxNode): Signature {
  return { parameters: typesOf(fieldOf(node, 'parameters')), results: typesOf(fieldOf(node, 'result')) };
}

export function describeSignature({ parameters, results }: Signature): string {
  return `(${parameters.join(', ')})${results.length > 1 ? ` (${results.join(', ')})` : results.map((result) => ` ${result}`).join('')}`;
}

function namesOf(node: SyntaxNode): string[] {
  return node.childrenForFieldName('name').flatMap((name) => (name?.isNamed ? [name.text] : []));
}

export function receiverOf(method: SyntaxNode): string {
  return descendantsOf(fieldOf(method, 'receiver') ?? method, 'type_identifier')[0]?.text ?? '';
}

/** The fields and methods that a type's own declaration lists. An embedded type has no name. */
export function membersOf(type: SyntaxNode | undefined): { name?: string; node: SyntaxNode; signature?: Signature }[] {
  const nodes = type?.type === 'struct_type' ? childrenOf(childrenOf(type)[0]) : type?.type === 'interface_type' ? childrenOf(type) : [];
  return nodes.flatMap((node) => {
    const signature = node.type === 'method_elem' ? signatureOf(node) : undefined;
    const names = namesOf(node);
    return names.length > 0 ? names.map((name) => ({ name, node, signature })) : [{ node }];
  });
}

/** The declarations of one package, from the text of its files. */
export function readPackage(parser: SourceParser, sources: string[]): GoPackage {
  const symbols: GoPackage = new Map();
  const symbol = (name = ''): GoSymbol => {
    const found = symbols.get(name) ?? { members: new Map(), includes: [] };
    symbols.set(name, found);
    return found;
  };
  const readFile = (root: SyntaxNode): void => {
    const imports = goImports(root);
    const reference = (text: string): GoSymbol['includes'] => {
      const [, qualifier, name] = /^\*?(?:(\w+)\.)?(\w+)/.exec(text) ?? [];
      return name ? [{ name, path: qualifier && (imports.find((each) => each.name === qualifier)?.path ?? qualifier) }] : [];
    };
    for (const node of childrenOf(root)) {
      const name = fieldOf(node, 'name')?.text;
      if (node.type === 'function_declaration') symbol(name).signature = signatureOf(node);
      else if (node.type === 'method_declaration') symbol(receiverOf(node)).members.set(name ?? '', signatureOf(node));
      else if (node.type === 'type_declaration') {
        for (const spec of childrenOf(node)) {
          const [declared, type] = [symbol(fieldOf(spec, 'name')?.text), fieldOf(spec, 'type')];
          if (spec.type === 'type_alias') declared.includes.push(...reference(type?.text ?? ''));
          for (const member of membersOf(type)) {
            if (member.name) declared.members.set(member.name, member.signature);
            else declared.includes.push(...reference(member.node.text));
          }
        }
      } else for (const spec of descendantsOf(node, 'const_spec', 'var_spec')) namesOf(spec).forEach((each) => symbol(each));
    }
  };
  for (const source of sources) parser.parse(source, readFile);
  return symbols;
}
