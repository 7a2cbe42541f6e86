/** The files around the types: the entry point, shared constants, and the runtime. */
import { allElementsOf } from '../../plan/queries.js';
import {
  code,
  comment,
  constantCase,
  GENERATED_MARK,
  imported,
  join,
  paragraphs,
  printFile,
  raw,
  syntaxes,
  type Code,
  type GeneratedFile,
  type Printable,
} from '../../toolkit.js';
import { runtime } from './runtime.generated.js';
import { annotation, array, JAXB_ELEMENT, LIST, literal } from './syntax.js';
import type { Unit } from './unit.js';

/** What only this runtime has to say. */
const MESSAGES = {
  en: {
    tooDeep: 'Elements are nested more than {0} deep.',
    tooLong: 'A value of {0} characters is too long to match against its pattern.',
    externalEntity: 'The entity {0} is outside the document, so it is not read.',
    character: 'XML cannot hold the character {0}.',
    nilContent: 'A nil element may not have content.',
    noRoot: 'No one root element has the type {0}. Wrap the value with ObjectFactory.',
  },
  zh: {
    tooDeep: '元素嵌套超过 {0} 层。',
    tooLong: '该值有 {0} 个字符，过长，无法与其模式匹配。',
    externalEntity: '实体 {0} 位于文档之外，因此不会读取。',
    character: 'XML 不能包含字符 {0}。',
    nilContent: 'nil 元素不能有内容。',
    noRoot: '没有唯一的根元素具有类型 {0}。请用 ObjectFactory 包装该值。',
  },
};

export function supportFiles(unit: Unit): GeneratedFile[] {
  const { names, namespaceNames, patternNames, context } = unit;
  const constants = (name: Code, visibility: string, entries: Printable) => code`
    ${raw(visibility)}final class ${name} {
      ${entries}

      private ${name}() {}
    }
  `;
  const namespaces = [...namespaceNames].map(
    ([uri, name]) => code`public static final String ${name} = ${uri};`,
  );
  const patterns = [...patternNames].map(
    ([{ source, regex }, name]) => code`
      ${comment(source.slice(0, 200))}
      static final String ${name} = ${literal(regex)};
    `,
  );
  return [
    packageInfo(unit),
    ...runtimeFiles(unit),
    namespaces.length > 0 && unit.file(names.namespaces, constants(names.namespaces, 'public ', namespaces)),
    patterns.length > 0 && unit.file(names.patterns, constants(names.patterns, '', paragraphs(patterns))),
    !context.options.typesOnly && unit.file(names.xml, entryPoint(unit)),
    !context.options.typesOnly && messages(unit),
  ].filter((file) => file !== false);
}

function packageInfo(unit: Unit): GeneratedFile {
  const { modules, builtIns, values, records } = unit.context.plan;
  const bind = (name: string) => raw(`jakarta.xml.bind.annotation.${name}`);
  // Under a default namespace, a name in no namespace could not be written as a value or a type.
  const hasNames = [...builtIns, ...values].some((it) => it.kind === 'scalar' && it.scalar === 'QName');
  const elements = allElementsOf(unit.context.plan);
  const isQualified = [...elements, ...records].every(({ xmlName }) => xmlName?.namespace !== '');
  const isDefault = (namespace: string) => namespace === unit.mainNamespace && isQualified && !hasNames;
  const prefixes = modules
    .filter(({ namespace, prefix }) => namespace !== '' && prefix !== 'xml')
    .map(({ namespace, prefix }) =>
      annotation(bind('XmlNs'), {
        prefix: isDefault(namespace) ? '' : prefix,
        namespaceURI: unit.namespace(namespace),
      }),
    );
  const body = code`
    @${bind('XmlSchema')}(
      namespace = ${unit.namespace(unit.mainNamespace)},
      elementFormDefault = ${bind('XmlNsForm')}.QUALIFIED,
      xmlns = ${array(prefixes, 0)})
    package ${raw(unit.packageName)};
  `;
  return { path: unit.pathOf('package-info.java'), content: printFile(syntaxes.java, { body }) };
}

function runtimeFiles(unit: Unit): GeneratedFile[] {
  const { options, plan } = unit.context;
  const isNeeded: Partial<Record<string, boolean>> = {
    'CodePoints.java': options.validation,
    'FractionDigits.java': options.validation,
    'XsdValidator.java': options.validation,
    'Validatable.java': options.interface,
    'TextAdapter.java': [...plan.builtIns, ...plan.values].some(({ mapping }) => mapping),
  };
  return Object.entries(runtime)
    .filter(([file]) => isNeeded[file] ?? !options.typesOnly)
    .map(([file, source]) => ({
      path: unit.pathOf(`runtime/${file}`),
      content: `// ${GENERATED_MARK}\n\n${source}`
        .replace('package runtime;', `package ${unit.packageName}.runtime;`)
        .replace('import model.', `import ${unit.packageName}.`),
    }));
}

function messages(unit: Unit): GeneratedFile {
  const { messages, options } = unit.context;
  const texts = Object.entries({ ...messages, ...MESSAGES[options.errorLang] });
  const body = code`
    enum Message {
      ${join(
        texts.map(([key, text]) => code`${raw(constantCase(key))}(${text})`),
        ',\n',
      )};

      private final String text;

      Message(String text) {
        this.text = text;
      }

      String with(Object detail) {
        return text.replace("{0}", String.valueOf(detail));
      }
    }
  `;
  const header = raw(`package ${unit.packageName}.runtime;`);
  return { path: unit.pathOf('runtime/Message.java'), content: printFile(syntaxes.java, { header, body }) };
}

function entryPoint(unit: Unit): Code {
  const { strict, validation } = unit.context.options;
  const [documents, validator] = [unit.runtime('Documents'), unit.runtime('XsdValidator')];
  const io = (name: string) => imported('java.io', name);
  const source = imported('org.xml.sax', 'InputSource');
  const checked = (root: Code) => (strict ? code`${validator}.requireValid(${root})` : root);
  const validate = code`
    /** The rules of the schema that a root element breaks; empty if it is valid. */
    public static ${LIST}<${unit.runtime('Violation')}> validate(${JAXB_ELEMENT}<?> root) {
      return ${validator}.validate(root);
    }
  `;
  const methods = code`
    private ${unit.names.xml}() {}

    /** Reads a document, whatever its root. */
    public static ${JAXB_ELEMENT}<?> read(${io('InputStream')} xml) throws ${io('IOException')} {
      return ${checked(code`${documents}.read(new ${source}(xml))`)};
    }

    /** Reads a document whose root has this type. */
    public static <T> T read(${io('InputStream')} xml, Class<T> type) throws ${io('IOException')} {
      return ${documents}.valueOf(read(xml), type);
    }

    public static ${JAXB_ELEMENT}<?> parse(String xml) {
      try {
        return ${checked(code`${documents}.read(new ${source}(new ${io('StringReader')}(xml)))`)};
      } catch (${io('IOException')} cause) {
        throw new ${io('UncheckedIOException')}(cause);
      }
    }

    public static <T> T parse(String xml, Class<T> type) {
      return ${documents}.valueOf(parse(xml), type);
    }

    /** The document for an element from {@link ObjectFactory}, or for a value whose type only one root has. */
    public static String toXml(Object root) {
      return ${documents}.write(${checked(code`${documents}.rootOf(root)`)});
    }

    /** Writes {@link #toXml} in UTF-8, or nothing if that fails. */
    public static void write(Object root, ${io('OutputStream')} out) throws ${io('IOException')} {
      out.write(toXml(root).getBytes(${imported('java.nio.charset', 'StandardCharsets')}.UTF_8));
    }
  `;
  return code`
    /** Reads and writes documents, from any thread. What does not fit throws an {@link ${unit.runtime('XmlException')}}. */
    public final class ${unit.names.xml} {
      ${paragraphs([methods, validation && validate])}
    }
  `;
}
