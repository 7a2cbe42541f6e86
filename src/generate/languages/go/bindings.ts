/** The descriptions that the runtime reads, writes and validates by, and the methods that call it. */
import { code, imported, join, paragraphs, raw } from '../../toolkit.js';
import type {
  Choice,
  Element,
  Field,
  GenerationContext,
  Plan,
  Preset,
  Printable,
  RecordType,
  ValueType,
} from '../../toolkit.js';
import { elementType, isMany, xml } from './types.js';

const COUNTED_FACETS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;

const xmlName = (name: Element['xmlName']) =>
  code`${xml}.Name{Space: ${name.namespace}, Local: ${name.localName}}`;
const simple = (type: ValueType) => code`${raw(type.builtIn ? 'builtIn' : 'simpleOf')}${type.name}`;
const list = (key: string, type: Printable, items: Printable[]) =>
  items.length > 0 && code`${raw(key)}: []${type}{${join(items)}}`;

function describeValue(type: ValueType, validation: boolean): Printable {
  const { constraints } = type;
  const facets = [
    ...COUNTED_FACETS.flatMap((facet) =>
      constraints[facet] === undefined ? [] : [code`{${facet}, ${String(constraints[facet])}}`],
    ),
    ...constraints.bounds.map(({ facet, value }) => code`{${facet}, ${value}}`),
  ];
  const literals =
    type.kind === 'enum' ? type.members.map(({ value }) => value) : (constraints.enumeration ?? []);
  return code`var ${simple(type)} = &simpleType{${join([
    code`name: ${type.label}`,
    type.kind !== 'union' && code`whiteSpace: ${type.whiteSpace}`,
    type.kind === 'scalar' && code`scalar: ${type.scalar}`,
    type.kind === 'list' && code`item: ${simple(type.item)}`,
    type.kind === 'union' && list('members', code`*simpleType`, type.members.map(simple)),
    validation && list('facets', code`[2]string`, facets),
    validation &&
      list(
        'patterns',
        code`*xmlPattern`,
        constraints.patterns.map(({ index }) => code`pattern${index}`),
      ),
    validation && list('enumeration', code`string`, literals),
  ])}}`;
}

function presets({ default: byDefault, fixed }: Preset): Printable[] {
  const preset = fixed ?? byDefault;
  return [preset !== undefined && code`preset: ${preset}`, fixed !== undefined && code`fixed: ${fixed}`];
}

function describeElement(element: Element): Printable[] {
  const { type } = element;
  return [
    code`name: ${xmlName(element.xmlName)}`,
    element.nillable && code`nillable: true`,
    type.kind === 'record'
      ? type.familyName && code`declared: ${imported('reflect', 'reflect')}.TypeFor[${type.name}]()`
      : type.kind !== 'any' && code`simple: ${simple(type)}`,
    ...presets(element),
  ];
}

function particulars(field: Field): Printable[] {
  switch (field.kind) {
    case 'element':
      return describeElement(field.element);
    case 'attribute':
      return [code`name: ${xmlName(field.xmlName)}, simple: ${simple(field.type)}`, ...presets(field)];
    case 'text':
      return [code`simple: ${simple(field.type)}`];
    case 'choice': {
      const { name, wildcards, mixed } = field.choice;
      return [
        code`members: membersOf${name}`,
        wildcards.length > 0 && code`open: true`,
        mixed && code`mixed: true`,
      ];
    }
    default:
      return [field.kind === 'any' && code`open: true`];
  }
}

function describeRecord(record: RecordType): Printable {
  const fields = record.fields.map((field) => {
    const max = field.maxOccurs < 2 ** 31 && field.kind !== 'anyAttribute' ? field.maxOccurs : -1;
    const bounds = code`kind: ${raw(field.kind)}Field, min: ${field.minOccurs}, max: ${max}`;
    return code`{${join([bounds, isMany(field) && code`many: true`, ...particulars(field)])}},`;
  });
  const { elements = [], attributes = [] } = record.ignored ?? {};
  const places = (group: Field[]) => code`{${join(group.map((field) => record.fields.indexOf(field)))}}`;
  const rules = record.rules.map((rule) =>
    rule.kind === 'exclusive'
      ? code`{exclusive: [][]int{${join(rule.groups.map(places))}}}`
      : code`{anyOf: []int${places(rule.anyOf)}, when: []int${places(rule.when)}}`,
  );
  const head = join([
    record.xmlName && code`name: ${xmlName(record.xmlName)}`,
    record.unordered && code`unordered: true`,
    list('ignored', code`${xml}.Name`, [...elements, ...attributes].map(xmlName)),
    record.soapArray &&
      code`arrayType: ${xmlName(record.soapArray.itemTypeName)}, arrayRanks: ${record.soapArray.itemRanks}`,
    list('rules', code`xmlRule`, rules),
    block(code`fields: []xmlField`, fields),
  ]);
  return code`
    func init() {
      describe[${record.name}](xmlRecord{${head}})
    }
  `;
}

function block(head: Printable, rows: Printable[]): Printable {
  if (rows.length === 0) return code`${head}{}`;
  return code`
    ${head}{
      ${rows}
    }
  `;
}

const describeChoice = ({ name, members }: Choice) =>
  block(
    code`var membersOf${name} = []xmlField`,
    members.map(({ element }) => code`{${join(describeElement(element))}},`),
  );

export function descriptions(plan: Plan, validation: boolean): Printable {
  return paragraphs([
    ...(validation ? plan.patterns : []).map(
      ({ index, source, regex }) => code`var pattern${index} = newPattern(${source}, ${regex})`,
    ),
    ...[...plan.builtIns, ...plan.values].map((type) => describeValue(type, validation)),
    ...plan.choices.map(describeChoice),
    ...plan.records.map(describeRecord),
  ]);
}

export function validateMethod(type: RecordType | ValueType): Printable {
  const rules = type.kind !== 'record' && code`, simple: ${simple(type)}`;
  return code`
    // Validate reports each way in which v breaks the schema.
    func (v ${type.name}) Validate() error {
      return (&xmlField{name: ${xml}.Name{Local: ${type.name.text}}${rules}}).validate(&v)
    }
  `;
}

export function documents({ plan, scope, options }: GenerationContext): Printable {
  const roots = plan.roots.map((root) => ({ root, name: scope.claim(`${root.name.text}Document`) }));
  const types = roots.map(
    ({ root, name }) => code`
      // ${name} is a document whose root is ${root.name}.
      type ${name} struct {
        Value ${elementType(root)}
      }

      var rootOf${name} = xmlField{${join(describeElement(root))}}

      // UnmarshalXML implements xml.Unmarshaler.
      func (v *${name}) UnmarshalXML(d *${xml}.Decoder, start ${xml}.StartElement) error {
        return rootOf${name}.unmarshal(d, start, &v.Value)
      }

      // MarshalXML implements xml.Marshaler.
      func (v ${name}) MarshalXML(e *${xml}.Encoder, _ ${xml}.StartElement) error {
        return rootOf${name}.marshal(e, &v.Value)
      }
    `,
  );
  const validators = roots.map(
    ({ name }) => code`
      // Validate reports each way in which v breaks the schema.
      func (v ${name}) Validate() error {
        return rootOf${name}.validate(&v.Value)
      }
    `,
  );
  const cases = roots.map(
    ({ name }) => code`
      case rootOf${name}.name:
        return new(${name})
    `,
  );
  const factory = code`
    // NewDocument gives an empty document for a root element, or nil if the schema has no such root.
    func NewDocument(root ${xml}.Name) any {
      switch root {
      ${cases}
      }
      return nil
    }
  `;
  return paragraphs([...types, ...(options.validation ? validators : []), factory]);
}
