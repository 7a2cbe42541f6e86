/** The table of what the schema says of each class, by which documents are read and objects validated. */
import type { NamespaceConstraint } from '../../../model/components.js';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../../../model/names.js';
import { elementsOf, holdsNames, isValue, wildcardsOf } from '../../plan/queries.js';
import { code, join } from '../../toolkit.js';
import type {
  AttributeField,
  Code,
  Element,
  Field,
  GeneratedFile,
  Printable,
  RecordType,
  Rule,
} from '../../toolkit.js';
import { hasNoMembers } from './fields.js';
import { simpleTypeOf } from './simple-types.js';
import { keepsText } from './storage.js';
import { block, collections, create, flag, internal, system, MAX_INT } from './syntax.js';
import type { Unit } from './unit.js';

const FIELD = internal('Field');

export function modelFile(unit: Unit): GeneratedFile {
  const { modules, roots, records, values, builtIns } = unit.context.plan;
  const prefixes = new Map([
    ['xsi', XSI_NAMESPACE],
    ...modules.map(({ prefix, namespace }) => [prefix, namespace] as const),
  ]);
  const declared = [...prefixes].filter(([, namespace]) => namespace !== '' && namespace !== XML_NAMESPACE);
  const hasBareNames = prefixes.has('') || [...builtIns, ...values].some(holdsNames);
  const dictionary = collections('Dictionary');
  const prefixTable = code`${dictionary}<string, string>`;
  const shapeTable = code`${dictionary}<${system('Type')}, ${system('Func')}<${internal('Shape')}>>`;
  const model = create(internal('Model'), [code`Prefixes()`, code`Roots()`, code`Shapes()`], {
    HasBareNames: flag(hasBareNames),
  });
  const members = code`
    public static readonly ${internal('Model')} Instance = ${model};

    private static ${prefixTable} Prefixes() => new ${prefixTable}
    {
      ${declared.map(([prefix, namespace]) => code`[${prefix}] = ${unit.xmlNamespace(namespace)},`)}
    };

    private static ${internal('Term')}[] Roots() => new ${internal('Term')}[]
    {
      ${roots.map((root) => code`${term(unit, root)},`)}
    };

    private static ${shapeTable} Shapes() => new ${shapeTable}
    {
      ${records.map((record) => code`[typeof(${record.name})] = () => ${shape(unit, record)},`)}
    };
  `;
  return unit.file('Model/XmlModel.cs', block(code`internal static class XmlModel`, members));
}

function shape(unit: Unit, record: RecordType): Code {
  const { base, ownFields, narrowed, fields, soapArray, ignored, attributeWildcard } = record;
  const inheritedRules = new Set(base?.rules.map(keyOfRule));
  const narrowings = narrowed.filter((narrowing) => !base?.narrowed.includes(narrowing));
  const entries = soapArray
    ? [code`${FIELD}.Items(${term(unit, soapArray.item.element)})`]
    : [
        ...ownFields.map((field) => describe(unit, field, field)),
        ...narrowings.flatMap((narrowing) =>
          fields
            .filter(({ name }) => name === narrowing.name)
            .map((field) => describe(unit, field, narrowing)),
        ),
        ...(unit.context.options.validation ? record.rules : [])
          .filter((it) => !inheritedRules.has(keyOfRule(it)))
          .map(rule),
      ].filter((entry) => entry !== undefined);
  const others = fields.find(({ kind }) => kind === 'anyAttribute');
  const ignoring = (method: Code, names: Element['xmlName'][] = []) =>
    names.map(({ namespace, localName }) => code`.${method}(${unit.xmlNamespace(namespace)}, ${localName})`);
  const calls = [
    record.unordered && code`.Unordered()`,
    others &&
      code`.WithOtherAttributes(${others.name.text}, ${wildcard(unit, attributeWildcard ?? { except: false, namespaces: [] })})`,
    ...ignoring(code`IgnoringElement`, ignored?.elements),
    ...ignoring(code`IgnoringAttribute`, ignored?.attributes),
  ];
  const created =
    entries.length === 0
      ? create(internal('Shape'), [])
      : block(
          code`new ${internal('Shape')}`,
          entries.map((entry) => code`${entry},`),
        );
  return code`${created}${join(calls, '')}`;
}

/** `limits` is the field itself, or its stricter copy in a restriction. */
function describe(unit: Unit, field: Field, limits: Field): Code | undefined {
  if (field.kind === 'anyAttribute' || hasNoMembers(field)) return undefined;
  const name = field.name.text;
  const bounds = join([
    Math.min(limits.minOccurs, MAX_INT),
    limits.maxOccurs < MAX_INT ? limits.maxOccurs : code`${FIELD}.Unbounded`,
  ]);
  if (field.kind === 'choice' || field.kind === 'any') {
    const terms = elementsOf(field).map((element) => term(unit, element));
    const wildcards = join(wildcardsOf(field).map((it) => wildcard(unit, it)));
    const list =
      terms.length > 0 &&
      code`,
  ${join(terms, ',\n')}`;
    return code`${FIELD}.Choice(${name}, ${bounds}${list})${wildcards && code`.Or(${wildcards})`}${field.kind === 'choice' && field.choice.mixed && code`.Mixed()`}`;
  }
  const storage = keepsText(unit, field) && code`.In(${unit.companionsOf(field).text.text})`;
  if (limits.kind === 'text') return code`${FIELD}.Text(${name}, ${simpleTypeOf(limits.type)})${storage}`;
  if (limits.kind === 'attribute')
    return code`${FIELD}.Attribute(${name}, ${limits.minOccurs}, ${term(unit, limits)})${storage}`;
  const [own, stricter] = [elementsOf(field)[0]!, elementsOf(limits)[0]!];
  // The property has the class that the base declares, and is nil in the way that the base is.
  const element = isValue(own.type) && isValue(stricter.type) ? { ...stricter, nillable: own.nillable } : own;
  return code`${FIELD}.Element(${name}, ${bounds}, ${term(unit, element)})${storage}`;
}

function term(unit: Unit, declaration: Element | AttributeField): Code {
  const { xmlName, type, fixed } = declaration;
  const isElement = 'nillable' in declaration;
  const typeArgument = isValue(type)
    ? simpleTypeOf(type)
    : type.kind === 'record' && code`typeof(${type.name})`;
  return create(internal('Term'), [unit.xmlNamespace(xmlName.namespace), xmlName.localName, typeArgument], {
    Nillable: isElement && flag(declaration.nillable),
    Default: isElement && declaration.default,
    Fixed: fixed,
  });
}

function wildcard(unit: Unit, { except, namespaces }: NamespaceConstraint): Code {
  return code`${internal('Wildcard')}.${except ? code`Except` : code`Only`}(${join(namespaces.map((it) => unit.xmlNamespace(it)))})`;
}

const namesOf = (fields: Field[]) =>
  fields
    .filter((field) => !hasNoMembers(field))
    .map(({ name }) => name.text)
    .join(' ');
const groupsOf = (rule: Rule) =>
  (rule.kind === 'exclusive' ? rule.groups : [rule.anyOf, rule.when]).map(namesOf);
const keyOfRule = (rule: Rule) => [rule.kind, ...groupsOf(rule)].join();

function rule(it: Rule): Printable {
  const groups = groupsOf(it);
  if (it.kind === 'exclusive') return code`${internal('Rule')}.Exclusive(${join(groups)})`;
  const [anyOf, when] = groups;
  if (it.when.length > 0 && when === '') return undefined;
  return code`${internal('Rule')}.Required(${join([anyOf, when !== '' && code`when: ${when}`])})`;
}
