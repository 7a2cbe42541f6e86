/** Each simple type is an enum, or a class that only describes it. */
import {
  code,
  constantCase,
  docComment,
  join,
  paragraphs,
  raw,
  type Code,
  type EnumType,
  type Printable,
  type RecordType,
  type ValueType,
} from '../../toolkit.js';
import { annotation, count, fromBind, fromJackson, literal, type Arguments } from './syntax.js';
import { isEnum, javaType } from './types.js';
import type { Unit } from './unit.js';

/** Each item of an array takes code in a method of at most 64 kB. */
const MAX_ARRAY_ITEMS = 1000;
const SIZES = ['length', 'minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const;

export function declareValue(unit: Unit, value: ValueType): Code | undefined {
  if (value.kind === 'enum' && isEnum(value)) return declareEnum(unit, value);
  if (unit.context.options.typesOnly && !value.mapping) return undefined;
  const constructor = code`private ${value.name}() {}`;
  return code`
    ${docComment(value.documentation)}
    public final class ${value.name} {
      ${paragraphs([description(unit, value), constructor, value.mapping && adapter(unit, value)])}
    }
  `;
}

export function xmlTypeArguments(unit: Unit, { xmlName }: ValueType | RecordType): Arguments {
  const isElsewhere = xmlName !== undefined && xmlName.namespace !== unit.mainNamespace;
  return { name: xmlName?.localName ?? '', namespace: isElsewhere && unit.namespace(xmlName.namespace) };
}

function declareEnum(unit: Unit, value: EnumType): Code {
  const { name, members } = value;
  const constants = members.map(
    (member, index) => code`
      ${docComment(member.documentation)}
      ${member.name.text !== member.value && annotation(fromBind('XmlEnumValue'), { value: member.value })}
      ${member.name}(${member.value})${raw(index < members.length - 1 ? ',' : ';')}
    `,
  );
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
      ${paragraphs([constants, description(unit, value), methods])}
    }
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
  return code`atomic(${name}, ${unit.runtime('Primitive')}.${raw(constantCase(value.scalar))})`;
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
    public static final class Adapter extends ${unit.runtime('TextAdapter')}<${javaType(value)}> {
      public Adapter() {
        super(${javaType(value)}.class);
      }
    }
  `;
}
