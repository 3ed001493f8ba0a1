// Generated from scripts/analyze/code/syntax.ts by `npm run compile`. Do not edit.
const NONE = [];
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
  /** With keywords and punctuation, without comments. */
  all = NONE;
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
  function copy() {
    const typeId = cursor.nodeTypeId;
    const start = cursor.startIndex;
    for (; lineEnd !== -1 && lineEnd < start; line++) lineEnd = source.indexOf("\n", lineEnd + 1);
    let isNamed = namedTypes.get(typeId);
    if (isNamed === void 0) namedTypes.set(typeId, isNamed = cursor.nodeIsNamed);
    const type = language.types[typeId] ?? "ERROR";
    const role = language.fields[cursor.currentFieldId] ?? null;
    const node = new Syntax(type, isNamed, role, start, isNamed ? cursor.endIndex : start + type.length, line, source);
    if (isNamed && cursor.gotoFirstChild()) {
      node.all = [];
      do {
        const child = copy();
        if (child.type !== "comment" && child.type !== "line_continuation") node.all.push(child);
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
    return node;
  }
  try {
    return copy();
  } finally {
    cursor.delete();
  }
}
