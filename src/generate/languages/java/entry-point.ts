/** `Xml`, the class that reads and writes documents. */
import { usesDefaultNamespace } from '../../plan/queries.js';
import { code, imported, join, paragraphs, raw, type Code, type Printable } from '../../toolkit.js';
import { JAXB_ELEMENT, LIST } from './syntax.js';
import type { Unit } from './unit.js';

const io = (name: string) => imported('java.io', name);
const MAP = imported('java.util', 'Map');
const SOURCE = imported('org.xml.sax', 'InputSource');

export function declareEntryPoint(unit: Unit, units: Unit[]): Code {
  const { tolerant, validation } = unit.context.options;
  const validate = code`
    /** The rules of the schema that a root element breaks; empty if it is valid. */
    public static ${LIST}<${unit.runtime('Violation')}> validate(${JAXB_ELEMENT}<?> root) {
      return ${unit.runtime('XsdValidator')}.validate(BINDING, root);
    }
  `;
  const members = [
    binding(unit, units),
    code`private ${unit.names.xml}() {}`,
    readers(unit, false),
    tolerant && readers(unit, true),
    writers(unit),
    validation && validate,
  ];
  return code`
    /** Reads and writes documents, from any thread. What does not fit throws an {@link ${unit.runtime('XmlException')}}. */
    public final class ${unit.names.xml} {
      ${paragraphs(members)}
    }
  `;
}

function binding(unit: Unit, units: Unit[]): Code {
  const { plan } = unit.context;
  const factories = units
    .filter(({ hasFactory }) => hasFactory)
    .map(({ own }) => code`${unit.factoryOf(own.name)}.class`);
  const prefixes = plan.modules
    .filter(({ namespace }) => namespace !== '')
    .map(({ namespace, prefix }) => code`${MAP}.entry(${unit.namespace(namespace)}, ${prefix})`);
  return code`
    /** It reads and writes without validating. */
    public static final ${unit.runtime('Binding')} BINDING = new ${unit.runtime('Binding')}(
        ${LIST}.of(${join(factories)}),
        ${raw(String(usesDefaultNamespace(plan)))},
        ${MAP}.ofEntries(${join(prefixes, ',\n    ')}));
  `;
}

const checked = (unit: Unit, root: Code) =>
  unit.context.options.strict ? code`${unit.runtime('XsdValidator')}.requireValid(BINDING, ${root})` : root;

/** Tolerant code has each method twice: once with a listener for what it passes over. */
function readers(unit: Unit, reports: boolean): Printable {
  const consumer = code`${imported('java.util.function', 'Consumer')}<? super ${unit.runtime('Violation')}>`;
  const parameter = reports && code`, ${consumer} onUnknown`;
  const argument = reports && code`, onUnknown`;
  const listener = raw(reports ? 'onUnknown' : unit.context.options.tolerant ? 'unknown -> {}' : 'null');
  const read = (input: Code) => checked(unit, code`BINDING.read(new ${SOURCE}(${input}), ${listener})`);
  const note = reports && raw(', and reports each element, attribute and constant that the schema lacks');
  return code`
    /** Reads a document, whatever its root${note}. */
    public static ${JAXB_ELEMENT}<?> read(${io('InputStream')} xml${parameter}) throws ${io('IOException')} {
      return ${read(code`xml`)};
    }

    /** Reads a document whose root has this type${note}. */
    public static <T> T read(${io('InputStream')} xml, Class<T> type${parameter}) throws ${io('IOException')} {
      return ${unit.runtime('Binding')}.valueOf(read(xml${argument}), type);
    }

    public static ${JAXB_ELEMENT}<?> parse(String xml${parameter}) {
      try {
        return ${read(code`new ${io('StringReader')}(xml)`)};
      } catch (${io('IOException')} cause) {
        throw new ${io('UncheckedIOException')}(cause);
      }
    }

    public static <T> T parse(String xml, Class<T> type${parameter}) {
      return ${unit.runtime('Binding')}.valueOf(parse(xml${argument}), type);
    }
  `;
}

const writers = (unit: Unit) => code`
  /** The document for an element from an {@code ObjectFactory}, or for a value whose type only one root has. */
  public static String toXml(Object root) {
    return toXml(root, ${MAP}.of());
  }

  /** With your own prefixes: each with its namespace. The prefix {@code ""} sets the default namespace. */
  public static String toXml(Object root, ${MAP}<String, String> prefixes) {
    return BINDING.write(${checked(unit, code`BINDING.rootOf(root)`)}, prefixes);
  }

  /** Writes {@link #toXml} in UTF-8, or nothing if that fails. */
  public static void write(Object root, ${io('OutputStream')} out) throws ${io('IOException')} {
    write(root, out, ${MAP}.of());
  }

  public static void write(Object root, ${io('OutputStream')} out, ${MAP}<String, String> prefixes) throws ${io('IOException')} {
    out.write(toXml(root, prefixes).getBytes(${imported('java.nio.charset', 'StandardCharsets')}.UTF_8));
  }
`;
