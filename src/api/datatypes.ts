/** Datatypes and patterns without a schema. */
import { checkPattern, patternToRegExp as translate } from '../compile/pattern/index.js';
import type { Datatype } from '../datatypes/datatype.js';
import { DatatypeFamily } from '../datatypes/family.js';
import { renderMessage } from '../diagnostics/render.js';
import { builtInTypes } from '../model/builtins.js';
import type { PrimitiveName } from '../model/components.js';
import { DEFAULT_LIMITS } from '../xml/limits.js';
import { runtime } from './runtime.js';

// prettier-ignore
export type BuiltInName =
  | 'anySimpleType' | PrimitiveName
  | 'normalizedString' | 'token' | 'language' | 'Name' | 'NCName'
  | 'NMTOKEN' | 'NMTOKENS' | 'ID' | 'IDREF' | 'IDREFS' | 'ENTITY' | 'ENTITIES'
  | 'integer' | 'nonPositiveInteger' | 'negativeInteger' | 'nonNegativeInteger' | 'positiveInteger'
  | 'long' | 'int' | 'short' | 'byte' | 'unsignedLong' | 'unsignedInt' | 'unsignedShort' | 'unsignedByte';

type BuiltIns = Readonly<Record<BuiltInName, Datatype>>;

let builtIns: BuiltIns | undefined;

/** The built-in simple types by their local names: `(await builtInDatatypes()).decimal`. */
export async function builtInDatatypes(): Promise<BuiltIns> {
  const module = await runtime().coreModule();
  if (!builtIns) {
    const family = new DatatypeFamily(module);
    const types = builtInTypes().filter((type) => type.kind === 'simpleType');
    builtIns = Object.freeze(
      Object.fromEntries(types.map((type) => [type.name!.localName, family.of(type)])),
    ) as BuiltIns;
  }
  return builtIns;
}

/**
 * An anchored `RegExp` that matches what an XSD pattern does. Unlike validation, it may backtrack.
 * Throws a `SyntaxError` for a bad pattern.
 */
export function patternToRegExp(pattern: string): RegExp {
  if (typeof pattern !== 'string') throw new TypeError('The pattern must be a string.');
  const fault = checkPattern(pattern, DEFAULT_LIMITS);
  if (fault) throw new SyntaxError(renderMessage(fault));
  return translate(pattern);
}
