// Generated from scripts/analyze/code/syntax.ts by `npm run compile`. Do not edit.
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
export function copyTree(root, source) {
  const { language } = root.tree;
  const namedTypes = /* @__PURE__ */ new Map();
  const cursor = root.walk();
  let line = 1;
  let lineEnd = source.indexOf("\n");
  function copy(typeId) {
    const start = cursor.startIndex;
    for (; lineEnd !== -1 && lineEnd < start; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
    let isNamed = namedTypes.get(typeId);
    if (isNamed === void 0) namedTypes.set(typeId, isNamed = cursor.nodeIsNamed);
    const type = language.types[typeId] ?? "ERROR";
    const role = language.fields[cursor.currentFieldId] ?? null;
    const node = new Syntax(type, isNamed, role, start, isNamed ? cursor.endIndex : start + type.length, line, source);
    if (isNamed && !NOT_ENTERED.has(type) && cursor.gotoFirstChild()) {
      node.all = [];
      do {
        const childType = cursor.nodeTypeId;
        if (!DROPPED.has(language.types[childType] ?? "")) node.all.push(copy(childType));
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
