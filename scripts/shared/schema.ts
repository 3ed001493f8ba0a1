// Builds JSON Schemas that carry their TypeScript type, so that the two have one source.

/** The keywords that `validate.ts` understands. */
export interface JsonSchema {
  type?: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'null';
  description?: string;
  enum?: readonly (string | number)[];
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  items?: JsonSchema;
  minItems?: number;
  maxItems?: number;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: boolean | JsonSchema;
  anyOf?: JsonSchema[];
}

declare const valueType: unique symbol;
const isOptional = Symbol('optional');

export interface Schema<T> extends JsonSchema {
  readonly [valueType]?: { value: T };
}
type Optional<T> = Schema<T> & { [isOptional]: true };
type Shape = Record<string, Schema<unknown>>;

export type Infer<S> = S extends Schema<infer T> ? T : never;
type OptionalKeys<S extends Shape> = { [K in keyof S]: S[K] extends { [isOptional]: true } ? K : never }[keyof S];
type Flat<T> = { [K in keyof T]: T[K] };
type ObjectOf<S extends Shape> = Flat<{ [K in Exclude<keyof S, OptionalKeys<S>>]: Infer<S[K]> } & { [K in OptionalKeys<S>]?: Infer<S[K]> }>;

export const s = {
  string: (more: JsonSchema = {}): Schema<string> => ({ type: 'string', ...more }),
  /** A string that is not blank. */
  text: (more: JsonSchema = {}): Schema<string> => ({ type: 'string', pattern: '\\S', ...more }),
  number: (more: JsonSchema = {}): Schema<number> => ({ type: 'number', ...more }),
  integer: (more: JsonSchema = {}): Schema<number> => ({ type: 'integer', ...more }),
  boolean: (more: JsonSchema = {}): Schema<boolean> => ({ type: 'boolean', ...more }),
  null: (): Schema<null> => ({ type: 'null' }),
  unknown: (more: JsonSchema = {}): Schema<unknown> => more,
  enum: <const T extends string | number>(values: readonly T[], more: JsonSchema = {}): Schema<T> => ({ enum: values, ...more }),
  array: <T>(items: Schema<T>, more: JsonSchema = {}): Schema<T[]> => ({ type: 'array', items, ...more }),
  record: <T>(values: Schema<T>, more: JsonSchema = {}): Schema<Record<string, T>> => ({
    type: 'object',
    additionalProperties: values,
    ...more,
  }),
  anyOf: <const S extends Schema<unknown>[]>(choices: S, more: JsonSchema = {}): Schema<Infer<S[number]>> => ({ anyOf: choices, ...more }),
  optional: <T>(schema: Schema<T>): Optional<T> => ({ ...schema, [isOptional]: true }),
  /** Other keys pass, unless `more` has `additionalProperties: false`. */
  object: <S extends Shape>(properties: S, more: JsonSchema = {}): Schema<ObjectOf<S>> => ({
    type: 'object',
    properties,
    required: Object.entries(properties).flatMap(([key, schema]) => (isOptional in schema ? [] : [key])),
    ...more,
  }),
};
