/** The Go type and the tags of each field. `runtime/fields.go` reads those tags. */
import { clarkName, type QName } from '../../../model/names.js';
import { isValue } from '../../plan/queries.js';
import { code } from '../../toolkit.js';
import type { Element, Field, Preset, Printable, RecordType, Type } from '../../toolkit.js';
import { rawString, xml } from './gofmt.js';
import { inRuntime } from './support.js';
import { canBeNil, keyOf, valueType } from './values.js';

type Wildcard = NonNullable<RecordType['attributeWildcard']>;

/** A struct tag. The keys without a value are left out. */
export type Tags = Record<string, string | undefined>;

function contentType({ type }: Element): Printable {
  if (type.kind === 'any') return inRuntime('AnyElement');
  return type.kind === 'record' ? (type.familyName ?? type.name) : valueType(type);
}

/** Whether a nil of its Go type is free to mean that there is no element. */
function hasNil({ type, nillable }: Element): boolean {
  if (nillable || type.kind === 'any') return false;
  return type.kind === 'record' ? Boolean(type.familyName ?? type.soapArray) : canBeNil(type);
}

const elementType = (element: Element): Printable =>
  element.nillable ? code`${inRuntime('Nillable')}[${contentType(element)}]` : contentType(element);

export const optionalElementType = (element: Element): Printable =>
  code`${!hasNil(element) && code`*`}${elementType(element)}`;

/** The items of an array have no attributes of note, so a nil pointer is enough for `xsi:nil`. */
export function arrayItemType(item: Element): Printable {
  const isInterface = item.type.kind === 'record' && item.type.familyName !== undefined;
  return code`${item.nillable && !isInterface && code`*`}${contentType(item)}`;
}

export function fieldType(field: Field): Printable {
  const { cardinality, recursive } = field;
  const holding = (item: Printable, pointer = true) =>
    cardinality === 'many' ? code`[]${item}` : cardinality === 'optional' && pointer ? code`*${item}` : item;
  switch (field.kind) {
    case 'element':
      return cardinality === 'optional' || recursive
        ? optionalElementType(field.element)
        : holding(elementType(field.element));
    case 'choice':
      return holding(field.choice.name);
    case 'any':
      return holding(inRuntime('AnyElement'));
    case 'anyAttribute':
      return code`[]${xml}.Attr`;
    default:
      return holding(valueType(field.type), !canBeNil(field.type));
  }
}

/** A name that encoding/xml would misread goes in a tag of the runtime's own. */
function nameTags(name: QName, flags: string, isRepeat = false): Tags {
  if (isRepeat || /[\s,>]/.test(name.namespace)) return { xml: '-', name: clarkName(name) + flags };
  return { xml: `${name.namespace} ${name.localName}${flags}`.trimStart() };
}

function valueTags(type: Type, preset: Preset, ...options: (string | false)[]): Tags {
  const simple = isValue(type) ? keyOf(type) : undefined;
  const xsd = [...options, simple && !simple.isImplied && `type=${simple.key}`].filter(Boolean).join();
  return { xsd: xsd || undefined, default: preset.default, fixed: preset.fixed };
}

export interface Occurrence {
  isOptional?: boolean;
  /** Such as `occurs=1..n`. */
  occurs?: string;
  /** An earlier field has the same name, as in `a, b, a`. Both encoding/xml and go vet refuse that. */
  isRepeat?: boolean;
}

export function elementTags(element: Element, { isOptional, occurs, isRepeat }: Occurrence): Tags {
  return {
    ...nameTags(element.xmlName, isOptional ? ',omitempty' : '', isRepeat),
    ...valueTags(element.type, element, occurs ?? false, element.nillable && 'nillable'),
  };
}

/** A namespace as the runtime lists it in a wildcard. */
export const namespaceWord = (namespace: string): string => namespace.replaceAll(' ', '%20') || '##local';

/** The namespaces that any of the wildcards admits. */
export function wildcardTags(wildcards: readonly Wildcard[]): Tags {
  const except = wildcards.some((it) => it.except);
  const isAdmitted = (namespace: string) =>
    wildcards.some((it) => it.namespaces.includes(namespace) !== it.except);
  const mentioned = new Set(wildcards.flatMap(({ namespaces }) => namespaces));
  const listed = [...mentioned].filter((namespace) => isAdmitted(namespace) !== except);
  const words = listed.map(namespaceWord).join(' ');
  return except ? { except: words || undefined } : { only: words };
}

export function fieldTags(record: RecordType, field: Field, isRepeat: boolean): Tags {
  const { cardinality, minOccurs, maxOccurs } = field;
  const isOptional = cardinality === 'optional';
  const omitEmpty = isOptional ? ',omitempty' : '';
  const most = maxOccurs === Infinity ? 'n' : maxOccurs;
  const occurs = cardinality === 'many' ? `occurs=${minOccurs}..${most}` : undefined;
  switch (field.kind) {
    case 'element':
      return elementTags(field.element, { isOptional, occurs, isRepeat });
    case 'attribute':
      return { ...nameTags(field.xmlName, `,attr${omitEmpty}`), ...valueTags(field.type, field) };
    case 'text':
      return { xml: ',chardata', ...valueTags(field.type, {}) };
    case 'choice':
      return { xml: `,any${omitEmpty}`, xsd: occurs ? `choice,${occurs}` : 'choice' };
    case 'any':
      return { xml: `,any${omitEmpty}`, xsd: occurs, ...wildcardTags(field.wildcards) };
    case 'anyAttribute':
      return { xml: ',any,attr', ...(record.attributeWildcard && wildcardTags([record.attributeWildcard])) };
  }
}

/** JSON's quoting is Go's too. */
export function printTags(tags: Tags): Printable {
  const pairs = Object.entries(tags).filter(([, value]) => value !== undefined);
  return rawString(pairs.map(([key, value]) => `${key}:${JSON.stringify(value)}`).join(' '));
}
