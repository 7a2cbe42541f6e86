/** Default and fixed values. What is absent or empty stays so where Java can hold that, and the getter stands in. */
import { isRequiredAndFixed, isValue } from '../../plan/queries.js';
import {
  code,
  join,
  raw,
  type Code,
  type Element,
  type Field,
  type Settings,
  type ValueType,
} from '../../toolkit.js';
import { fitsLiteral, LIST, literal, QNAME } from './syntax.js';
import { isEnum, isList, isText, javaType, needsAdapter, scalarOf } from './types.js';

function valueTypeOf({ type }: Element): ValueType | undefined {
  if (type.kind === 'record') return type.fields.find((field) => field.kind === 'text')?.type;
  return isValue(type) ? type : undefined;
}

const isBinary = (type: ValueType) => scalarOf(type)?.endsWith('Binary') ?? false;
const canBeEmpty = (type: ValueType) => isText(type) || isList(type) || isBinary(type);

/** The default of an element that stays empty. */
export function keptDefaultOf(element: Element): string | undefined {
  const type = valueTypeOf(element);
  return type && canBeEmpty(type) ? (element.default ?? element.fixed) : undefined;
}

/** The default that is read in place of an empty element, for there is no empty number, date or constant. */
export function filledDefaultOf(element: Element): string | undefined {
  const type = valueTypeOf(element);
  const text = type && !canBeEmpty(type) ? (element.default ?? element.fixed) : undefined;
  return text !== undefined && fitsLiteral(text) ? text : undefined;
}

/** What a new object has for a required attribute that can have only one value. */
export function fixedValueOf(field: Field, options: Settings): Code | undefined {
  return isRequiredAndFixed(field) ? expressionOf(field.type, field.fixed, options) : undefined;
}

/** What a field's getter returns. */
export function readingOf(field: Field, options: Settings): Code {
  const { name } = field;
  if (field.kind === 'attribute' && field.minOccurs === 0) {
    const preset = expressionOf(field.type, field.default ?? field.fixed, options);
    if (preset) return code`${name} != null ? ${name} : ${preset}`;
  }
  if (field.kind === 'element' && field.cardinality !== 'many' && !field.element.nillable) {
    const { type } = field.element;
    const preset = isValue(type) && expressionOf(type, keptDefaultOf(field.element), options);
    if (preset) {
      const isEmpty = isBinary(type) ? code`${name}.length == 0` : code`${name}.isEmpty()`;
      return code`${name} != null && ${isEmpty} ? ${preset} : ${name}`;
    }
  }
  return name;
}

function expressionOf(type: ValueType, text: string | undefined, options: Settings): Code | undefined {
  if (text === undefined) return undefined;
  if (type.mapping) return code`new ${type.name}.Adapter().valueOf(${literal(text)})`;
  if (type.kind === 'list' && isList(type)) {
    const words = text.split(' ').filter(Boolean);
    const items = words.map((word) =>
      needsAdapter(type.item) ? word : expressionOf(type.item, word, options),
    );
    return items.every(Boolean) ? code`${LIST}.of(${join(items)})` : undefined;
  }
  const constant = constantOf(type, text);
  if (constant || options.typesOnly) return constant;
  return code`(${javaType(type)}) ${type.name}.XSD_TYPE.valueOf(${literal(text)})`;
}

/** A default or fixed value as an expression, if it can be written without the runtime. */
function constantOf(type: ValueType, text: string): Code | undefined {
  if (isText(type)) return literal(text);
  if (type.kind === 'enum' && isEnum(type)) {
    const member = type.members.find(({ value }) => value === text);
    return member && code`${type.name}.${member.name}`;
  }
  const scalar = scalarOf(type);
  const java = javaType(type);
  if (scalar === 'boolean') return raw(String(text === 'true' || text === '1'));
  if (scalar === 'QName') return code`${QNAME}.valueOf(${text})`;
  if (scalar === 'decimal' || scalar === 'integer' || scalar === 'uint64')
    return code`new ${java}(${literal(text)})`;
  if (scalar === 'int32' || scalar === 'uint16') return code`${BigInt(text)}`;
  if (scalar === 'int64' || scalar === 'uint32') return code`${BigInt(text)}L`;
  if (scalar && /int|float|double/.test(scalar))
    return code`${java}.valueOf(${text.replace('INF', 'Infinity')})`;
  return undefined;
}
