// A copy of tree-sitter's tree in ordinary objects. Each look at one of its nodes is a call into WebAssembly, so one pass with
// a cursor costs far less than the many looks that lowering takes.
import type { SyntaxNode } from '../../shared/syntax/parser.js';

const NONE: Syntax[] = [];
/** These are about half of all nodes, and the shape of the tree says all that they do. */
const DROPPED = new Set(['comment', 'line_continuation', ...',.;(){}[]"\'`\n']);
const NOT_ENTERED = new Set([
  'interpreted_string_literal',
  'raw_string_literal',
  'identifier',
  'field_identifier',
  'property_identifier',
  'type_identifier',
]);

export class Syntax {
  /** With keywords and operators, without comments and punctuation. */
  all: Syntax[] = NONE;

  constructor(
    readonly type: string,
    readonly isNamed: boolean,
    readonly role: string | null,
    readonly start: number,
    readonly end: number,
    readonly line: number,
    readonly source: string,
  ) {}

  get isToken(): boolean {
    return this.all === NONE;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get endLine(): number {
    return this.line + this.text.trimEnd().split('\n').length - 1;
  }

  get children(): Syntax[] {
    return this.all.filter((child) => child.isNamed);
  }

  get first(): Syntax | undefined {
    return this.all.find((child) => child.isNamed);
  }

  field(role: string): Syntax | undefined {
    return this.all.find((child) => child.role === role);
  }

  fields(role: string): Syntax[] {
    return this.all.filter((child) => child.role === role && child.isNamed);
  }

  child(type: string): Syntax | undefined {
    return this.all.find((child) => child.type === type);
  }

  childrenOfType(...types: string[]): Syntax[] {
    return this.all.filter((child) => types.includes(child.type));
  }

  descendants(...types: string[]): Syntax[] {
    return this.all.flatMap((child) => (types.includes(child.type) ? [child] : child.descendants(...types)));
  }
}

export function copyTree(root: SyntaxNode, source: string): Syntax {
  const { language } = root.tree;
  const namedTypes = new Map<number, boolean>();
  const cursor = root.walk();
  // The cursor only moves forward through the text, so lines are counted along the way.
  let line = 1;
  let lineEnd = source.indexOf('\n');

  function copy(typeId: number): Syntax {
    const start = cursor.startIndex;
    for (; lineEnd !== -1 && lineEnd < start; line++) lineEnd = source.indexOf('\n', lineEnd + 1);
    let isNamed = namedTypes.get(typeId);
    if (isNamed === undefined) namedTypes.set(typeId, (isNamed = cursor.nodeIsNamed));
    const type = language.types[typeId] ?? 'ERROR';
    const role = language.fields[cursor.currentFieldId] ?? null;
    const node = new Syntax(type, isNamed, role, start, isNamed ? cursor.endIndex : start + type.length, line, source);
    if (isNamed && !NOT_ENTERED.has(type) && cursor.gotoFirstChild()) {
      node.all = [];
      do {
        const childType = cursor.nodeTypeId;
        if (!DROPPED.has(language.types[childType] ?? '')) node.all.push(copy(childType));
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return node;
  }

  try {
    return copy(cursor.nodeTypeId);
  } finally {
    cursor.delete();
  }
}
