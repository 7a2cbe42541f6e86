/** The table of what the schema says of each class, by which documents are read and objects validated. */
import { XML_NAMESPACE, XSI_NAMESPACE } from '../../../model/names.js';
import { narrowedChildrenOf } from '../../plan/narrowed-children.js';
import { elementsOf, isValue, usesDefaultNamespace, wildcardsOf } from '../../plan/queries.js';
import { code, join } from '../../toolkit.js';
import type {
  AttributeField,
  Code,
  Element,
  Field,
  GeneratedFile,
  Module,
  Printable,
  RecordType,
  Rule,
} from '../../toolkit.js';
import { boundsOf, particle, wildcard } from './content-models.js';
import { hasNoMembers } from './fields.js';
import { simpleTypeOf, userCheck } from './simple-types.js';
import { keepsText, memberTypeOf } from './storage.js';
import { block, collections, create, flag, internal, system } from './syntax.js';
import { STRING } from './types.js';
import type { Unit } from './unit.js';

const FIELD = internal('Field');

export function prefixTable(unit: Unit, modules: Module[]): Code {
  const prefixes = new Map([
    ['xsi', XSI_NAMESPACE],
    ...modules.map(({ prefix, namespace }) => [prefix, namespace] as const),
  ]);
  const declared = [...prefixes].filter(([, namespace]) => namespace !== '' && namespace !== XML_NAMESPACE);
  return block(
    code`new ${collections('Dictionary')}<string, string>`,
    declared.map(([prefix, namespace]) => code`[${prefix}] = ${unit.xmlNamespace(namespace)},`),
  );
}

export function modelFile(unit: Unit): GeneratedFile {
  const { plan, options } = unit.context;
  const { modules, roots, records } = unit.own;
  // Each schema has prefixes of its own, so a package that several may share has none.
  const isWhole = !options.packagePerNamespace;
  const dictionary = collections('Dictionary');
  const shapeTable = code`${dictionary}<${system('Type')}, ${system('Func')}<${internal('Shape')}>>`;
  const model = create(internal('Model'), [code`Prefixes()`, code`Roots()`, code`Shapes()`], {
    UsesDefaultNamespace: flag(isWhole && usesDefaultNamespace(plan)),
  });
  const members = code`
    public static readonly ${internal('Model')} Instance = ${model};

    private static ${dictionary}<string, string> Prefixes() => ${prefixTable(unit, isWhole ? modules : [])};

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
  const { base, ownFields, narrowed, fields, soapArray, ignored, attributeWildcard, contentModel } = record;
  const { validation } = unit.context.options;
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
        ...(validation ? record.rules : []).filter((it) => !inheritedRules.has(keyOfRule(it))).map(rule),
      ].filter((entry) => entry !== undefined);
  const others = fields.find(({ kind }) => kind === 'anyAttribute');
  const ignoring = (method: Code, names: Element['xmlName'][] = []) =>
    names.map(({ namespace, localName }) => code`.${method}(${unit.xmlNamespace(namespace)}, ${localName})`);
  const calls = [
    record.unordered && code`.Unordered()`,
    others &&
      code`.WithOtherAttributes(${others.name.text}, ${wildcard(unit, attributeWildcard ?? { except: false, namespaces: [] })})`,
    soapArray &&
      code`.ArrayOf(${unit.xmlNamespace(soapArray.itemTypeName.namespace)}, ${soapArray.itemTypeName.localName + soapArray.itemRanks})`,
    ...narrowedChildrenOf(record).map(
      ({ xmlName, type }) =>
        code`.Narrowing(${unit.xmlNamespace(xmlName.namespace)}, ${xmlName.localName}, typeof(${type.name}))`,
    ),
    validation && contentModel && code`.Matching(${particle(unit, contentModel)})`,
    ...(validation ? (record.checks ?? []) : []).map(
      (check) => code`.CheckedBy<${record.name}>(${userCheck(check)})`,
    ),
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
  const bounds = boundsOf(limits);
  if (field.kind === 'choice' || field.kind === 'any') {
    const terms = elementsOf(field).map((element) => term(unit, element, storageOf(unit, element)));
    const wildcards = join(wildcardsOf(field).map((it) => wildcard(unit, it)));
    const list =
      terms.length > 0 &&
      code`,
  ${join(terms, ',\n')}`;
    return code`${FIELD}.Choice(${name}, ${bounds}${list})${wildcards && code`.Or(${wildcards})`}${field.kind === 'choice' && field.choice.mixed && code`.Mixed()`}`;
  }
  const storage = keepsText(unit, field) && code`.In(${unit.companionsOf(field).text.text})`;
  if (limits.kind === 'text')
    return code`${FIELD}.Text(${name}, ${simpleTypeOf(unit, limits.type)})${storage}`;
  if (limits.kind === 'attribute')
    return code`${FIELD}.Attribute(${name}, ${limits.minOccurs}, ${term(unit, limits)})${storage}`;
  const [own, stricter] = [elementsOf(field)[0]!, elementsOf(limits)[0]!];
  // The property has the class that the base declares, and is nil in the way that the base is.
  const element = isValue(own.type) && isValue(stricter.type) ? { ...stricter, nillable: own.nillable } : own;
  return code`${FIELD}.Element(${name}, ${bounds}, ${term(unit, element)})${storage}`;
}

function storageOf(unit: Unit, member: Element): Printable {
  const type = memberTypeOf(unit, member);
  return isValue(member.type) && type !== STRING && code`typeof(${type.name})`;
}

function term(unit: Unit, declaration: Element | AttributeField, storage?: Printable): Code {
  const { xmlName, type, fixed } = declaration;
  const isElement = 'nillable' in declaration;
  const typeArgument = isValue(type)
    ? simpleTypeOf(unit, type)
    : type.kind === 'record' && code`typeof(${type.name})`;
  return create(internal('Term'), [unit.xmlNamespace(xmlName.namespace), xmlName.localName, typeArgument], {
    Nillable: isElement && flag(declaration.nillable),
    Default: isElement && declaration.default,
    Fixed: fixed,
    Storage: storage,
  });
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
