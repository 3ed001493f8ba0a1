// Generated from scripts/authoring/lint/model/json.ts by `npm run compile`. Do not edit.
import { messageOf } from "../../../shared/errors.js";
import { isRecord } from "../../../shared/validate.js";
import { oncePer } from "../caches.js";
import { jsoncPackage } from "../packages.js";
export const jsonTree = oncePer(({ text }) => {
  const { parseTree } = jsoncPackage();
  const errors = [];
  try {
    return { root: parseTree(text, errors, { disallowComments: true }), errors };
  } catch {
    return { errors };
  }
});
export function readJsonFile(source) {
  const exactly = (path) => {
    const { root } = jsonTree(source);
    return root && jsoncPackage().findNodeAtLocation(root, [...path]);
  };
  const nearest = (path) => exactly(path) ?? (path.length > 0 ? nearest(path.slice(0, -1)) : void 0);
  return {
    file: source.file,
    source,
    ...parse(source),
    valueAt: (path) => nearest(path)?.offset ?? 0,
    keyAt(path) {
      const node = nearest(path);
      return (node?.parent?.type === "property" ? node.parent : node)?.offset ?? 0;
    },
    replace(path, value) {
      const node = exactly(path);
      return node && { start: node.offset, end: node.offset + node.length, text: JSON.stringify(value) };
    }
  };
}
function parse(source) {
  try {
    const data = JSON.parse(source.text);
    return isRecord(data) ? { data } : { data: {}, error: { message: "the top level is not an object", at: 0 } };
  } catch (error) {
    const message = messageOf(error).replace(/ in JSON at position.*|, (\.\.\.)?".*/s, "");
    return { data: {}, error: { message, at: jsonTree(source).errors[0]?.offset ?? 0 } };
  }
}
export function partOf(whole, prefix, data) {
  return {
    file: whole.file,
    data,
    valueAt: (path) => whole.valueAt([...prefix, ...path]),
    keyAt: (path) => whole.keyAt([...prefix, ...path]),
    replace: (path, value) => whole.replace([...prefix, ...path], value)
  };
}
export function itemsOf(value, path) {
  if (value === void 0) return [];
  return Array.isArray(value) ? value.map((item, index) => ({ value: item, path: [...path, index] })) : [{ value, path }];
}
export function textField({ data }, key) {
  const value = data[key];
  return typeof value === "string" || typeof value === "number" ? String(value) : void 0;
}
