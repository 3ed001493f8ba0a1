// A copy of tree-sitter's tree in ordinary objects. Each look at one of its nodes is a call into WebAssembly, so one pass with
// a cursor costs far less than the many looks that lowering takes.
import { withCursor, type Cursor } from '../syntax/cursor.js';
import type { SyntaxNode } from '../syntax/parser.js';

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

/** What all nodes of one type share. */
interface Kind {
  type: string;
  isNamed: boolean;
  isEntered: boolean;
  isDropped: boolean;
}

function kindOf(type: string, isNamed: boolean): Kind {
  return { type: interned(type), isNamed, isEntered: isNamed && !NOT_ENTERED.has(type), isDropped: DROPPED.has(type) };
}

/** The engine keeps one copy of each property name, and compares those by address. Lowering does little but compare names. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}

export function copyTree(root: SyntaxNode, source: string): Syntax {
  const { types } = root.tree.language;
  const roles = root.tree.language.fields.map((role) => role && interned(role));
  const kinds: Kind[] = [];
  // The children of all open nodes. An array of its own would give each node room for 17.
  const pending: Syntax[] = [];
  // The cursor only moves forward through the text, so lines are counted along the way.
  let line = 1;
  let lineEnd = source.indexOf('\n');

  function kindAt(cursor: Cursor): Kind {
    const typeId = cursor.typeId();
    // The id of an error lies far beyond the grammar's own.
    return (kinds[Math.min(typeId, types.length)] ??= kindOf(types[typeId] ?? 'ERROR', cursor.isNamed()));
  }

  function copy(cursor: Cursor, { type, isNamed, isEntered }: Kind): Syntax {
    const start = cursor.start();
    for (; lineEnd !== -1 && lineEnd < start; line++) lineEnd = source.indexOf('\n', lineEnd + 1);
    const role = roles[cursor.fieldId()] ?? null;
    const node = new Syntax(type, isNamed, role, start, isNamed ? cursor.end() : start + type.length, line, source);
    if (isEntered && cursor.toFirstChild()) {
      const firstChild = pending.length;
      do {
        const kind = kindAt(cursor);
        if (!kind.isDropped) pending.push(copy(cursor, kind));
      } while (cursor.toNextSibling());
      cursor.toParent();
      node.all = pending.splice(firstChild);
    }
    return node;
  }

  return withCursor(root, (cursor) => copy(cursor, kindAt(cursor)));
}
