/** Enumerations, and the enums that name the elements of a choice. */
import { formerMembersOf, integerConstantsOf } from '../../plan/queries.js';
import { code, docComment, paragraphs, pascalCase, Scope } from '../../toolkit.js';
import type { Choice, Code, EnumType, Printable, ValueType } from '../../toolkit.js';
import { naming } from './naming.js';
import { xmlType } from './records.js';
import { memberTypeOf } from './storage.js';
import { attribute, block, serialization } from './syntax.js';
import { clrTypeOf } from './types.js';
import type { Unit } from './unit.js';

const member = (text: string, name: Printable, documentation: Printable) => code`
  ${documentation}
  ${attribute(serialization('XmlEnum'), [text])}
  ${name},
`;

export function declareEnum(unit: Unit, type: EnumType): Code {
  const members = type.members.map(({ value, name, documentation }) =>
    member(value, name, docComment(documentation)),
  );
  const aliases = formerMembersOf(type).map(({ name, successor, documentation }) => [
    docComment(documentation),
    attribute(serialization('XmlIgnore')),
    code`${name} = ${successor},`,
  ]);
  return block(
    [docComment(type.documentation), xmlType(unit, type), code`public enum ${type.name}`],
    paragraphs([...members, unit.context.options.tolerant && unrecognized(type), ...aliases]),
  );
}

function unrecognized(type: EnumType): Code {
  const scope = new Scope(naming);
  for (const { name } of [type, ...type.members]) scope.hold(name);
  const summary =
    'What is read for a value that this version of the schema lacks. The value itself is written back.';
  return member('##unrecognized:', code`${scope.claim('Unrecognized')} = -1`, docComment(summary));
}

/** An enumeration of integers stays a number, with a constant for each value. */
export function declareIntegerConstants(unit: Unit, type: ValueType): Printable {
  const scope = new Scope(naming);
  scope.hold(type.name);
  const constants = integerConstantsOf(type, unit.context.options.comments).map(
    ({ value, label, documentation }) => {
      const name = scope.claim(pascalCase(`value ${label}`));
      return [docComment(documentation), code`public const ${clrTypeOf(type).name} ${name} = ${value};`];
    },
  );
  return (
    constants.length > 0 &&
    block([docComment(type.documentation), code`public static class ${type.name}`], constants)
  );
}

/** The runtime relies on the order: the typed elements, then the rest. */
export function declareChoiceNames(unit: Unit, choice: Choice): Code {
  const typed = choice.members.filter(({ element }) => element.type.kind !== 'any');
  const scope = new Scope(naming);
  for (const { name } of [choice, ...typed]) scope.hold(name);
  const holds = (type: Printable) => code`/// <remarks>The value is of type <c>${type}</c>.</remarks>`;
  const uses = new Map<string, number>();
  for (const { localName } of typed.map(({ element }) => element.xmlName))
    uses.set(localName, (uses.get(localName) ?? 0) + 1);
  const members = typed.map(({ name, documentation, element }) => {
    const { localName, namespace } = element.xmlName;
    const isPlain = namespace === choice.namespace && uses.get(localName) === 1;
    const text = isPlain ? localName : `${namespace}:${localName}`;
    return member(text, name, [docComment(documentation), holds(memberTypeOf(unit, element).name)]);
  });
  const isOpen = typed.length < choice.members.length || choice.wildcards.length > 0;
  const head = code`
    ${docComment(choice.documentation)}
    ${attribute(serialization('XmlType'), [], { Namespace: unit.xmlNamespace(choice.namespace), IncludeInSchema: code`false` })}
    public enum ${choice.name}
  `;
  return block(
    head,
    paragraphs([
      ...members,
      isOpen && member('##any:', scope.claim('Any', 'AnyElement'), holds(code`XmlElement`)),
      choice.mixed && member('##text:', scope.claim('Text', 'MixedText'), holds(code`string`)),
    ]),
  );
}
