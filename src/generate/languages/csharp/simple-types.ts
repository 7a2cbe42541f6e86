/** The table of simple types, with their facets if there is validation. */
import { code, join, paragraphs, raw } from '../../toolkit.js';
import type { Code, GeneratedFile, Printable, ValueType } from '../../toolkit.js';
import { verbatim } from './annotations.js';
import { block, create, flag, internal, MAX_INT } from './syntax.js';
import { primitiveOf } from './types.js';
import type { Unit } from './unit.js';

const capitalized = (word: string) => word[0]!.toUpperCase() + word.slice(1);
const arrayOf = (items: Printable[] = []) => items.length > 0 && code`new[] { ${join(items)} }`;

export const simpleTypeOf = ({ name }: ValueType): Code => code`SimpleTypes.${name}`;

export function simpleTypesFile(unit: Unit): GeneratedFile {
  const { plan, options } = unit.context;
  const patterns = plan.patterns.map(
    ({ index, source, regex }) =>
      code`public static readonly ${internal('Pattern')} Pattern${index} = ${create(internal('Pattern'), [source, verbatim(regex)])};`,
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
  const name = type.xmlName?.localName ?? type.label;
  return create(internal('SimpleType'), [name, type.kind === 'scalar' && primitiveOf(type.scalar)], {
    WhiteSpace: whiteSpace !== 'collapse' && code`${internal('WhiteSpace')}.${raw(capitalized(whiteSpace))}`,
    KeepsSpelling: flag(type.keepsText),
    Enum: isEnum && code`typeof(${type.name})`,
    Item: type.kind === 'list' && type.item.name,
    Members: type.kind === 'union' && arrayOf(type.members.map((member) => member.name)),
    ...(validation && facetsOf(type)),
  });
}

function facetsOf(type: ValueType): Record<string, Printable> {
  const { bounds, patterns, enumeration, ...sizes } = type.constraints;
  const facets: [string, Printable][] = [
    ...Object.entries(sizes).map(([facet, size]): [string, Printable] => [
      facet,
      size && Math.min(size, MAX_INT),
    ]),
    ...bounds.map(({ facet, value }): [string, Printable] => [facet, value]),
    ['patterns', arrayOf(patterns.map(({ index }) => code`Patterns.Pattern${index}`))],
    [
      'enumeration',
      arrayOf(type.kind === 'enum' && type.mapping ? type.members.map(({ value }) => value) : enumeration),
    ],
  ];
  return Object.fromEntries(facets.map(([facet, value]) => [capitalized(facet), value]));
}
