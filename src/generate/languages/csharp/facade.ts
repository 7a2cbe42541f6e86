/** `Xml`, the class that reads and writes documents. */
import { usesDefaultNamespace } from '../../plan/queries.js';
import { code, join, paragraphs, raw } from '../../toolkit.js';
import type { GeneratedFile, Printable } from '../../toolkit.js';
import { prefixTable } from './shapes.js';
import { block, collections, dataAnnotations, internal, io, runtime, system, xml } from './syntax.js';
import type { Unit } from './unit.js';

const DOCUMENTS = internal('Documents');
const [READER, WRITER] = [xml('XmlReader'), xml('XmlWriter')];

export function facadeFile(unit: Unit, units: Unit[]): GeneratedFile {
  const { tolerant, validation, packagePerNamespace } = unit.context.options;
  const members = paragraphs([
    packagePerNamespace && joinedModel(unit, units),
    readers(unit, false),
    tolerant && readers(unit, true),
    writers(unit),
    validation &&
      code`
        /// <summary>Every constraint that an object or a <see cref="${runtime('RootElement')}"/> breaks.</summary>
        public static ${collections('IReadOnlyList')}<${runtime('Violation')}> Validate(object value) => ${modelOf(unit)}.Validate(value);
      `,
  ]);
  const summary = code`/// <summary>Reads and writes documents, and keeps what XmlSerializer alone would drop.</summary>`;
  return unit.file(`${unit.facade.text}.cs`, [
    summary,
    block(code`public static class ${unit.facade}`, members),
  ]);
}

const modelOf = ({ context }: Unit) =>
  raw(context.options.packagePerNamespace ? '_model' : 'XmlModel.Instance');

function joinedModel(unit: Unit, units: Unit[]): Printable {
  const { plan } = unit.context;
  const parts = units
    .filter(({ hasModel }) => hasModel)
    .map(({ own }) => code`${unit.classIn(own, 'XmlModel')}.Instance`);
  const args = [prefixTable(unit, plan.modules), raw(String(usesDefaultNamespace(plan))), ...parts];
  return code`
    private static readonly ${internal('Model')} _model = ${internal('Model')}.Join(
      ${join(args, ',\n')});
  `;
}

const checked = (unit: Unit, root: Printable) =>
  unit.context.options.strict ? code`${modelOf(unit)}.Enforce(${root})` : root;

const refusal = ({ context }: Unit) =>
  context.options.strict &&
  code`/// <exception cref="${dataAnnotations('ValidationException')}">It breaks a constraint of the schema.</exception>`;

/** Tolerant code has each method twice: once with a listener for what it passes over. */
function readers(unit: Unit, reports: boolean): Printable {
  const parameter = reports && code`, ${system('Action')}<${xml('XmlException')}> onUnknown`;
  const argument = reports && code`, onUnknown`;
  const listener = argument || (unit.context.options.tolerant && code`, unknown => { }`);
  const summary = reports
    ? code`/// <summary>Reads a document, and reports each element, attribute and enumeration value that the schema lacks.</summary>`
    : code`/// <summary>Reads a document whose root has the class T. A <see cref="${runtime('RootElement')}"/> may be any root.</summary>`;
  const same = reports ? summary : code`/// <inheritdoc cref="Read{T}(${READER})"/>`;
  const readAll = (input: Printable) =>
    code`using (var reader = ${READER}.Create(${input}, ${DOCUMENTS}.ReaderSettings)) return ${DOCUMENTS}.ToEnd(Read<T>(reader${argument}), reader);`;
  return code`
    ${summary}
    /// <exception cref="${xml('XmlException')}">It is malformed, or holds what the classes cannot.</exception>
    ${refusal(unit)}
    public static T Read<T>(${READER} reader${parameter}) => ${DOCUMENTS}.Unwrap<T>(${checked(unit, code`${DOCUMENTS}.Read(${modelOf(unit)}, reader${listener})`)});

    ${same}
    public static T Read<T>(${io('Stream')} input${parameter})
    {
      ${readAll(code`input`)}
    }

    ${same}
    public static T Parse<T>(string text${parameter})
    {
      ${readAll(code`new ${io('StringReader')}(text)`)}
    }
  `;
}

function writers(unit: Unit): Printable {
  const prefixes = code`${collections('IDictionary')}<string, string> prefixes`;
  const withPrefixes = code`/// <summary>With your own prefixes: each with its namespace. The prefix "" sets the default namespace.</summary>`;
  return code`
    /// <summary>Writes an object as the first root that has its class, or a <see cref="${runtime('RootElement')}"/> as that root.</summary>
    ${refusal(unit)}
    public static void Write(object root, ${WRITER} writer) => Write(root, writer, null);

    ${withPrefixes}
    public static void Write(object root, ${WRITER} writer, ${prefixes}) =>
      ${DOCUMENTS}.Write(${modelOf(unit)}, ${checked(unit, code`${modelOf(unit)}.RootOf(root)`)}, writer, prefixes);

    /// <summary>Writes a document in UTF-8, whole or not at all.</summary>
    public static void Write(object root, ${io('Stream')} output) => Write(root, output, null);

    ${withPrefixes}
    public static void Write(object root, ${io('Stream')} output, ${prefixes}) =>
      ${DOCUMENTS}.Buffer(writer => Write(root, writer, prefixes)).WriteTo(output);

    /// <summary>A document as text.</summary>
    public static string Format(object root) => Format(root, null);

    ${withPrefixes}
    public static string Format(object root, ${prefixes}) =>
      ${DOCUMENTS}.Decode(${DOCUMENTS}.Buffer(writer => Write(root, writer, prefixes)));
  `;
}
