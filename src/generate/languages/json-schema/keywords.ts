/** Small pieces of JSON Schema. A keyword whose value is `undefined` is not printed. */
import type { Identifier } from '../../toolkit.js';

export type JsonSchema = Record<string, unknown>;

/** Validators such as Ajv nest their code once for each entry, so a longer list is split. */
const MAX_ENTRIES = 100;

export const NOTHING: JsonSchema = { not: {} };

export const reference = ({ text }: Identifier): JsonSchema => ({
  $ref: `#/$defs/${encodeURIComponent(text)}`,
});

export function anyOf(schemas: JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((it) => [JSON.stringify(it), it])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? NOTHING);
}

export function allOf(schemas: JsonSchema[]): JsonSchema {
  if (schemas.length <= MAX_ENTRIES) return { allOf: schemas.length > 0 ? schemas : undefined };
  return allOf(chunksOf(schemas).map(allOf));
}

function chunksOf<T>(items: T[]): T[][] {
  const count = Math.ceil(items.length / MAX_ENTRIES);
  return Array.from({ length: count }, (_, index) =>
    items.slice(index * MAX_ENTRIES, (index + 1) * MAX_ENTRIES),
  );
}

export const has = (key: string, value: unknown): JsonSchema => ({
  required: [key],
  properties: { [key]: { const: value } },
});

/**
 * An object with these keys, and no others but those that match `also`. In JavaScript every object seems to have keys
 * such as `constructor`, so those are given as patterns, which only an object's own keys match.
 */
export function closedObject(entries: [string, JsonSchema][], also: string): JsonSchema {
  const isInherited = ([key]: [string, JsonSchema]) => key in Object.prototype;
  const plain = entries.filter((entry) => !isInherited(entry));
  const patterns = entries.filter(isInherited).map(([key, schema]) => [`^${key}$`, schema] as const);
  const patternProperties = Object.fromEntries([...patterns, [also, {}]]) as JsonSchema;
  if (plain.length <= MAX_ENTRIES * 3)
    return {
      type: 'object',
      properties: Object.fromEntries(plain),
      patternProperties,
      additionalProperties: false,
    };
  return {
    type: 'object',
    propertyNames: { anyOf: [{ enum: entries.map(([key]) => key) }, { pattern: also }] },
    patternProperties,
    ...allOf(chunksOf(plain).map((chunk) => ({ properties: Object.fromEntries(chunk) }))),
  };
}
