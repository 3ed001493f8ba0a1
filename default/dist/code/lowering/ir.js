// Generated from scripts/code/lowering/ir.ts by `npm run compile`. Do not edit.
export const NIL = { k: "nil" };
export const op = (operator, ...args) => ({ k: "op", op: operator, args });
export const block = (body) => ({ k: "block", body });
export const literal = (text) => ({ k: "literal", text });
export const named = (name, line) => ({ k: "name", name, line });
export const list = (values) => ({ k: "composite", entries: values.map((value) => ({ value })) });
export const OPAQUE = op("other");
export function switchOf(cases) {
  const fallback = block(cases.find(({ test }) => !test)?.body ?? []);
  const chain = cases.reduceRight(
    (otherwise, { test, body }) => test ? { k: "if", test, then: block(body), otherwise } : otherwise,
    fallback
  );
  return { k: "loop", once: true, body: chain };
}
export function anyOf(tests) {
  return tests.length === 0 ? OPAQUE : tests.reduce((left, right) => op("||", left, right));
}
export function present(value) {
  return value === void 0 ? [] : [value];
}
