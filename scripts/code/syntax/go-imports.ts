import { childrenOf, descendantsOf, fieldOf, lineOf } from './nodes.js';
import type { SyntaxNode } from './parser.js';

export interface GoImport {
  path: string;
  /** What the file calls the package: its alias (which may be `.` or `_`), else the name that the path implies. */
  name: string;
  aliased: boolean;
  line: number;
}

/** The name that a package has by convention: `yaml` for `gopkg.in/yaml.v3`, `redis` for `…/go-redis/v9`. */
export function goPackageName(importPath: string): string {
  const last =
    importPath
      .replace(/\/v\d+$/, '')
      .split('/')
      .at(-1) ?? '';
  return last.replace(/^go-|[.-]go$|\.v\d+$/g, '').replaceAll('-', '');
}

export function goImports(root: SyntaxNode): GoImport[] {
  const declarations = childrenOf(root).filter((child) => child.type === 'import_declaration');
  return declarations
    .flatMap((declaration) => descendantsOf(declaration, 'import_spec'))
    .map((spec) => {
      const path = fieldOf(spec, 'path')?.text.slice(1, -1) ?? '';
      const alias = fieldOf(spec, 'name')?.text;
      return { path, name: alias ?? goPackageName(path), aliased: alias !== undefined, line: lineOf(spec) };
    });
}
