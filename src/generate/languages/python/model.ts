/** `model.py`: the enums, dataclasses and unions. */
import type { Package } from '../../partial-plans.js';
import {
  allElementsOf,
  defaultOrFixed,
  formerMembersOf,
  integerConstantsOf,
  isRequiredAndFixed,
  isValue,
} from '../../plan/queries.js';
import {
  code,
  constantCase,
  docComment,
  imported,
  paragraphs,
  raw,
  type Choice,
  type Code,
  type Element,
  type Field,
  type GenerationContext,
  type Identifier,
  type Named,
  type Plan,
  type Printable,
  type RecordType,
  type ValueType,
} from '../../toolkit.js';
import { annotationOf, definitionOf, formsOf, unionOf } from './annotations.js';
import { presetValue } from './presets.js';
import { call, definitions, keyword, printModule, textOf, xsd } from './syntax.js';

const MAX_UNION_WIDTH = 80;

/** What a package has given to a hidden one. */
function aliasesOf({ aliases, moved, context }: Package): Printable {
  const names = new Map(aliases.map(({ name, target }) => [target, name]));
  return paragraphs([
    aliases.map(({ name, target }) => code`${name} = ${target}`),
    ...moved.map((type) => type.kind === 'scalar' && constantsOf(type, context, names.get(type.name))),
  ]);
}

export function printModel(own: Package, documents: Map<Element, Identifier>, emptiable: Set<Field>): string {
  const { context } = own;
  const { plan, options } = context;
  const tag = (name: Identifier, base: Code, element: Element, documentation?: string) =>
    classOf(code`${name}(${base}[${unionOf(formsOf(element))}])`, [
      docComment(documentation ?? `The element ${element.xmlName.localName}.`),
      options.json && code`json_name = ${element.xmlName.localName}`,
    ]);
  const body = definitions([
    aliasesOf(own),
    ...plan.values
      .filter(({ mapping }) => !mapping)
      .map((it) => (it.kind === 'enum' ? context.mark(it, valueOf(it)) : valueOf(it))),
    paragraphs(plan.values.map((value) => constantsOf(value, context))),
    ...plan.records.map(
      (record) => !record.soapArray && context.mark(record, recordOf(record, emptiable, options.json)),
    ),
    ...plan.records.map(familyOf),
    ...plan.records.map(
      (record) => record.soapArray && context.mark(record, aliasOf(record, [annotationOf(record)])),
    ),
    ...plan.choices.flatMap((choice) => [
      ...choice.members.map((it) => tag(it.name, code`${xsd}.Tagged`, it.element, it.documentation)),
      aliasOf(choice, itemsOf(choice)),
    ]),
    ...[...documents].map(([root, name]) =>
      tag(name, imported('._base', 'XmlDocument'), root, root.documentation),
    ),
  ]);
  return printModule("The schema's types.", body, { isLazy: true, isNested: options.packagePerNamespace });
}

function classOf(head: Code, parts: Printable[]): Code {
  return code`
    class ${head}:
      ${paragraphs(parts) ?? code`pass`}
  `;
}

function aliasOf({ name, documentation }: Omit<Named, 'label'>, types: Code[]): Printable {
  const head = code`${name}: ${imported('typing', 'TypeAlias')} =`;
  if (types.length < 2 || textOf(unionOf(types)).length <= MAX_UNION_WIDTH)
    return [code`${head} ${unionOf(types)}`, docComment(documentation)];
  return code`
    ${head} (
      ${types.map((type, index) => (index > 0 ? code`| ${type}` : type))}
    )
    ${docComment(documentation)}
  `;
}

function valueOf(value: ValueType): Printable {
  if (value.kind !== 'enum') return aliasOf(value, [definitionOf(value)]);
  return classOf(code`${value.name}(${xsd}.StrEnum)`, [
    docComment(value.documentation),
    [...value.members, ...formerMembersOf(value)].map((member) => [
      code`${member.name} = ${member.value}`,
      docComment(member.documentation),
    ]),
  ]);
}

function constantsOf(type: ValueType, { scope, options }: GenerationContext, name = type.name): Printable {
  return integerConstantsOf(type, options.comments).map(({ value, label, documentation }) => [
    code`${scope.claim(constantCase(`${name.text} ${label}`))}: ${annotationOf(type)} = ${value}`,
    docComment(documentation),
  ]);
}

function familyOf(record: RecordType): Printable {
  if (!record.familyName || record.soapArray) return undefined;
  const derived = record.derived.map((it) =>
    it.soapArray ? code`list[${imported('typing', 'Any')}]` : it.name,
  );
  const types = new Map([record.name, ...derived].map((type) => [textOf(type), type]));
  return aliasOf({ name: record.familyName }, [...types.values()]);
}

function itemsOf({ members, wildcards, mixed }: Choice): Code[] {
  const others = [wildcards.length > 0 && code`${xsd}.AnyElement`, mixed && code`str`];
  return [...members.map(({ name }) => name), ...others.filter((type) => type !== false)];
}

/** The fields of simple content that may be empty, since some element of their type has a default. */
export function emptiableTexts(plan: Plan): Set<Field> {
  const types = allElementsOf(plan)
    .filter((element) => defaultOrFixed(element) !== undefined)
    .flatMap(({ type }) => (type.kind === 'record' ? [type, ...type.derived] : []));
  return new Set(types.flatMap(({ fields }) => fields.filter(({ kind }) => kind === 'text')));
}

function recordOf(record: RecordType, emptiable: Set<Field>, json: boolean): Code {
  const base = record.base?.name ?? imported('._base', 'XmlRecord');
  const declare = (field: Field) => [
    code`${field.name}: ${typeOf(field, emptiable)}${initializerOf(field, json)}`,
    docComment(field.documentation),
  ];
  return code`
    @${imported('dataclasses', 'dataclass')}(kw_only=True)
    ${classOf(code`${record.name}(${base})`, [
      docComment(record.documentation),
      record.ownFields.map(declare),
      ...record.ownFields.map((field) => accessorOf(field, record)),
    ])}
  `;
}

function typeOf(field: Field, emptiable: Set<Field>): Code {
  if (field.kind === 'anyAttribute') return code`dict[str, str]`;
  let forms: (Code | false)[];
  if (field.kind === 'element') forms = formsOf(field.element);
  else if (field.kind === 'choice') forms = [field.choice.name];
  else if (field.kind === 'any') forms = [code`${xsd}.AnyElement`];
  else forms = [annotationOf(field.type), emptiable.has(field) && code`${xsd}.Empty`];
  if (field.cardinality === 'many') return code`list[${unionOf(forms)}]`;
  return unionOf([...forms, field.cardinality === 'optional' && code`None`]);
}

function initializerOf(field: Field, json: boolean): Printable {
  const { kind, cardinality, key } = field;
  const fixed = isRequiredAndFixed(field) ? presetValue(field.type, field.fixed) : undefined;
  if (fixed) {
    // A factory, since the value may be a list, and linters object to a call as a default.
    const isConstant = !/^\[|^[\w.]+\(/.test(textOf(fixed));
    if (isConstant && !json) return code` = ${fixed}`;
    const initial = isConstant ? code`default=${fixed}` : code`default_factory=lambda: ${fixed}`;
    return code` = ${call(imported('dataclasses', 'field'), initial, json && code`metadata={"json": ${key}}`)}`;
  }
  if (!json && cardinality !== 'many') return cardinality === 'optional' && code` = None`;
  return code` = ${call(
    imported('dataclasses', 'field'),
    cardinality === 'optional' && code`default=None`,
    cardinality === 'many' && keyword('default_factory', raw(kind === 'anyAttribute' ? 'dict' : 'list')),
    json && code`metadata={"json": ${key}}`,
  )}`;
}

/** An absent attribute stays absent and an empty element empty, so a property gives the value they stand for. */
function accessorOf(field: Field, record: RecordType): Printable {
  const isAttribute = field.kind === 'attribute' && field.cardinality === 'optional';
  const holder = isAttribute
    ? field
    : field.kind === 'element' && field.cardinality !== 'many' && field.element;
  if (!holder || !isValue(holder.type) || defaultOrFixed(holder) === undefined) return undefined;
  const name = `${field.name.text.replace(/_$/, '')}_or_default`;
  const isTaken = [record, ...record.derived].some(({ fields }) =>
    fields.some((it) => it.name.text === name),
  );
  const value = presetValue(holder.type, defaultOrFixed(holder)!);
  if (isTaken || !value) return undefined;
  const own = code`self.${field.name}`;
  const type = unionOf([
    annotationOf(holder.type),
    'nillable' in holder && holder.nillable && code`${xsd}.Nil`,
    !isAttribute && field.cardinality === 'optional' && code`None`,
  ]);
  return code`
    @property
    def ${raw(name)}(self) -> ${type}:
      return ${value} if ${isAttribute ? code`${own} is None` : code`isinstance(${own}, ${xsd}.Empty)`} else ${own}
  `;
}
