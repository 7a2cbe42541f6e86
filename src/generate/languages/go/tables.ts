/**
 * What the runtime needs to know beyond the tags. The tables hold only constants and addresses, so the compiler
 * lays them out as data, and even the largest schema has no code to initialise them.
 */
import { XSD_NAMESPACE, XSI_NAMESPACE, type QName } from '../../../model/names.js';
import { allElementsOf, holdsNames } from '../../plan/queries.js';
import { SOAP_ENCODING_NAMESPACE } from '../../plan/soap-arrays.js';
import { code, join, paragraphs, pascalCase, raw } from '../../toolkit.js';
import type { Field, GenerationContext, Pattern, Plan, Printable } from '../../toolkit.js';
import type { RecordType, Rule, ValueType } from '../../toolkit.js';
import { elementTags, printTags } from './fields.js';
import { braced, rawString, table, xml } from './gofmt.js';
import { keyOf } from './values.js';

const COUNTED_FACETS = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;

export function printTables(context: GenerationContext): Printable {
  const { plan, options } = context;
  const { validation } = options;
  const values = [...plan.builtIns, ...plan.values];
  const patterns = new Set(validation ? values.flatMap(checkedPatterns) : []);
  return paragraphs([
    validation &&
      code`
        // alwaysValidates makes every read and write call Validate.
        const alwaysValidates = ${raw(String(options.strict))}
      `,
    printMessages(context),
    printNamespaces(plan),
    braced(
      code`var complexTypes = []typeFacts`,
      plan.records.map((record) => describeRecord(record, validation)),
    ),
    braced(
      code`var simpleTypes = []simpleType`,
      values.map((type) => describeValue(type, validation)),
    ),
    ...[...patterns].map(
      ({ index, source, regex }) =>
        code`var pattern${index} = facetPattern{source: ${oneLine(source)}, regex: ${oneLine(regex)}}`,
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

function printNamespaces(plan: Plan): Printable {
  const prefixes = new Map([
    [XSD_NAMESPACE, 'xs'],
    [XSI_NAMESPACE, 'xsi'],
    [SOAP_ENCODING_NAMESPACE, 'soapenc'],
    ...plan.modules.map(({ namespace, prefix }) => [namespace, prefix] as const),
  ]);
  prefixes.delete('');
  const cases = [...prefixes].map(
    ([namespace, prefix]) => code`
      case ${namespace}:
        return ${prefix}
    `,
  );
  const isQualified = allElementsOf(plan).every(({ xmlName }) => xmlName.namespace !== '');
  return code`
    // usesDefaultNamespace is false if some element has no namespace, and would have to undeclare it.
    const usesDefaultNamespace = ${raw(String(isQualified))}

    func usualPrefix(namespace string) string {
      switch namespace {
      ${cases}
      }
      return ""
    }
  `;
}

const nameFields = ({ namespace, localName }: QName) =>
  code`{${join([namespace !== '' && code`Space: ${namespace}`, code`Local: ${localName}`])}}`;
const xmlName = (name: QName) => code`${xml}.Name${nameFields(name)}`;
const slice = (key: string, type: Printable, items: readonly Printable[] = []) =>
  items.length > 0 && code`${raw(key)}: []${type}{${join(items)}}`;

function describeRecord(record: RecordType, validation: boolean): Printable {
  const { name, familyName, soapArray, ignored } = record;
  return code`{${join([
    code`value: (*${name})(nil)`,
    familyName && code`family: (*${familyName})(nil)`,
    record.xmlName && code`name: ${xmlName(record.xmlName)}`,
    record.abstract && code`abstract: true`,
    record.unordered && code`unordered: true`,
    soapArray && code`array: ${describeArray(soapArray)}`,
    validation && slice('rules', code`presenceRule`, record.rules.map(describeRule)),
    slice('ignoredElements', code`${xml}.Name`, ignored?.elements.map(nameFields)),
    slice('ignoredAttributes', code`${xml}.Name`, ignored?.attributes.map(nameFields)),
  ])}},`;
}

function describeArray({ item, itemTypeName, itemRanks }: NonNullable<RecordType['soapArray']>): Printable {
  return code`&soapArray{${join([
    code`itemType: ${xmlName(itemTypeName)}`,
    itemRanks !== '' && code`ranks: ${itemRanks}`,
    code`itemTag: ${printTags(elementTags(item.element, { occurs: 'occurs=0..n' }))}`,
  ])}}`;
}

function describeRule(rule: Rule): Printable {
  const names = (fields: Field[]) => fields.map(({ name }) => name.text).join(' ');
  if (rule.kind === 'exclusive') return code`{${slice('exclusive', code`string`, rule.groups.map(names))}}`;
  return code`{anyOf: ${names(rule.anyOf)}${rule.when.length > 0 && code`, when: ${names(rule.when)}`}}`;
}

function describeValue(type: ValueType, validation: boolean): Printable {
  const whiteSpace = whiteSpaceOf(type);
  const facets = validation && describeFacets(type);
  const nameOf = (part: ValueType) => keyOf(part).key;
  return code`{${join([
    code`name: ${nameOf(type)}`,
    type.kind === 'scalar' && code`scalar: ${type.scalar}`,
    type.kind === 'enum' && code`scalar: "string"`,
    type.kind === 'list' && code`itemName: ${nameOf(type.item)}`,
    type.kind === 'union' && slice('memberNames', code`string`, type.members.map(nameOf)),
    whiteSpace !== 'collapse' && code`whiteSpace: ${raw(whiteSpace)}Space`,
    facets && code`facets: facetSet{${facets}}`,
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
    ...counts.map((facet) => code`{${facet}, ${BigInt(Math.min(constraints[facet]!, 2 ** 63)).toString()}}`),
    ...constraints.bounds.map(({ facet, value }) => code`{${facet}, ${value}}`),
  ];
  const patterns = checkedPatterns(type).map(({ index }) => code`&pattern${index}`);
  const literals = type.kind === 'enum' ? type.members.map(({ value }) => value) : constraints.enumeration;
  return join([
    slice('limits', code`facetLimit`, limits),
    slice('patterns', code`*facetPattern`, patterns),
    slice('enumeration', code`string`, literals),
  ]);
}
