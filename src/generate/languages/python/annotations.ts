/** The Python type of each part of the plan. */
import { defaultOrFixed, isValue } from '../../plan/queries.js';
import {
  code,
  imported,
  join,
  pascalCase,
  raw,
  type Code,
  type Element,
  type RecordType,
  type Scalar,
  type Type,
  type TypeMapping,
  type ValueType,
} from '../../toolkit.js';
import { textOf, xsd } from './syntax.js';

const BUILT_IN: Partial<Record<Scalar, string>> = {
  string: 'str',
  anyURI: 'str',
  boolean: 'bool',
  float: 'float',
  double: 'float',
  hexBinary: 'bytes',
  base64Binary: 'bytes',
};

export function unionOf(types: readonly (Code | false)[]): Code {
  const distinct = new Map(types.map((type) => [textOf(type), type]));
  return join([...distinct.values()], ' | ') ?? code`${imported('typing', 'NoReturn')}`;
}

/** `UUID` from `uuid` is imported by name, and `uuid.UUID` by its module. */
export function mappedType({ type, import: module }: TypeMapping): Code {
  if (!module) return raw(type);
  if (type.startsWith(`${module}.`)) return code`${imported('', module)}${raw(type.slice(module.length))}`;
  const name = /^[^.[]*/.exec(type)![0];
  return code`${imported(module, name)}${raw(type.slice(name.length))}`;
}

export function definitionOf(value: ValueType): Code {
  if (value.mapping) return mappedType(value.mapping);
  if (value.kind === 'enum') return value.name;
  if (value.keepsText) return code`str`;
  if (value.kind === 'list') return code`list[${annotationOf(value.item)}]`;
  if (value.kind === 'union') return unionOf(value.members.map((member) => annotationOf(member)));
  if (value.scalar === 'decimal') return code`${imported('decimal', 'Decimal')}`;
  const builtIn = value.scalar.includes('int') ? 'int' : BUILT_IN[value.scalar];
  return builtIn ? raw(builtIn) : code`${xsd}.${raw(pascalCase(value.scalar))}`;
}

/** `within` has the SOAP arrays around it, since one may hold itself. */
export function annotationOf(type: Type, within: readonly RecordType[] = []): Code {
  if (type.kind === 'any') return code`${xsd}.AnyElement`;
  if (type.kind !== 'record') return type.builtIn || type.mapping ? definitionOf(type) : type.name;
  if (!type.soapArray) return type.familyName ?? type.name;
  if (within.includes(type)) return code`object`;
  return code`list[${unionOf(formsOf(type.soapArray.item.element, [...within, type]))}]`;
}

export function formsOf(element: Element, within: readonly RecordType[] = []): (Code | false)[] {
  const { type, nillable } = element;
  return [
    annotationOf(type, within),
    isValue(type) && defaultOrFixed(element) !== undefined && code`${xsd}.Empty`,
    nillable && type.kind !== 'any' && code`${xsd}.Nil`,
  ];
}
