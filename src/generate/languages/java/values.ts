/** Each simple type is an enum, or a class that only describes it. */
import { formerMembersOf, integerConstantsOf } from '../../plan/queries.js';
import {
  code,
  constantCase,
  docComment,
  join,
  paragraphs,
  raw,
  Scope,
  type Code,
  type EnumType,
  type Printable,
  type RecordType,
  type ValueType,
} from '../../toolkit.js';
import { methodReference } from './checks.js';
import { isJavaTime } from './java-time.js';
import { naming } from './naming.js';
import { annotation, count, fromBind, fromJackson, literal, type Arguments } from './syntax.js';
import { isEnum, javaType, scalarOf } from './types.js';
import type { Unit } from './unit.js';

/** Each item of an array takes code in a method of at most 64 kB. */
const MAX_ARRAY_ITEMS = 1000;
/** Constants of these types can label the cases of a switch. */
const PRIMITIVES: Partial<Record<string, string>> = {
  int8: 'byte',
  int16: 'short',
  int32: 'int',
  int64: 'long',
  uint8: 'short',
  uint16: 'int',
  uint32: 'long',
};
const SIZES = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;

export function declareValue(unit: Unit, value: ValueType): Code | undefined {
  if (value.kind === 'enum' && isEnum(value)) return declareEnum(unit, value);
  const constants = integerConstants(unit, value);
  if (unit.context.options.typesOnly && !value.mapping && constants.length === 0) return undefined;
  const constructor = code`private ${value.name}() {}`;
  return code`
    ${docComment(value.documentation)}
    public final class ${value.name} {
      ${paragraphs([constants, description(unit, value), constructor, value.mapping && adapter(unit, value)])}
    }
  `;
}

function integerConstants(unit: Unit, value: ValueType): Printable[] {
  const scalar = scalarOf(value) ?? '';
  const primitive = PRIMITIVES[scalar];
  const scope = new Scope(naming);
  return integerConstantsOf(value, unit.context.options.comments).map(
    ({ value: number, label, documentation }) => {
      const type = primitive ? raw(primitive) : javaType(value);
      const constant = primitive
        ? code`${number}${primitive === 'long' && raw('L')}`
        : code`new ${type}(${String(number)})`;
      const name = scope.claim(constantCase(`value ${label}`));
      return [docComment(documentation), code`public static final ${type} ${name} = ${constant};`];
    },
  );
}

export function xmlTypeArguments(unit: Unit, { xmlName }: ValueType | RecordType): Arguments {
  const isElsewhere = xmlName !== undefined && xmlName.namespace !== unit.mainNamespace;
  return { name: xmlName?.localName ?? '', namespace: isElsewhere && unit.namespace(xmlName.namespace) };
}

function declareEnum(unit: Unit, value: EnumType): Code {
  const { name, members } = value;
  const { tolerant } = unit.context.options;
  const constants = members.map(
    (member, index) => code`
      ${docComment(member.documentation)}
      ${member.name.text !== member.value && annotation(fromBind('XmlEnumValue'), { value: member.value })}
      ${member.name}(${member.value})${raw(index < members.length - 1 || tolerant ? ',' : ';')}
    `,
  );
  const aliases = formerMembersOf(value).map((former) => [
    docComment(former.documentation),
    code`public static final ${name} ${former.name} = ${former.successor};`,
  ]);
  const methods = code`
    private final String value;

    ${name}(String value) {
      this.value = value;
    }

    public static ${name} fromValue(String value) {
      for (${name} constant : values()) {
        if (constant.value.equals(value)) {
          return constant;
        }
      }
      throw new IllegalArgumentException(value);
    }

    ${unit.context.options.json && annotation(fromJackson('JsonValue'))}
    public String value() {
      return value;
    }

    @Override
    public String toString() {
      return value;
    }
  `;
  return code`
    ${docComment(value.documentation)}
    ${annotation(fromBind('XmlType'), xmlTypeArguments(unit, value))}
    ${annotation(fromBind('XmlEnum'))}
    public enum ${name} {
      ${paragraphs([constants, tolerant && unrecognized(unit, value), aliases, description(unit, value), methods])}
    }
  `;
}

function unrecognized(unit: Unit, { members }: EnumType): Code {
  const scope = new Scope(naming);
  for (const { name } of members) scope.hold(name);
  const values = new Set(members.map(({ value }) => value));
  let name = scope.claim('UNRECOGNIZED');
  while (values.has(name.text)) name = scope.claim('UNRECOGNIZED');
  return code`
    /** What is read for a value that this version of the schema lacks. The value itself is written back. */
    @${unit.runtime('Xsd')}.Unrecognized
    ${name}(${name.text});
  `;
}

function description(unit: Unit, value: ValueType): Code | undefined {
  const { typesOnly, validation } = unit.context.options;
  if (typesOnly) return undefined;
  const facets = [isEnum(value) && code`.enumeration(values())`, validation && facetsOf(unit, value)];
  return code`
    public static final ${unit.runtime('SimpleType')} XSD_TYPE = ${unit.runtime('SimpleType')}.${variety(unit, value)}${onLines(facets.flat())};
  `;
}

const onLines = (calls: Printable[]) => join([raw(''), ...calls], '\n    ');

function variety(unit: Unit, value: ValueType): Code {
  const name = value.xmlName?.localName ?? value.label;
  const typeOf = (part: ValueType) => code`${part.name}.XSD_TYPE`;
  if (value.kind === 'list') return code`list(${name}, ${typeOf(value.item)})`;
  if (value.kind === 'union') return code`union(${join([name, ...value.members.map(typeOf)])})`;
  if (value.kind === 'enum' || value.scalar === 'string' || value.scalar === 'anyURI') {
    return code`string(${name}, ${unit.runtime('WhiteSpace')}.${raw(value.whiteSpace.toUpperCase())})`;
  }
  const hasSignedInfinity = unit.context.model.xsdVersion === '1.1' && /float|double/.test(value.scalar);
  const primitive = raw(constantCase(value.scalar) + (hasSignedInfinity ? '_1_1' : ''));
  return code`atomic(${name}, ${unit.runtime('Primitive')}.${primitive})`;
}

function facetsOf(unit: Unit, value: ValueType): Printable[] {
  const { constraints } = value;
  const isLargeEnum = value.kind === 'enum' && !isEnum(value);
  const literals = isLargeEnum ? value.members.map((member) => member.value) : constraints.enumeration;
  return [
    ...SIZES.map(
      (facet) => constraints[facet] !== undefined && code`.${raw(facet)}(${count(constraints[facet])})`,
    ),
    ...constraints.bounds.map((bound) => code`.${raw(bound.facet)}(${literal(bound.value)})`),
    ...constraints.patterns.map((it) => code`.pattern(${literal(it.source)}, ${unit.regex(it)})`),
    literals && code`.enumeration(${stringArray(literals)})`,
    ...(value.checks ?? []).map((check) => code`.check(${methodReference(check)})`),
  ];
}

function stringArray(texts: string[]): Code {
  if (texts.length > MAX_ARRAY_ITEMS) return code`${literal(texts.join('\0'))}.split("\\0", -1)`;
  if (texts.join().length < 60) return code`new String[] {${join(texts)}}`;
  return code`
    new String[] {
      ${texts.map((text) => code`${literal(text)},`)}
    }
  `;
}

function adapter(unit: Unit, value: ValueType): Code {
  return code`
    public static final class Adapter extends ${unit.runtime(isJavaTime(value) ? 'JavaTimeAdapter' : 'TextAdapter')}<${javaType(value)}> {
      public Adapter() {
        super(${javaType(value)}.class);
      }
    }
  `;
}
