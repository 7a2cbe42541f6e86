/** The constants for namespaces, and the runtime. */
import { code, identifier, pascalCase, raw } from '../../toolkit.js';
import type { GeneratedFile } from '../../toolkit.js';
import { runtime as sources } from './runtime.generated.js';
import { block, INTERNAL, RUNTIME } from './syntax.js';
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

/** Call it last, for the optional parts are those that other files have named. */
export function runtimeFiles(unit: Unit): GeneratedFile[] {
  const { options, messages } = unit.context;
  const isNeeded = (folder: string, name: string) =>
    ({
      Values: true,
      Documents: !options.typesOnly,
      Validation: options.validation,
      Optional: name === 'JsonAttributes' ? options.json : unit.library.usedRuntime.has(name),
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
