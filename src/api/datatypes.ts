/** Datatypes and patterns without a schema. */
import { checkXsdVersion } from '../build/choose-version.js';
import { checkPattern, patternToRegExp as translate } from '../compile/pattern/index.js';
import type { Datatype } from '../datatypes/datatype.js';
import { DatatypeFamily } from '../datatypes/family.js';
import { renderMessage } from '../diagnostics/render.js';
import { warnOfUnknownOptions } from '../diagnostics/unknown-options.js';
import { builtInTypes } from '../model/builtins.js';
import type { PrimitiveName, XsdVersion } from '../model/components.js';
import { DEFAULT_LIMITS } from '../xml/limits.js';
import { runtime } from './runtime.js';

// prettier-ignore
/** The local name of a built-in simple type, such as `date`. */
export type BuiltInName =
  | 'anySimpleType' | PrimitiveName
  | 'normalizedString' | 'token' | 'language' | 'Name' | 'NCName'
  | 'NMTOKEN' | 'NMTOKENS' | 'ID' | 'IDREF' | 'IDREFS' | 'ENTITY' | 'ENTITIES'
  | 'integer' | 'nonPositiveInteger' | 'negativeInteger' | 'nonNegativeInteger' | 'positiveInteger'
  | 'long' | 'int' | 'short' | 'byte' | 'unsignedLong' | 'unsignedInt' | 'unsignedShort' | 'unsignedByte';

type NameAddedIn11 = 'anyAtomicType' | 'dateTimeStamp' | 'dayTimeDuration' | 'yearMonthDuration' | 'error';

type BuiltIns<Name extends string = BuiltInName> = Readonly<Record<Name, Datatype>>;

const builtIns = new Map<XsdVersion, BuiltIns<string>>();

/** The built-in simple types by their local names: `(await builtInDatatypes()).decimal`. The default is XSD 1.0. */
export function builtInDatatypes(options: {
  xsdVersion: '1.1';
}): Promise<BuiltIns<BuiltInName | NameAddedIn11>>;
export function builtInDatatypes(options?: { xsdVersion?: XsdVersion }): Promise<BuiltIns>;
export async function builtInDatatypes(options: { xsdVersion?: XsdVersion } = {}): Promise<BuiltIns<string>> {
  warnOfUnknownOptions('builtInDatatypes', options, { xsdVersion: true });
  const version = checkXsdVersion(options.xsdVersion) ?? '1.0';
  const module = await runtime().coreModule();
  if (!builtIns.has(version)) {
    const family = new DatatypeFamily(module, [], DEFAULT_LIMITS, undefined, version);
    const types = builtInTypes(version).filter((type) => type.kind === 'simpleType');
    const entries = types.map((type) => [type.name!.localName, family.of(type)] as const);
    builtIns.set(version, Object.freeze(Object.fromEntries(entries)));
  }
  return builtIns.get(version)!;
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
