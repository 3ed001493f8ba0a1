// Generated from scripts/code/lowering/syntax.ts by `npm run compile`. Do not edit.
import { withCursor } from "../syntax/cursor.js";
const NONE = [];
const DROPPED = /* @__PURE__ */ new Set(["comment", "line_continuation", ...",.;(){}[]\"'`\n"]);
const NOT_ENTERED = /* @__PURE__ */ new Set([
  "interpreted_string_literal",
  "raw_string_literal",
  "identifier",
  "field_identifier",
  "property_identifier",
  "type_identifier"
]);
export class Syntax {
  constructor(type, isNamed, role, start, end, line, source) {
    this.type = type;
    this.isNamed = isNamed;
    this.role = role;
    this.start = start;
    this.end = end;
    this.line = line;
    this.source = source;
  }
  type;
  isNamed;
  role;
  start;
  end;
  line;
  source;
  /** With keywords and operators, without comments and punctuation. */
  all = NONE;
  get isToken() {
    return this.all === NONE;
  }
  get text() {
    return this.source.slice(this.start, this.end);
  }
  get endLine() {
    return this.line + this.text.trimEnd().split("\n").length - 1;
  }
  get children() {
    return this.all.filter((child) => child.isNamed);
  }
  get first() {
    return this.all.find((child) => child.isNamed);
  }
  field(role) {
    return this.all.find((child) => child.role === role);
  }
  fields(role) {
    return this.all.filter((child) => child.role === role && child.isNamed);
  }
  child(type) {
    return this.all.find((child) => child.type === type);
  }
  childrenOfType(...types) {
    return this.all.filter((child) => types.includes(child.type));
  }
  descendants(...types) {
    return this.all.flatMap((child) => types.includes(child.type) ? [child] : child.descendants(...types));
  }
}
function kindOf(type, isNamed) {
  return { type: interned(type), isNamed, isEntered: isNamed && !NOT_ENTERED.has(type), isDropped: DROPPED.has(type) };
}
function interned(name) {
  return Object.keys({ [name]: true })[0] ?? name;
}
export function copyTree(root, source) {
  const { types } = root.tree.language;
  const roles = root.tree.language.fields.map((role) => role && interned(role));
  const kinds = [];
  const pending = [];
  let line = 1;
  let lineEnd = source.indexOf("\n");
  function kindAt(cursor) {
    const typeId = cursor.typeId();
    return kinds[Math.min(typeId, types.length)] ??= kindOf(types[typeId] ?? "ERROR", cursor.isNamed());
  }
  function copy(cursor, { type, isNamed, isEntered }) {
    const start = cursor.start();
    for (; lineEnd !== -1 && lineEnd < start; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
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
