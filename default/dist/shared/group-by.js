// Generated from scripts/shared/group-by.ts by `npm run compile`. Do not edit.
export function groupBy(items, keyOf) {
  const groups = /* @__PURE__ */ new Map();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}
export function append(groups, key, item) {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}
