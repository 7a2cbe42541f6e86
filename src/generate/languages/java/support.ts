/** The files around the types: shared constants, and the runtime. */
import { allElementsOf } from '../../plan/queries.js';
import {
  code,
  comment,
  constantCase,
  GENERATED_MARK,
  join,
  paragraphs,
  printFile,
  raw,
  syntaxes,
  type Code,
  type GeneratedFile,
  type Printable,
} from '../../toolkit.js';
import { isJavaTime } from './java-time.js';
import { runtime } from './runtime.generated.js';
import { annotation, array, literal } from './syntax.js';
import type { Unit } from './unit.js';

/** What only this runtime has to say. */
const MESSAGES = {
  en: {
    tooDeep: 'Elements are nested more than {0} deep.',
    tooLong: 'A value of {0} characters is too long to match against its pattern.',
    externalEntity: 'The entity {0} is outside the document, so it is not read.',
    character: 'XML cannot hold the character {0}.',
    nilContent: 'A nil element may not have content.',
    prefix: "The prefix '{0}' cannot stand for this namespace.",
    noRoot: 'No one root element has the type {0}. Wrap the value with ObjectFactory.',
  },
  zh: {
    tooDeep: '元素嵌套超过 {0} 层。',
    tooLong: '该值有 {0} 个字符，过长，无法与其模式匹配。',
    externalEntity: '实体 {0} 位于文档之外，因此不会读取。',
    character: 'XML 不能包含字符 {0}。',
    nilContent: 'nil 元素不能有内容。',
    prefix: '前缀“{0}”不能代表此命名空间。',
    noRoot: '没有唯一的根元素具有类型 {0}。请用 ObjectFactory 包装该值。',
  },
};

export function supportFiles(unit: Unit): GeneratedFile[] {
  const { names, namespaceNames, patternNames } = unit;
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
    namespaces.length > 0 && unit.file(names.namespaces, constants(names.namespaces, 'public ', namespaces)),
    patterns.length > 0 && unit.file(names.patterns, constants(names.patterns, '', paragraphs(patterns))),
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
  // Each schema has prefixes of its own, so a package that several may share has none.
  const prefixes = (unit.context.options.packagePerNamespace ? [] : modules)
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

const runtimePath = (unit: Unit, file: string) => unit.pathOf(`runtime/${file}`, 'main', unit.fullName(''));

export function runtimeFiles(unit: Unit): GeneratedFile[] {
  const { options, plan } = unit.context;
  const mapped = [...plan.builtIns, ...plan.values].filter(({ mapping }) => mapping);
  const isNeeded: Partial<Record<string, boolean>> = {
    'CodePoints.java': options.validation,
    'Documents.java': !options.typesOnly && !options.packagePerNamespace,
    'FractionDigits.java': options.validation,
    'XsdValidator.java': options.validation,
    'Validatable.java': options.interface,
    'JavaTimeAdapter.java': mapped.some(isJavaTime),
    'TextAdapter.java': !mapped.every(isJavaTime),
  };
  const files = Object.entries(runtime)
    .filter(([file]) => isNeeded[file] ?? !options.typesOnly)
    .map(([file, source]) => ({
      path: runtimePath(unit, file),
      content: `// ${GENERATED_MARK}\n\n${source}`
        .replace('package runtime;', `package ${unit.fullName('')}.runtime;`)
        .replaceAll('model.Xml.', `${unit.packageName}.${unit.names.xml.text}.`),
    }));
  return options.typesOnly ? files : [...files, messages(unit)];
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
  const header = raw(`package ${unit.fullName('')}.runtime;`);
  return { path: runtimePath(unit, 'Message.java'), content: printFile(syntaxes.java, { header, body }) };
}
