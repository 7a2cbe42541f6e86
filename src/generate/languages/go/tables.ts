/**
 * What the runtime needs to know beyond the tags. The tables hold only constants and addresses, so the compiler
 * lays them out as data, and even the largest schema has no code to initialise them.
 */
import type { QName } from '../../../model/names.js';
import { hasRoots, holdsNames, usesDefaultNamespace } from '../../plan/queries.js';
import { code, join, paragraphs, pascalCase, raw } from '../../toolkit.js';
import type { ContentModel, Field, GenerationContext, Pattern, Plan, Printable } from '../../toolkit.js';
import type { RecordType, Rule, ValueType } from '../../toolkit.js';
import { elementTags, namespaceWord, printTags } from './fields.js';
import { braced, rawString, table, xml } from './gofmt.js';
import { inRuntime } from './support.js';
import { keyOf } from './values.js';

const COUNTED_FACETS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;

/** What holds for all packages. */
export function printSettings(context: GenerationContext): Printable {
  const { validation, strict, tolerant, packagePerNamespace } = context.options;
  return paragraphs([
    validation &&
      code`
        // alwaysValidates makes every read and write call Validate.
        const alwaysValidates = ${raw(String(strict))}
      `,
    code`
      // isTolerant makes readers pass over elements and attributes that the schema lacks.
      const isTolerant = ${raw(String(tolerant))}
    `,
    printMessages(context),
    packagePerNamespace
      ? code`var allTables []*schemaTables`
      : code`var allTables = []*schemaTables{&packageTables}`,
  ]);
}

export function printTables(context: GenerationContext): Printable {
  const { plan, options } = context;
  const { validation } = options;
  const values = [...plan.builtIns, ...plan.values];
  const patterns = new Set(validation ? values.flatMap(checkedPatterns) : []);
  const listOf = (name: string, type: string, rows: Printable[]) =>
    braced(code`var ${raw(name)} = []${inRuntime(type)}`, rows);
  const parts = [
    hasRoots(context) && code`Root: (*RootElement)(nil)`,
    code`Namespaces: knownNamespaces, ComplexTypes: complexTypes, SimpleTypes: simpleTypes`,
  ];
  return paragraphs([
    code`var packageTables = ${inRuntime('schemaTables')}{${join(parts)}}`,
    options.packagePerNamespace &&
      braced(code`func init() `, [code`${inRuntime('register')}(&packageTables)`]),
    listOf('knownNamespaces', 'namespaceFacts', describeNamespaces(plan)),
    listOf(
      'complexTypes',
      'typeFacts',
      plan.records.map((record) => describeRecord(record, validation)),
    ),
    listOf(
      'simpleTypes',
      'simpleType',
      values.map((type) => describeValue(type, validation)),
    ),
    ...[...patterns].map(
      ({ index, source, regex }) =>
        code`var pattern${index} = ${inRuntime('facetPattern')}{Source: ${oneLine(source)}, Regex: ${oneLine(regex)}}`,
    ),
  ]);
}

const oneLine = (text: string) => (text.includes('\n') ? text : rawString(text));

function printMessages({ messages }: GenerationContext): Printable {
  const rows = Object.entries(messages).map(([rule, message]) => ({
    cells: [raw(`message${pascalCase(rule)}`), code`= ${message}`],
  }));
  return code`
    const (
      ${table(rows)}
    )
  `;
}

function describeNamespaces(plan: Plan): Printable[] {
  const isDefault = usesDefaultNamespace(plan) && code`, IsDefault: true`;
  return plan.modules
    .filter(({ prefix }) => prefix !== '' && prefix !== 'xml')
    .map(({ namespace, prefix }) => code`{URI: ${namespace}, Prefix: ${prefix}${isDefault}},`);
}

const nameFields = ({ namespace, localName }: QName) =>
  code`{${join([namespace !== '' && code`Space: ${namespace}`, code`Local: ${localName}`])}}`;
const xmlName = (name: QName) => code`${xml}.Name${nameFields(name)}`;
const slice = (key: string, type: Printable, items: readonly Printable[] = []) =>
  items.length > 0 && code`${raw(key)}: []${type}{${join(items)}}`;

function describeRecord(record: RecordType, validation: boolean): Printable {
  const { name, familyName, soapArray, ignored } = record;
  return code`{${join([
    code`Value: (*${name})(nil)`,
    familyName && code`Family: (*${familyName})(nil)`,
    record.xmlName && code`Name: ${xmlName(record.xmlName)}`,
    record.abstract && code`Abstract: true`,
    record.unordered && code`Unordered: true`,
    soapArray && code`Array: ${describeArray(soapArray)}`,
    validation && slice('Rules', inRuntime('presenceRule'), record.rules.map(describeRule)),
    validation &&
      record.contentModel &&
      code`Content: &${inRuntime('contentParticle')}${describeParticle(record.contentModel)}`,
    slice('IgnoredElements', code`${xml}.Name`, ignored?.elements.map(nameFields)),
    slice('IgnoredAttributes', code`${xml}.Name`, ignored?.attributes.map(nameFields)),
  ])}},`;
}

function describeParticle(model: ContentModel): Printable {
  const parts: Printable[] = [
    code`Kind: ${inRuntime(`${model.kind}Particle`)}`,
    code`Min: ${model.minOccurs}`,
    code`Max: ${model.maxOccurs === Infinity ? -1 : model.maxOccurs}`,
  ];
  if (model.kind === 'elements') {
    parts.push(
      code`Space: ${model.namespace}`,
      slice('Locals', code`string`, model.localNames.toSorted(byBytes)),
    );
  } else if (model.kind === 'wildcard') {
    const listed = slice('Listed', code`string`, model.namespaces.map(namespaceWord));
    parts.push(
      code`Wildcard: ${inRuntime('namespaceSet')}{${join([listed, !model.except && code`OnlyListed: true`])}}`,
      slice('Disallowed', code`${xml}.Name`, model.disallowedNames.map(nameFields)),
    );
  } else {
    parts.push(slice('Parts', inRuntime('contentParticle'), model.parts.map(describeParticle)));
  }
  return code`{${join(parts)}}`;
}

/** Go orders strings by their UTF-8 bytes, and so by code points, where JavaScript has UTF-16 units. */
function byBytes(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function describeArray({ item, itemTypeName, itemRanks }: NonNullable<RecordType['soapArray']>): Printable {
  return code`&${inRuntime('soapArray')}{${join([
    code`ItemType: ${xmlName(itemTypeName)}`,
    itemRanks !== '' && code`Ranks: ${itemRanks}`,
    code`ItemTag: ${printTags(elementTags(item.element, { occurs: 'occurs=0..n' }))}`,
  ])}}`;
}

function describeRule(rule: Rule): Printable {
  const names = (fields: Field[]) => fields.map(({ name }) => name.text).join(' ');
  if (rule.kind === 'exclusive') return code`{${slice('Exclusive', code`string`, rule.groups.map(names))}}`;
  return code`{AnyOf: ${names(rule.anyOf)}${rule.when.length > 0 && code`, When: ${names(rule.when)}`}}`;
}

function describeValue(type: ValueType, validation: boolean): Printable {
  const whiteSpace = whiteSpaceOf(type);
  const facets = validation && describeFacets(type);
  const nameOf = (part: ValueType) => keyOf(part).key;
  return code`{${join([
    code`Name: ${nameOf(type)}`,
    type.kind === 'scalar' && code`Scalar: ${type.scalar}`,
    type.kind === 'enum' && code`Scalar: "string"`,
    type.kind === 'list' && code`ItemName: ${nameOf(type.item)}`,
    type.kind === 'union' && slice('MemberNames', code`string`, type.members.map(nameOf)),
    whiteSpace !== 'collapse' && code`WhiteSpace: ${inRuntime(`${whiteSpace}Space`)}`,
    facets && code`Facets: ${inRuntime('facetSet')}{${facets}}`,
  ])}},`;
}

/** A union leaves it to its members, but may as well do what they all would. */
function whiteSpaceOf(type: ValueType): ValueType['whiteSpace'] {
  if (type.kind !== 'union') return type.whiteSpace;
  return type.members.every((member) => whiteSpaceOf(member) === 'collapse') ? 'collapse' : 'preserve';
}

/** A resolved name has lost the prefix that a pattern would see. */
const checkedPatterns = (type: ValueType): Pattern[] => (holdsNames(type) ? [] : type.constraints.patterns);

function describeFacets(type: ValueType): Printable {
  const { constraints } = type;
  const counts = COUNTED_FACETS.filter((facet) => constraints[facet] !== undefined);
  const limits = [
    ...counts.map(
      (facet) => code`{Facet: ${facet}, Value: ${BigInt(Math.min(constraints[facet]!, 2 ** 63)).toString()}}`,
    ),
    ...constraints.bounds.map(({ facet, value }) => code`{Facet: ${facet}, Value: ${value}}`),
  ];
  const patterns = checkedPatterns(type).map(({ index }) => code`&pattern${index}`);
  const literals = type.kind === 'enum' ? type.members.map(({ value }) => value) : constraints.enumeration;
  return join([
    slice('Limits', inRuntime('facetLimit'), limits),
    slice('Patterns', code`*${inRuntime('facetPattern')}`, patterns),
    slice('Enumeration', code`string`, literals),
  ]);
}
