/** The methods of the schema's types. All but the defaults hand over to the runtime. */
import { hasRoots, isValue } from '../../plan/queries.js';
import { code, join, paragraphs, Scope } from '../../toolkit.js';
import type {
  Field,
  GenerationContext,
  Plan,
  Preset,
  Printable,
  RecordType,
  UserCheck,
  ValueType,
} from '../../toolkit.js';
import { fieldType } from './fields.js';
import { braced, textOf, xml } from './gofmt.js';
import { naming } from './naming.js';
import { inRuntime } from './support.js';
import { canBeEmpty, canBeNil, keyOf, literal, mappedType, valueType } from './values.js';

/** The names of the functions give way to those of the schema's types. */
export function printEntryPoints(context: GenerationContext): Printable {
  if (!hasRoots(context)) return undefined;
  const [parse, unmarshal, marshal] = ['Parse', 'Unmarshal', 'Marshal'].map((it) =>
    context.scope.claim(it, `${it}Document`),
  );
  return code`
    // ${parse} reads a whole document, whose root must be a global element of the schema.
    func ${parse}(data []byte) (*RootElement, error) {
      root := new(RootElement)
      if err := ${unmarshal}(data, root); err != nil {
        return nil, err
      }
      return root, nil
    }

    // ${unmarshal} reads a whole document into what v points to. The root must be a global element of that type.
    func ${unmarshal}(data []byte, v any) error {
      return ${inRuntime('XSDReadOptions')}{}.Unmarshal(data, v)
    }

    // ${marshal} writes a whole document, from a RootElement or from the type of exactly one global element.
    func ${marshal}(v any) ([]byte, error) {
      return ${inRuntime('XSDWriteOptions')}{}.Marshal(v)
    }

    // MarshalXML implements [xml.Marshaler]. It writes the field that is set, under its own name.
    func (r RootElement) MarshalXML(e *${xml}.Encoder, start ${xml}.StartElement) error {
      return ${inRuntime('marshalRoot')}(e, start, &r)
    }

    // UnmarshalXML implements [xml.Unmarshaler]. It sets the field for the element that it finds.
    func (r *RootElement) UnmarshalXML(d *${xml}.Decoder, start ${xml}.StartElement) error {
      return ${inRuntime('unmarshalRoot')}(d, start, r)
    }
  `;
}

/** MarshalXML takes a value, since encoding/xml would pass over it for one that it cannot address. */
export const printMarshalling = ({ records }: Plan): Printable =>
  paragraphs(
    records.toReversed().map(
      ({ name }) => code`
        // MarshalXML implements [xml.Marshaler].
        func (v ${name}) MarshalXML(e *${xml}.Encoder, start ${xml}.StartElement) error {
          return ${inRuntime('marshalElement')}(e, start, &v)
        }

        // UnmarshalXML implements [xml.Unmarshaler].
        func (v *${name}) UnmarshalXML(d *${xml}.Decoder, start ${xml}.StartElement) error {
          return ${inRuntime('unmarshalElement')}(d, start, v)
        }
      `,
    ),
  );

const validateMethod = (receiver: Printable, pointer: Printable) => code`
  // Validate checks v against the schema.
  func (v ${receiver}) Validate() error {
    return ${inRuntime('validateValue')}(${pointer})
  }
`;

/** A simple type has the checks of its bases too, so one function may be added for several. */
function printChecks({ values, records }: Plan): Printable {
  const nameOf = (check: UserCheck) => mappedType({ type: check.function, import: check.import });
  const calls = [
    ...values.flatMap((type) =>
      (type.checks ?? []).map((it) => code`${inRuntime('addValueCheck')}(${keyOf(type).key}, ${nameOf(it)})`),
    ),
    ...records.flatMap(({ name, checks = [] }) =>
      checks.map((it) => code`${inRuntime('addRecordCheck')}[${name}](${nameOf(it)})`),
    ),
  ];
  return calls.length > 0 && braced(code`func init() `, calls);
}

export function printValidation(context: GenerationContext): Printable {
  const { plan, options, scope } = context;
  const parseValue = scope.claim('ParseValue', 'ParseSimpleValue');
  return paragraphs([
    code`
      // ${parseValue} checks text against the simple type T, and returns its value with white space normalized.
      func ${parseValue}[T any](text string) (T, error) {
        return ${inRuntime('parseValue')}[T](text)
      }
    `,
    options.interface &&
      code`
        // Validator is any value that can be checked against the schema.
        type Validator interface {
          Validate() error
        }
      `,
    printChecks(plan),
    hasRoots(context) &&
      code`
        // Validate checks that one field is set, and checks that against the schema.
        func (r *RootElement) Validate() error {
          return ${inRuntime('validateRoot')}(r)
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
        return ${constant ?? code`${inRuntime('parseDefault')}[${result}](${keyOf(type).key}, ${text})`}
      }
      return ${value}${canFail && code`, nil`}
    }
  `;
}
