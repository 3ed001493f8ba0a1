// Generated from scripts/authoring/lint/schemas/violations.ts by `npm run compile`. Do not edit.
import { groupBy } from "../../../shared/group-by.js";
import { closestMatch } from "../../../shared/similarity.js";
import { hasType, isRecord } from "../../../shared/validate.js";
import { spelt } from "../model/values.js";
import { didYouMean, quoted } from "../rule.js";
const TYPE_NAMES = {
  string: "text",
  array: "a list",
  object: "a map",
  boolean: "true or false",
  integer: "a whole number"
};
export function violations(schema, value, path = [], isPrivate = false) {
  const faults = faultsIn(schema, value, path);
  const withFaultsInside = new Set(faults.flatMap((fault) => fault.path.map((_, end) => fault.path.slice(0, end).join("\0"))));
  return [...groupBy(faults, (fault) => fault.path.join("\0"))].flatMap(([place, here]) => {
    const missing = here.flatMap(({ path: at, key }) => key === void 0 ? [] : [missingKey(at, key)]);
    return missing.length > 0 || withFaultsInside.has(place) || !here[0] ? missing : [wrongValue(here[0], here, isPrivate)];
  });
}
function faultsIn(schema, value, path, faults = []) {
  const { type, pattern, minimum, maxLength, items, properties, additionalProperties: others, anyOf } = schema;
  const add = (keyword, key) => faults.push({ path, value, schema, keyword, key });
  const passes = (other) => faultsIn(other, value, path).length === 0;
  if (!hasType(value, type)) add("type");
  if (schema.enum && !schema.enum.some((choice) => choice === value)) add("enum");
  if (schema.not && passes(schema.not)) add("not");
  if (anyOf && !anyOf.some(passes)) for (const choice of anyOf) faultsIn(choice, value, path, faults);
  for (const part of schema.allOf ?? []) faultsIn(part, value, path, faults);
  if (schema.if && schema.then && passes(schema.if)) faultsIn(schema.then, value, path, faults);
  if (typeof value === "number" && minimum !== void 0 && value < minimum) add("minimum");
  if (typeof value === "string" && maxLength !== void 0 && [...value].length > maxLength) add("maxLength");
  if (typeof value === "string" && pattern !== void 0 && !new RegExp(pattern, "u").test(value)) add("pattern");
  if (Array.isArray(value) && items) value.forEach((item, index) => faultsIn(items, item, [...path, index], faults));
  if (!isRecord(value)) return faults;
  for (const key of schema.required ?? []) if (!Object.hasOwn(value, key)) add("required", key);
  for (const key of Object.keys(value)) {
    if (schema.propertyNames) faultsIn(schema.propertyNames, key, [...path, key], faults);
    const inner = properties && Object.hasOwn(properties, key) ? properties[key] : others;
    if (typeof inner === "object") faultsIn(inner, value[key], [...path, key], faults);
  }
  return faults;
}
export function pathLabel(path) {
  return quoted(path.map((step, index) => typeof step === "number" ? `[${step}]` : `${index > 0 ? "." : ""}${step}`).join(""));
}
function missingKey(path, key) {
  return { path, message: `${pathLabel([...path, key])} is missing.`, fix: "Add it." };
}
function wrongValue({ path, value }, faults, isPrivate) {
  const kind = Array.isArray(value) ? "a list" : isRecord(value) ? "a map" : void 0;
  const shown = kind ?? (isPrivate ? TYPE_NAMES[typeof value] ?? "this value" : typeof value === "string" ? quoted(value) : String(value));
  const isFlag = faults.some(({ keyword: keyword2, schema: schema2 }) => keyword2 === "type" && schema2.type === "boolean");
  const { keyword, schema } = (isFlag ? void 0 : faults.find((fault) => fault.keyword !== "type")) ?? {};
  const violation = (problem, fix = "Correct the value.") => ({ path, message: `${pathLabel(path)} ${problem}.`, fix });
  if (keyword === "enum") {
    const choices = schema?.enum?.map(String) ?? [];
    return violation(`must be one of ${choices.join(", ")}, not ${shown}`, didYouMean(closestMatch(spelt(value), choices), "Choose one."));
  }
  if (keyword === "minimum") return violation(`must be >= ${schema?.minimum}`);
  if (keyword === "maxLength") return violation(`must not have more than ${schema?.maxLength} characters`);
  if (keyword === "not") return violation(`cannot be ${shown}`);
  if (keyword === "pattern") {
    if (schema?.pattern === "\\S") return violation("is blank", "Fill it in.");
    if (path.at(-1) === "homepage" || path.at(-1) === "url") return violation("is not a URL", 'Start it with "https://", or remove it.');
    if (path.at(-1) === "name") return violation(`cannot be ${shown}`, "Use lower-case letters, digits and single hyphens.");
    return violation(`must match pattern "${schema?.pattern}"`);
  }
  const types = isFlag ? ["boolean"] : faults.map((fault) => String(fault.schema.type));
  const expected = [...new Set(types)].map((type) => TYPE_NAMES[type] ?? `a ${type}`).join(" or ");
  return violation(`must be ${expected}, not ${shown}`, types.includes("string") ? "If it is meant as text, quote it." : void 0);
}
