// Apart from `keys.ts`, which bundles carry, so that they need not carry the built-in types too.
import { builtInTypes } from '../../model/builtins.js';
import type { SchemaModel, TypeDefinition } from '../../model/components.js';
import { Keys } from './keys.js';

/** The `$type` of each named type. */
export function typeKeysOf(model: SchemaModel): Map<TypeDefinition, string> {
  const keys = new Keys();
  return new Map([
    ...builtInTypes(model.xsdVersion).map((type) => [type, `xs:${type.name!.localName}`] as const),
    ...[...model.types.values()].map((type) => [type, keys.forElement(type.name!)] as const),
  ]);
}
