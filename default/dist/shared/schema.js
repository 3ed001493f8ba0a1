// Generated from scripts/shared/schema.ts by `npm run compile`. Do not edit.
const isOptional = /* @__PURE__ */ Symbol("optional");
export const s = {
  string: (more = {}) => ({ type: "string", ...more }),
  /** A string that is not blank. */
  text: (more = {}) => ({ type: "string", pattern: "\\S", ...more }),
  number: (more = {}) => ({ type: "number", ...more }),
  integer: (more = {}) => ({ type: "integer", ...more }),
  boolean: (more = {}) => ({ type: "boolean", ...more }),
  null: () => ({ type: "null" }),
  unknown: (more = {}) => more,
  enum: (values, more = {}) => ({ enum: values, ...more }),
  array: (items, more = {}) => ({ type: "array", items, ...more }),
  record: (values, more = {}) => ({
    type: "object",
    additionalProperties: values,
    ...more
  }),
  anyOf: (choices, more = {}) => ({ anyOf: choices, ...more }),
  optional: (schema) => ({ ...schema, [isOptional]: true }),
  /** Other keys pass, unless `more` has `additionalProperties: false`. */
  object: (properties, more = {}) => ({
    type: "object",
    properties,
    required: Object.entries(properties).flatMap(([key, schema]) => isOptional in schema ? [] : [key]),
    ...more
  })
};
