import { goImports } from '../../syntax/go-imports.js';
import { childrenOf, descendantsOf, fieldOf, lineOf } from '../../syntax/nodes.js';
import type { SyntaxNode } from '../../syntax/parser.js';
import type { ScannedFile } from '../walk.js';

export interface Imported {
  module: string;
  /** Its name in this file. */
  local: string;
  /** Its name in the module: `default` for the module itself. */
  name: string;
  line: number;
}

export function importsOf({ root, grammar }: ScannedFile): Imported[] {
  if (grammar !== 'go')
    return [
      ...childrenOf(root).flatMap(staticImports),
      ...descendantsOf(root, 'variable_declarator').flatMap(requires),
      ...descendantsOf(root, 'call_expression').flatMap(inlineRequires),
    ];
  return goImports(root).map(({ path, name, line }) => ({ module: path, local: name, name: 'default', line }));
}

function staticImports(statement: SyntaxNode): Imported[] {
  const module = fieldOf(statement, 'source')?.text.slice(1, -1);
  if (statement.type !== 'import_statement' || module === undefined || /^import\s+type\b/.test(statement.text)) return [];
  return descendantsOf(statement, 'identifier').map((local) => {
    const name = local.parent?.type === 'import_specifier' ? fieldOf(local.parent, 'name')?.text : undefined;
    return { module, local: local.text, name: name ?? 'default', line: lineOf(statement) };
  });
}

/** `require('m').connect()` and `require('m')()` bind no name, so the `require` itself stands for one. */
function inlineRequires(call: SyntaxNode): Imported[] {
  const [, local, module] = /^(require\(['"]([^'"]+)['"]\))(?:\.\w+)?$/.exec(fieldOf(call, 'function')?.text ?? '') ?? [];
  return local === undefined || module === undefined ? [] : [{ module, local, name: 'default', line: lineOf(call) }];
}

/** `const x = require('m')`, `const { a: b } = await import('m')` and `const a = require('m').a`. */
function requires(declarator: SyntaxNode): Imported[] {
  const [, module, member] =
    /^(?:require|await import)\(['"]([^'"]+)['"]\)(?:\.(\w+))?$/.exec(fieldOf(declarator, 'value')?.text ?? '') ?? [];
  const target = fieldOf(declarator, 'name');
  if (module === undefined || !target) return [];
  const line = lineOf(declarator);
  if (target.type === 'identifier') return [{ module, local: target.text, name: member ?? 'default', line }];
  return childrenOf(target).map((entry) => ({
    module,
    local: (fieldOf(entry, 'value') ?? entry).text,
    name: (fieldOf(entry, 'key') ?? entry).text,
    line,
  }));
}
