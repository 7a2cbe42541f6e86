/** The methods of the schema's types. All but the defaults hand over to the runtime. */
import { isValue } from '../../plan/queries.js';
import { code, join, paragraphs, Scope } from '../../toolkit.js';
import type {
  Field,
  GenerationContext,
  Plan,
  Preset,
  Printable,
  RecordType,
  ValueType,
} from '../../toolkit.js';
import { fieldType } from './fields.js';
import { textOf, xml } from './gofmt.js';
import { naming } from './naming.js';
import { canBeEmpty, canBeNil, keyOf, literal, valueType } from './values.js';

/** MarshalXML takes a value, since encoding/xml would pass over it for one that it cannot address. */
export const printMarshalling = ({ records }: Plan): Printable =>
  paragraphs(
    records.toReversed().map(
      ({ name }) => code`
        // MarshalXML implements [xml.Marshaler].
        func (v ${name}) MarshalXML(e *${xml}.Encoder, start ${xml}.StartElement) error {
          return marshalElement(e, start, &v)
        }

        // UnmarshalXML implements [xml.Unmarshaler].
        func (v *${name}) UnmarshalXML(d *${xml}.Decoder, start ${xml}.StartElement) error {
          return unmarshalElement(d, start, v)
        }
      `,
    ),
  );

const validateMethod = (receiver: Printable, pointer: Printable) => code`
  // Validate checks v against the schema.
  func (v ${receiver}) Validate() error {
    return validateValue(${pointer})
  }
`;

export function printValidation({ plan, options }: GenerationContext): Printable {
  return paragraphs([
    options.interface &&
      code`
        // Validator is any value that can be checked against the schema.
        type Validator interface {
          Validate() error
        }
      `,
    ...plan.records.toReversed().map(({ name }) => validateMethod(code`*${name}`, code`v`)),
    ...plan.values.filter(({ mapping }) => !mapping).map(({ name }) => validateMethod(name, code`&v`)),
  ]);
}

interface Fallback {
  type: ValueType;
  text: string;
}

/** The default that a field does not hold itself. The reader fills in an empty element, unless it can stay so. */
function fallbackOf(field: Field): Fallback | undefined {
  const fallback = (type: ValueType, { fixed, default: text = fixed }: Preset) =>
    text === undefined ? undefined : { type, text };
  if (field.kind === 'attribute' && field.cardinality === 'optional') return fallback(field.type, field);
  if (field.kind !== 'element' || field.cardinality === 'many' || field.element.nillable) return undefined;
  const { type } = field.element;
  return isValue(type) && canBeEmpty(type) ? fallback(type, field.element) : undefined;
}

export const printDefaults = ({ records }: Plan): Printable =>
  paragraphs(records.toReversed().flatMap(accessorsOf));

function accessorsOf(record: RecordType): Printable[] {
  const scope = new Scope(naming);
  for (const { name } of record.fields) scope.hold(name);
  return record.fields.map((field) => {
    const fallback = fallbackOf(field);
    return fallback && accessor(record, field, scope.claim(`${field.name.text}OrDefault`), fallback);
  });
}

function accessor(record: RecordType, field: Field, name: Printable, { type, text }: Fallback): Printable {
  const result = valueType(type);
  const held = code`v.${field.name}`;
  const isPointer = textOf(fieldType(field)) !== textOf(result);
  const value = isPointer ? code`*${held}` : held;
  const isEmpty = canBeNil(type) ? code`len(${value}) == 0` : code`${value} == ""`;
  const isElement = field.kind === 'element';
  const isMissing = join([(isPointer || !isElement) && code`${held} == nil`, isElement && isEmpty], ' || ');
  const missing = join([field.cardinality === 'optional' && code`absent`, isElement && code`empty`], ' or ');
  const constant = literal(type, text);
  const canFail = constant === undefined;
  return code`
    // ${name} returns ${field.name}, or its default if it is ${missing}.
    func (v *${record.name}) ${name}() ${canFail ? code`(${result}, error)` : result} {
      if ${isMissing} {
        return ${constant ?? code`parseDefault[${result}](${keyOf(type).key}, ${text})`}
      }
      return ${value}${canFail && code`, nil`}
    }
  `;
}
