/** The declarations of the schema's types. */
import { clarkName } from '../../../model/names.js';
import type { Package } from '../../partial-plans.js';
import { formerMembersOf, hasRoots, integerConstantsOf } from '../../plan/queries.js';
import { code, paragraphs, Scope } from '../../toolkit.js';
import type { Choice, Element, Field, GenerationContext, Identifier } from '../../toolkit.js';
import type { Named, Printable, RecordType, Settings, ValueType } from '../../toolkit.js';
import { conversions } from './conversions.js';
import { arrayItemType, elementTags, fieldTags, fieldType, optionalElementType } from './fields.js';
import { printTags, wildcardTags, type Tags } from './fields.js';
import { braced, declarationComment, emptyFunction, struct, table, textOf, xml, type Row } from './gofmt.js';
import { METHODS, naming } from './naming.js';
import { inRuntime } from './support.js';
import { underlyingType } from './values.js';

export function printTypes(context: GenerationContext): Printable {
  const { plan, options } = context;
  const rows = new Map<Field, Row>();
  return paragraphs([
    hasRoots(context) && declareRoots(plan.roots, options),
    // The plan has parts first, and a reader wants the whole first.
    ...plan.records.toReversed().map((record) => context.mark(record, declareRecord(record, options, rows))),
    ...plan.choices.map((choice) => declareChoice(choice, options)),
    ...plan.values.filter(({ mapping }) => !mapping).map((type) => declareValue(type, context)),
  ]);
}

function summaryOf({ name, xmlName, source }: RecordType | ValueType): string {
  const kind = source.kind === 'simpleType' ? 'simple type' : 'complex type';
  if (xmlName) return `${name.text} is the ${kind} ${xmlName.localName}.`;
  const owner = source.parent;
  if (!owner?.name) return `${name.text} is an anonymous ${kind}.`;
  const role = { element: 'the type of the element', attribute: 'the type of the attribute' }[
    owner.kind as string
  ];
  return `${name.text} is ${role ?? 'a part of the type'} ${owner.name.localName}.`;
}

function describeFacets({ constraints }: ValueType): string | undefined {
  const { bounds, patterns, enumeration, ...sizes } = constraints;
  const facets = [
    ...Object.entries(sizes).flatMap(([facet, size]) => (size === undefined ? [] : `${facet} ${size}`)),
    ...bounds.map(({ facet, value }) => `${facet} ${value}`),
    ...patterns.map(({ source }) => `pattern ${source}`),
    ...(enumeration ? [`enumeration ${enumeration.join(', ')}`] : []),
  ];
  return facets.length > 0 ? `Its facets are: ${facets.join('; ')}` : undefined;
}

/** What a package has given to a hidden one. */
export function printAliases({ aliases, moved, context }: Package): Printable {
  const names = new Map(aliases.map(({ name, target }) => [target, name]));
  const integers = moved
    .filter((type) => type.kind === 'scalar')
    .map((type) => {
      const name = names.get(type.name) ?? type.name;
      return declareConstants(name, integerMembersOf(type, name, context));
    });
  return paragraphs([
    aliases.map(({ name, target, isConstant }) => !isConstant && code`type ${name} = ${target}`),
    aliases.map(({ name, target, isConstant }) => isConstant && code`const ${name} = ${target}`),
    ...integers,
  ]);
}

function integerMembersOf(type: ValueType, typeName: Identifier, { scope, options }: GenerationContext) {
  return integerConstantsOf(type, options.comments).map((constant) => ({
    ...constant,
    name: scope.claim(naming.enumMember(`${typeName.text} ${constant.label}`)),
  }));
}

function declareValue(type: ValueType, context: GenerationContext): Printable {
  const constants =
    type.kind === 'enum'
      ? [...type.members, ...formerMembersOf(type)]
      : integerMembersOf(type, type.name, context);
  const declaration = paragraphs([
    [
      declarationComment(summaryOf(type), type.documentation, describeFacets(type)),
      code`type ${type.name} ${underlyingType(type)}`,
    ],
    declareConstants(type.name, constants),
    conversions(type),
  ]);
  return type.kind === 'enum' ? context.mark(type, declaration) : declaration;
}

function declareConstants(type: Identifier, members: (Named & { value: string | bigint })[]): Printable {
  if (members.length === 0) return undefined;
  const rows = members.map((member) => rowOf(member, type, code`= ${member.value}`));
  return code`
    // The values of ${type}.
    const (
      ${table(rows)}
    )
  `;
}

function rowOf({ name, documentation }: Omit<Named, 'label'>, ...cells: Printable[]): Row {
  return { documentation: documentation?.trim(), cells: [name, ...cells] };
}

/** encoding/json allows only some characters in a name. */
const jsonName = (key: string, fallback: Identifier) =>
  /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~]+$/u.test(key) ? key : fallback.text;

/** An empty list is not an absent one, but `omitempty` would drop it. */
const omitAbsent = (type: Printable) => (textOf(type).startsWith('*') ? ',omitempty' : ',omitzero');

function jsonTag(field: Field, type: Printable): string {
  const omits = { one: '', many: ',omitempty', optional: omitAbsent(type) };
  return jsonName(field.key, field.name) + omits[field.cardinality];
}

function declareRecord(record: RecordType, options: Settings, known: Map<Field, Row>): Printable {
  const { name, soapArray, base, familyName } = record;
  const summary = [
    summaryOf(record),
    base && `It extends ${base.name.text}.`,
    record.abstract && 'It is abstract.',
    soapArray && 'It is a SOAP-encoded array.',
    ...record.rules.map((rule) => rule.kind === 'exclusive' && describeBranches(rule.groups)),
  ];
  return paragraphs([
    [
      declarationComment(summary.filter(Boolean).join(' '), record.documentation),
      soapArray
        ? code`type ${name} []${arrayItemType(soapArray.item.element)}`
        : struct(name, fieldRows(record, options, known)),
    ],
    familyName && declareFamily(record, familyName, options),
  ]);
}

function describeBranches(groups: Field[][]): string {
  const branches = groups.map((group) => group.map(({ name }) => name.text).join(' and '));
  return `Only one of these may be set: ${branches.join(', ')}.`;
}

/** A struct repeats the fields of its bases, so their rows are `known` and made only once. */
function fieldRows(record: RecordType, options: Settings, known: Map<Field, Row>): Row[] {
  const seen = new Set<string>();
  return record.fields.map((field) => {
    const element = field.kind === 'element' ? clarkName(field.element.xmlName) : '';
    const isRepeat = seen.has(element);
    seen.add(element);
    // An extension may widen the attribute wildcard.
    if (field.kind === 'anyAttribute' || !known.has(field)) {
      const type = fieldType(field);
      const json = options.json ? jsonTag(field, type) : undefined;
      known.set(field, rowOf(field, type, printTags({ ...fieldTags(record, field, isRepeat), json })));
    }
    return known.get(field)!;
  });
}

function declareFamily(record: RecordType, family: Identifier, { validation }: Settings): Printable {
  const members = record.abstract ? record.derived : [record, ...record.derived];
  const itself = record.abstract ? '' : `${record.name.text} or to `;
  const summary = `${family.text} is a pointer to ${itself}a type derived from ${record.name.text}, as xsi:type says.`;
  return paragraphs([
    [
      declarationComment(summary),
      braced(code`type ${family} interface `, [validation && code`Validate() error`, code`is${family}()`]),
    ],
    ...members.map(({ name }) => emptyFunction(code`func (*${name}) is${family}()`)),
  ]);
}

/** One optional field for each element. */
function memberRows(members: (Named & { element: Element })[], options: Settings): Row[] {
  const keys = new Set<string>();
  return members.map((member) => {
    const { element, name } = member;
    const { localName } = element.xmlName;
    const key = keys.has(localName) ? `${localName}$${name.text}` : localName;
    keys.add(localName);
    const type = optionalElementType(element);
    const json = jsonName(key, name) + omitAbsent(type);
    const tags = elementTags(element, { isOptional: true });
    return rowOf(member, type, printTags({ ...tags, json: options.json ? json : undefined }));
  });
}

function extraRow(name: Printable, type: Printable, tags: Tags, key: string, { json }: Settings): Row {
  return { cells: [name, type, printTags({ ...tags, json: json ? `${key},omitempty` : undefined })] };
}

function declareChoice(choice: Choice, options: Settings): Printable {
  const { name, head, mixed, wildcards } = choice;
  const rows = memberRows(choice.members, options);
  if (mixed) {
    const tags = { xml: ',chardata', xsd: 'mixed' };
    rows.push(extraRow(code`CharData`, code`string`, tags, '$text', options));
  }
  if (wildcards.length > 0) {
    const tags = { xml: ',any,omitempty', ...wildcardTags(wildcards) };
    rows.push(extraRow(code`OtherElement`, code`*${inRuntime('AnyElement')}`, tags, '$any', options));
  }
  const what = head
    ? `an element of the substitution group of ${head.name.localName}`
    : 'one item of content';
  return [
    declarationComment(`${name.text} is ${what}. Set one of its fields.`, choice.documentation),
    struct(name, rows),
  ];
}

function declareRoots(roots: Element[], options: Settings): Printable {
  const scope = new Scope(naming, [...METHODS, 'LocationHints', 'XSDSpellings', 'XMLName']);
  const members = roots.map((element) => ({ ...element, name: scope.claim(element.name.text), element }));
  const hints = {
    ...extraRow(code`LocationHints`, code`[]${xml}.Attr`, { xml: ',any,attr' }, '$hints', options),
    documentation: 'LocationHints are the attributes xsi:schemaLocation and xsi:noNamespaceSchemaLocation.',
  };
  const spellings = {
    cells: [code`XSDSpellings`, inRuntime('XSDSpellings'), printTags({ xml: '-', json: '-' })],
    documentation: 'XSDSpellings lets a document that was read be written back as it was.',
  };
  return [
    code`// RootElement is any document of the schema. It has a field for each global element, and one is set.`,
    struct(code`RootElement`, [
      ...memberRows(members, options),
      hints,
      ...(options.typesOnly ? [] : [spellings]),
    ]),
  ];
}
