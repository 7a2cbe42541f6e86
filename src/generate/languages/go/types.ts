/** How the plan's types are spelled and declared in Go. */
import { code, docComment, imported, paragraphs, raw } from '../../toolkit.js';
import type {
  Choice,
  Element,
  Field,
  Named,
  Printable,
  RecordType,
  Settings,
  ValueType,
} from '../../toolkit.js';

export const xml = imported('encoding/xml', 'xml');

const NATIVE: Partial<Record<string, string>> = { boolean: 'bool', float: 'float32', double: 'float64' };

function underlying(type: ValueType): Printable {
  if (type.keepsText) return code`string`;
  if (type.kind === 'list') return code`[]${valueType(type.item)}`;
  if (type.kind !== 'scalar') return code`string`;
  return raw(/^u?int\d/.test(type.scalar) ? type.scalar : (NATIVE[type.scalar] ?? 'string'));
}

function valueType(type: ValueType): Printable {
  const { mapping } = type;
  if (!mapping) return type.builtIn ? underlying(type) : type.name;
  return mapping.import ? imported(mapping.import, mapping.type) : raw(mapping.type);
}

export function elementType({ type, nillable }: Element): Printable {
  const name =
    type.kind === 'any'
      ? code`Node`
      : type.kind === 'record'
        ? (type.familyName ?? type.name)
        : valueType(type);
  return nillable ? code`Nillable[${name}]` : name;
}

const isInterface = ({ type, nillable }: Element) => !nillable && type.kind === 'record' && !!type.familyName;

function itemType(field: Field): Printable {
  if (field.kind === 'element') return elementType(field.element);
  if (field.kind === 'choice') return field.choice.name;
  if (field.kind === 'any') return code`Node`;
  return field.kind === 'anyAttribute' ? code`${xml}.Attr` : valueType(field.type);
}

export const isMany = (field: Field): boolean =>
  field.cardinality === 'many' || field.kind === 'anyAttribute';

function fieldType(field: Field): Printable {
  if (isMany(field)) return code`[]${itemType(field)}`;
  const isNilable = field.kind === 'element' && isInterface(field.element);
  const needsPointer = !isNilable && (field.cardinality === 'optional' || field.recursive);
  return code`${needsPointer && code`*`}${itemType(field)}`;
}

function xmlTag(field: Field): string {
  if (field.kind === 'text') return ',chardata';
  if (field.kind === 'anyAttribute') return ',any,attr';
  if (field.kind === 'any' || field.kind === 'choice') return ',any';
  const { namespace, localName } = field.kind === 'element' ? field.element.xmlName : field.xmlName;
  const space = /^[^\s,>]+$/.test(namespace) ? `${namespace} ` : '';
  return `${space}${localName}${field.kind === 'attribute' ? ',attr' : ''}`;
}

function tags(pairs: Record<string, string | false>): Printable {
  const text = Object.entries(pairs)
    .flatMap(([key, value]) => (value ? [`${key}:${JSON.stringify(value)}`] : []))
    .join(' ');
  return /^[ -_a-~\p{L}]*$/u.test(text) ? raw(`\`${text}\``) : text;
}

/** gofmt rewrites lists, headings and doubled quotes in doc comments, so the prose is one plain paragraph. */
export function documentation({ name, documentation }: Named, options: Settings): Printable {
  if (!options.comments || !documentation?.trim()) return undefined;
  return docComment(`${name.text}: ${documentation.replace(/\s+/g, ' ').replace(/``|''/g, '"')}`);
}

/** Fields stand apart, which leaves gofmt no columns to align. */
function struct(name: Printable, fields: Printable[]): Printable {
  if (fields.length === 0) return code`type ${name} struct{}`;
  return code`
    type ${name} struct {
      ${paragraphs(fields)}
    }
  `;
}

export function declareValue(type: ValueType, options: Settings): Printable {
  const members = type.kind === 'enum' ? type.members : [];
  return paragraphs([
    [documentation(type, options), code`type ${type.name} ${underlying(type)}`],
    ...members.map((member) => [
      documentation(member, options),
      code`const ${member.name} ${type.name} = ${member.value}`,
    ]),
  ]);
}

export function declareRecord(record: RecordType, options: Settings): Printable {
  // go vet refuses a tag that repeats, as in `a, b, a`. The runtime goes by its own descriptions.
  const xmlTags = record.fields
    .map(xmlTag)
    .map((tag, n, all) => (tag.startsWith(',') || all.indexOf(tag) === n ? tag : '-'));
  const fields = record.fields.map((field, index) => [
    documentation(field, options),
    code`${field.name} ${fieldType(field)} ${tags({
      xml: xmlTags[index]!,
      json: options.json && `${field.key}${field.cardinality === 'one' ? '' : ',omitempty'}`,
    })}`,
  ]);
  const family = record.familyName;
  const kin = record.abstract ? record.derived : [record, ...record.derived];
  return paragraphs([
    [documentation(record, options), struct(record.name, fields)],
    family &&
      code`
        // ${family} is any type that xsi:type may put in the place of ${record.name}.
        type ${family} interface{ is${family}() }

        ${paragraphs(kin.map(({ name }) => code`func (*${name}) is${family}() {}`))}
      `,
  ]);
}

export function declareChoice(choice: Choice, options: Settings): Printable {
  const tag = (name: string) => options.json && code` ${tags({ json: `${name},omitempty` })}`;
  const members = choice.members.map(
    ({ name, element }) =>
      code`${name} ${!isInterface(element) && code`*`}${elementType(element)}${tag(name.text)}`,
  );
  const other = (choice.mixed || choice.wildcards.length > 0) && code`Other *Node${tag('Other')}`;
  return [
    code`// ${choice.name} has one of its fields set.`,
    struct(choice.name, other ? [...members, other] : members),
  ];
}
