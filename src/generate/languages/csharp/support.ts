/** The class that reads and writes documents, and the runtime behind it. */
import { code, identifier, pascalCase, paragraphs, raw } from '../../toolkit.js';
import type { GeneratedFile, Printable } from '../../toolkit.js';
import { runtime as sources } from './runtime.generated.js';
import {
  block,
  collections,
  dataAnnotations,
  INTERNAL,
  internal,
  io,
  RUNTIME,
  runtime,
  xml,
} from './syntax.js';
import type { Unit } from './unit.js';

const TOO_DEEP = {
  en: 'Elements are nested more than {0} deep, or one holds itself.',
  zh: '元素的嵌套超过 {0} 层，或某个元素包含其自身。',
};

export function namespacesFile(unit: Unit): GeneratedFile {
  const constants = [...unit.namespaceNames].map(
    ([namespace, name]) => code`public const string ${name} = ${namespace};`,
  );
  return unit.file('Namespaces.cs', [
    code`/// <summary>The XML namespaces of the schema.</summary>`,
    block(code`public static class Namespaces`, constants),
  ]);
}

export function facadeFile(unit: Unit): GeneratedFile {
  const { strict, validation } = unit.context.options;
  const documents = internal('Documents');
  const [reader, writer] = [xml('XmlReader'), xml('XmlWriter')];
  const checked = (root: Printable) => (strict ? code`XmlModel.Instance.Enforce(${root})` : root);
  const refusal =
    strict &&
    code`/// <exception cref="${dataAnnotations('ValidationException')}">It breaks a constraint of the schema.</exception>`;
  const members = paragraphs([
    code`
      /// <summary>Reads a document whose root has the class T. A <see cref="${runtime('RootElement')}"/> may be any root.</summary>
      /// <exception cref="${xml('XmlException')}">It is malformed, or holds what the classes cannot.</exception>
      ${refusal}
      public static T Read<T>(${reader} reader) => ${documents}.Unwrap<T>(${checked(code`${documents}.Read(XmlModel.Instance, reader)`)});

      /// <inheritdoc cref="Read{T}(${reader})"/>
      public static T Read<T>(${io('Stream')} input)
      {
        using (var reader = ${reader}.Create(input, ${documents}.ReaderSettings)) return ${documents}.ToEnd(Read<T>(reader), reader);
      }

      /// <inheritdoc cref="Read{T}(${reader})"/>
      public static T Parse<T>(string text)
      {
        using (var reader = ${reader}.Create(new ${io('StringReader')}(text), ${documents}.ReaderSettings)) return ${documents}.ToEnd(Read<T>(reader), reader);
      }

      /// <summary>Writes an object as the first root that has its class, or a <see cref="${runtime('RootElement')}"/> as that root.</summary>
      ${refusal}
      public static void Write(object root, ${writer} writer) => ${documents}.Write(XmlModel.Instance, ${checked(code`XmlModel.Instance.RootOf(root)`)}, writer);

      /// <summary>Writes a document in UTF-8, whole or not at all.</summary>
      public static void Write(object root, ${io('Stream')} output) => ${documents}.Buffer(writer => Write(root, writer)).WriteTo(output);

      /// <summary>A document as text.</summary>
      public static string Format(object root) => ${documents}.Decode(${documents}.Buffer(writer => Write(root, writer)));
    `,
    validation &&
      code`
        /// <summary>Every constraint that an object or a <see cref="${runtime('RootElement')}"/> breaks.</summary>
        public static ${collections('IReadOnlyList')}<${runtime('Violation')}> Validate(object value) => XmlModel.Instance.Validate(value);
      `,
  ]);
  const summary = code`/// <summary>Reads and writes documents with XmlSerializer, and keeps what that alone would drop.</summary>`;
  return unit.file(`${unit.facade.text}.cs`, [
    summary,
    block(code`public static class ${unit.facade}`, members),
  ]);
}

/** Call it last, for the optional parts are those that other files have named. */
export function runtimeFiles(unit: Unit): GeneratedFile[] {
  const { options, messages } = unit.context;
  const isNeeded = (folder: string, name: string) =>
    ({
      Values: true,
      Documents: !options.typesOnly,
      Validation: options.validation,
      Optional: name === 'JsonAttributes' ? options.json : unit.usedRuntime.has(name),
    })[folder];
  const constants = Object.entries({ ...messages, depth: TOO_DEEP[options.errorLang] }).map(
    ([key, text]) => code`public const string ${identifier(pascalCase(key))} = ${text};`,
  );
  const files = Object.entries(sources).flatMap(([path, source]) => {
    const [folder, file] = path.split('/') as [string, string];
    if (!isNeeded(folder, file.replace(/\.cs$/, ''))) return [];
    // With its usings inside the namespace, no class of the schema can hide a name that the runtime needs.
    const inner = /^public /m.test(source) ? RUNTIME : INTERNAL;
    return unit.file(pathIn(inner, file), raw(source.trimEnd()), inner);
  });
  return [
    ...files,
    unit.file(
      pathIn(INTERNAL, 'Messages.cs'),
      block(code`internal static class Messages`, constants),
      INTERNAL,
    ),
  ];
}

const pathIn = (inner: string, file: string) => `${inner.slice(1).replaceAll('.', '/')}/${file}`;
