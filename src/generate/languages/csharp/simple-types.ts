/** The table of simple types, with their facets if there is validation. */
import { code, docComment, imported, join, paragraphs, raw } from '../../toolkit.js';
import type { Code, GeneratedFile, Pattern, Printable, UserCheck, ValueType } from '../../toolkit.js';
import { verbatim } from './annotations.js';
import { block, create, flag, internal, MAX_INT, runtime, system } from './syntax.js';
import { primitiveOf } from './types.js';
import type { Unit } from './unit.js';

const capitalized = (word: string) => word[0]!.toUpperCase() + word.slice(1);
const arrayOf = (items: Printable[] = []) => items.length > 0 && code`new[] { ${join(items)} }`;

const createPattern = ({ source, regex }: Pattern) => create(internal('Pattern'), [source, verbatim(regex)]);
const isSplit = ({ context }: Unit) => context.options.packagePerNamespace;

export function simpleTypeOf(unit: Unit, { name }: ValueType): Code {
  const table = unit.classIn(unit.library.homes.get(name)!, 'SimpleTypes');
  return code`${table}.${raw(name.text)}${isSplit(unit) && code`.value`}`;
}

/** The import is a namespace. */
export const userCheck = ({ function: name, import: module }: UserCheck): Code =>
  code`${module !== undefined && imported(module, '')}${raw(name)}`;

export function simpleTypeFiles(unit: Unit): GeneratedFile[] {
  const { builtIns, values } = unit.own;
  const hasValues = unit.context.options.validation && values.length > 0;
  const valueFiles = hasValues ? [valuesFile(unit)] : [];
  if (!isSplit(unit)) return [simpleTypesFile(unit), ...valueFiles];
  // Schemas that share the main package use different built-in types, so each has a file of its own.
  return [
    ...builtIns.map((type) => lazyTypesFile(unit, `Model/SimpleTypes.${type.name.text}.cs`, [type])),
    ...(values.length > 0 ? [lazyTypesFile(unit, 'Model/SimpleTypes.cs', values)] : []),
    ...valueFiles,
  ];
}

/** Two packages may use each other's types, so each type is a class, which is set up when it is first used. */
function lazyTypesFile(unit: Unit, path: string, types: ValueType[]): GeneratedFile {
  const type = unit.inFull({ ...unit.own, name: '' }, 'Runtime.Internal.SimpleType');
  const classes = types.map((it) =>
    block(
      code`internal static class ${raw(it.name.text)}`,
      code`public static readonly ${type} value = ${describe(unit, it)};`,
    ),
  );
  return unit.file(path, block(code`internal static partial class SimpleTypes`, paragraphs(classes)));
}

function valuesFile(unit: Unit): GeneratedFile {
  const type = runtime('SimpleValue');
  const members = unit.own.values.map((it) => [
    docComment(it.documentation),
    code`public static ${type} ${it.name} => new ${type}(${simpleTypeOf(unit, it)});`,
  ]);
  return unit.file(`${unit.valuesClass.text}.cs`, [
    code`/// <summary>The simple types of the schema, by which to check single values.</summary>`,
    block(code`public static class ${unit.valuesClass}`, paragraphs(members)),
  ]);
}

function simpleTypesFile(unit: Unit): GeneratedFile {
  const { plan, options } = unit.context;
  const patterns = plan.patterns.map(
    (it) => code`public static readonly ${internal('Pattern')} Pattern${it.index} = ${createPattern(it)};`,
  );
  const types = [...inOrderOfUse([...plan.builtIns, ...plan.values])].map(
    (type) => code`public static readonly ${internal('SimpleType')} ${type.name} = ${describe(unit, type)};`,
  );
  return unit.file(
    'Model/SimpleTypes.cs',
    paragraphs([
      block(code`internal static class SimpleTypes`, types),
      options.validation && patterns.length > 0 && block(code`internal static class Patterns`, patterns),
    ]),
  );
}

/** Static fields are set from the top, so each comes after those that it is made of. */
function inOrderOfUse(types: readonly ValueType[], order = new Set<ValueType>()): Set<ValueType> {
  for (const type of types.filter((it) => !order.has(it))) {
    inOrderOfUse(type.kind === 'union' ? type.members : type.kind === 'list' ? [type.item] : [], order);
    order.add(type);
  }
  return order;
}

function describe(unit: Unit, type: ValueType): Code {
  const { validation } = unit.context.options;
  const whiteSpace = type.kind === 'union' ? 'preserve' : type.whiteSpace;
  const isEnum = type.kind === 'enum' && !type.mapping;
  const isFloat = type.kind === 'scalar' && /float|double/.test(type.scalar);
  const partOf = (part: ValueType) => (isSplit(unit) ? simpleTypeOf(unit, part) : part.name);
  const name = type.xmlName?.localName ?? type.label;
  return create(internal('SimpleType'), [name, type.kind === 'scalar' && primitiveOf(type.scalar)], {
    WhiteSpace: whiteSpace !== 'collapse' && code`${internal('WhiteSpace')}.${raw(capitalized(whiteSpace))}`,
    KeepsSpelling: flag(type.keepsText),
    HasSignedInfinity: flag(isFloat && unit.context.model.xsdVersion === '1.1'),
    Enum: isEnum && code`typeof(${isSplit(unit) ? unit.inFull(unit.own, type.name.text) : type.name})`,
    Item: type.kind === 'list' && partOf(type.item),
    Members: type.kind === 'union' && arrayOf(type.members.map(partOf)),
    ...(validation && facetsOf(unit, type)),
  });
}

function facetsOf(unit: Unit, type: ValueType): Record<string, Printable> {
  const { bounds, patterns, enumeration, length, minLength, maxLength, totalDigits, fractionDigits } =
    type.constraints;
  const sizes = { length, minLength, maxLength, totalDigits, fractionDigits };
  const checks = join((type.checks ?? []).map(userCheck));
  const facets: [string, Printable][] = [
    ...Object.entries(sizes).map(([facet, size]): [string, Printable] => [
      facet,
      size && Math.min(size, MAX_INT),
    ]),
    ...bounds.map(({ facet, value }): [string, Printable] => [facet, value]),
    [
      'patterns',
      arrayOf(patterns.map((it) => (isSplit(unit) ? createPattern(it) : code`Patterns.Pattern${it.index}`))),
    ],
    ['checks', checks && code`new ${system('Func')}<string, string>[] { ${checks} }`],
    [
      'enumeration',
      arrayOf(type.kind === 'enum' && type.mapping ? type.members.map(({ value }) => value) : enumeration),
    ],
  ];
  return Object.fromEntries(facets.map(([facet, value]) => [capitalized(facet), value]));
}
