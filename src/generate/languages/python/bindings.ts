/** `_bindings.py`: how the classes stand in XML, and what their values must satisfy. */
import { shapeOf } from '../../../data/shape/index.js';
import type { Wildcard } from '../../../model/components.js';
import { clarkName } from '../../../model/names.js';
import { elementsOf, usesDefaultNamespace } from '../../plan/queries.js';
import {
  code,
  imported,
  paragraphs,
  raw,
  type Choice,
  type Code,
  type ContentModel,
  type Element,
  type Field,
  type GenerationContext,
  type Identifier,
  type Printable,
  type RecordType,
  type Type,
  type UserCheck,
  type ValueType,
} from '../../toolkit.js';
import { mappedType } from './annotations.js';
import { bracketed, call, keyword, list, nameOf, printModule } from './syntax.js';

const model = imported('.', 'model');
const shapes = imported('.xsd', 'shapes');
const simple = imported('.xsd', 'simple');
const particles = imported('.xsd', 'particles');
const facets = imported('.xsd', 'facets');

export function printBindings(
  { plan, options }: GenerationContext,
  documents: Map<Element, Identifier>,
  choosing: ReadonlySet<ValueType>,
): string {
  const values = [
    ...plan.builtIns.toSorted((a, b) => +(a.kind === 'list') - +(b.kind === 'list')),
    ...plan.values,
  ];
  const checked = options.validation ? new Set(values) : new Set(values.filter((it) => choosing.has(it)));
  const patterns = [...new Set([...checked].flatMap(({ constraints }) => constraints.patterns))];
  const arrays = plan.records.flatMap(({ name, xmlName, soapArray }) =>
    soapArray ? { name, xmlName, ...soapArray } : [],
  );
  const update = (table: string, entries: Code[]) =>
    entries.length > 0 && bracketed(code`${shapes}.${raw(table)}.update({`, entries, '})');
  const body = paragraphs([
    update(
      'PREFIXES',
      plan.modules.filter((it) => it.prefix).map((it) => code`${it.prefix}: ${it.namespace}`),
    ),
    usesDefaultNamespace(plan) &&
      plan.roots.length > 0 &&
      bracketed(
        code`${shapes}.DEFAULT_NAMESPACES.update([`,
        plan.modules.map((it) => it.namespace),
        '])',
      ),
    patterns.map(
      ({ index, source, regex }) => code`_PATTERN_${index} = ${call(code`${facets}.Pattern`, source, regex)}`,
    ),
    values.map(
      (value) => code`${referenceTo(value)} = ${valueOf(value, checked.has(value), options.validation)}`,
    ),
    options.validation &&
      update(
        'SIMPLE_TYPES',
        plan.values.flatMap(({ xmlName, name }) => (xmlName ? code`${clarkName(xmlName)}: ${name}` : [])),
      ),
    arrays.map(
      (it) =>
        code`${it.name} = ${call(code`${shapes}.Array`, nameOf(it.xmlName), nameOf(it.itemTypeName), it.itemRanks)}`,
    ),
    arrays.map(({ name, item }) => code`${name}.item = ${elementOf(item.element)}`),
    plan.choices.map((choice) => code`${choice.name} = ${choiceOf(choice)}`),
    ...plan.records.map((record) => !record.soapArray && recordOf(record, options.validation)),
    update(
      'ROOTS',
      [...documents].map(([root, name]) => code`${model}.${name}: ${elementOf(root)}`),
    ),
  ]);
  return printModule('How the types stand in XML, and what their values must satisfy.', body, {
    isNested: options.packagePerNamespace,
  });
}

/** Even without validation, facets decide which member of a union a text belongs to. */
export function unionMembers(values: readonly ValueType[]): Set<ValueType> {
  const members = new Set(values.flatMap((value) => (value.kind === 'union' ? value.members : [])));
  for (const member of members) if (member.kind === 'list') members.add(member.item);
  return members;
}

function valueOf(value: ValueType, isChecked: boolean, validates: boolean): Code {
  const make = (kind: string, part: Printable) =>
    call(
      code`${simple}.${raw(kind)}`,
      value.xmlName?.localName ?? value.label,
      part,
      value.whiteSpace !== 'collapse' && value.kind !== 'union' && keyword('white_space', value.whiteSpace),
      isChecked && keyword('facets', facetsOf(value)),
      validates && keyword('checks', (value.checks ?? []).map(pathOf)),
      keyword('keeps_text', value.keepsText),
      keyword('mapped', value.mapping && mappedType(value.mapping)),
    );
  if (value.kind === 'list') return make('List', referenceTo(value.item));
  if (value.kind === 'union') return make('Union', list(value.members.map(referenceTo)));
  if (value.kind === 'scalar') return make('Atom', value.scalar);
  return value.mapping ? make('Atom', 'string') : make('Enumeration', code`${model}.${value.name}`);
}

function facetsOf(value: ValueType): Code | undefined {
  const { length, minLength, maxLength, totalDigits, fractionDigits, bounds, patterns } = value.constraints;
  const members = value.kind === 'enum' && value.mapping ? value.members.map((it) => it.value) : undefined;
  const limits = bounds.map((bound) => code`${bound.facet}: ${bound.value}`);
  const parts = [
    keyword('length', length),
    keyword('min_length', minLength),
    keyword('max_length', maxLength),
    keyword('total_digits', totalDigits),
    keyword('fraction_digits', fractionDigits),
    limits.length > 0 && keyword('bounds', bracketed(code`{`, limits, '}')),
    keyword(
      'patterns',
      patterns.map(({ index }) => code`_PATTERN_${index}`),
    ),
    keyword('enumeration', members ?? value.constraints.enumeration),
  ];
  return parts.some(Boolean) ? call(code`${facets}.Facets`, ...parts) : undefined;
}

function referenceTo(type: Type): Code {
  if (type.kind === 'any') return code`None`;
  const { name } = type;
  if (type.kind === 'record' && !type.soapArray) return name.qualifier ? name : code`${model}.${name}`;
  return type.kind !== 'record' && type.builtIn ? code`_${name}` : bindingOf(name);
}

const bindingOf = ({ qualifier, text }: Identifier) =>
  code`${qualifier && code`${qualifier}_bindings.`}${raw(text)}`;

/** As `pkgutil.resolve_name` takes it. */
function pathOf({ function: name, import: module }: UserCheck): string {
  return !module || name.startsWith(`${module}.`) ? name : `${module}:${name}`;
}

function elementOf(element: Element): Code {
  return call(
    code`${shapes}.Element`,
    clarkName(element.xmlName),
    referenceTo(element.type),
    keyword('nillable', element.nillable),
    keyword('default', element.default),
    keyword('fixed', element.fixed),
  );
}

const wildcardOf = ({ namespaces, except }: Wildcard) =>
  call(code`${shapes}.Wildcard`, list(namespaces), keyword('excludes', except));

function choiceOf({ members, wildcards, mixed }: Pick<Choice, 'members' | 'wildcards' | 'mixed'>): Code {
  const entries = members.map(({ name, element }) => code`${model}.${name}: ${elementOf(element)}`);
  return call(
    code`${shapes}.Choice`,
    entries.length > 0 && bracketed(code`{`, entries, '}'),
    keyword('wildcards', wildcards.map(wildcardOf)),
    keyword('mixed', mixed),
  );
}

function attributeOf(field: Field): Printable {
  if (field.kind !== 'attribute') return undefined;
  const { name, xmlName, type, minOccurs, fixed } = field;
  const traits = [keyword('required', minOccurs > 0), keyword('fixed', fixed)];
  return call(code`${shapes}.Attribute`, name.text, clarkName(xmlName), referenceTo(type), ...traits);
}

function childOf(field: Field): Printable {
  let term: Code;
  if (field.kind === 'element') term = elementOf(field.element);
  else if (field.kind === 'choice') term = bindingOf(field.choice.name);
  else if (field.kind === 'any') term = choiceOf({ members: [], wildcards: field.wildcards, mixed: false });
  else return undefined;
  const { name, minOccurs, maxOccurs, cardinality } = field;
  return call(
    code`${shapes}.Child`,
    name.text,
    term,
    minOccurs !== 1 && keyword('min_occurs', minOccurs),
    maxOccurs !== 1 && keyword('max_occurs', maxOccurs === Infinity ? code`None` : maxOccurs),
    keyword('repeats', cardinality === 'many'),
  );
}

function recordOf(record: RecordType, validates: boolean): Code {
  const { fields, ownFields, attributeWildcard } = record;
  const rules = validates ? record.rules : [];
  const names = (group: Field[]) => list(group.map(({ name }) => name.text));
  const text = fields.find((field) => field.kind === 'text');
  const others = fields.find((field) => field.kind === 'anyAttribute');
  return call(
    code`${shapes}.describe`,
    referenceTo(record),
    keyword('base', record.base && referenceTo(record.base)),
    keyword('name', record.xmlName && clarkName(record.xmlName)),
    keyword('attributes', ownFields.map(attributeOf)),
    others &&
      attributeWildcard &&
      code`other_attributes=(${others.name.text}, ${wildcardOf(attributeWildcard)})`,
    text && code`text=(${text.name.text}, ${referenceTo(text.type)})`,
    keyword('children', ownFields.map(childOf)),
    keyword('unordered', record.unordered),
    keyword('abstract', record.abstract),
    keyword('derived', record.familyName && record.derived.map(referenceTo)),
    keyword(
      'exclusive',
      rules.map((rule) => rule.kind === 'exclusive' && list(rule.groups.map(names))),
    ),
    keyword(
      'required',
      rules.map((it) => it.kind === 'required' && code`(${names(it.anyOf)}, ${names(it.when)})`),
    ),
    validates && keyword('content', record.contentModel && particleOf(record.contentModel)),
    validates && keyword('checks', (record.checks ?? []).map(pathOf)),
    keyword('ignored', ignoredNames(record)),
  );
}

const GROUPS = { sequence: 'InOrder', choice: 'OneOf', all: 'InAnyOrder' };

function particleOf(model: ContentModel): Code {
  const make = (kind: string, ...rest: Printable[]) =>
    call(
      code`${particles}.${raw(kind)}`,
      model.minOccurs,
      model.maxOccurs === Infinity ? code`None` : model.maxOccurs,
      ...rest,
    );
  if (model.kind === 'elements') return make('Elements', model.namespace, model.localNames.join(' '));
  if (model.kind !== 'wildcard') return make(GROUPS[model.kind], list(model.parts.map(particleOf)));
  const disallowed = keyword('disallowed', model.disallowedNames.map(clarkName));
  return make(
    'Wildcard',
    code`excludes=${raw(model.except ? 'True' : 'False')}`,
    code`namespaces=${list(model.namespaces)}`,
    disallowed,
  );
}

/** What the schema allows and the plan has left out. */
function ignoredNames({ source, fields }: RecordType): string[] {
  const { attributes, children } = shapeOf(source);
  const elements = children.flatMap((child) =>
    child.kind === 'element' ? child.element : child.members.flatMap((member) => member.elements),
  );
  const names = new Set([
    ...attributes.map(({ use }) => `@${clarkName(use.declaration.name)}`),
    ...elements.map(({ name }) => clarkName(name)),
  ]);
  for (const field of fields) {
    if (field.kind === 'attribute') names.delete(`@${clarkName(field.xmlName)}`);
    for (const { xmlName } of elementsOf(field)) names.delete(clarkName(xmlName));
  }
  return [...names];
}
