/** C# 7: classes and enums for XmlSerializer, with DataAnnotations. */
import { dialects, paragraphs, pascalCase, Scope } from '../../toolkit.js';
import type { GeneratedFile, Language } from '../../toolkit.js';
import { declareChoiceNames, declareEnum, declareIntegerConstants } from './enums.js';
import { facadeFile } from './facade.js';
import { Library } from './library.js';
import { warnOfLosses } from './losses.js';
import { naming } from './naming.js';
import { projectFiles } from './project.js';
import { declareRecord } from './records.js';
import { modelFile } from './shapes.js';
import { simpleTypeFiles } from './simple-types.js';
import { isIdentifiedByClass } from './storage.js';
import { namespacesFile, runtimeFiles } from './support.js';
import { Unit } from './unit.js';

export const language: Language = {
  name: 'csharp',
  naming,
  dialect: dialects.dotnet,
  subclassing: true,
  packages: true,
  generate(context) {
    const library = new Library(context);
    // Without the runtime, XmlSerializer alone reads and writes.
    if (context.options.typesOnly) warnOfLosses(context);
    const units = library.packages.map((own) => new Unit(library, own));
    const entry = units.find(({ own }) => own.isEntry)!;
    return [
      ...units.flatMap((unit) => filesOf(unit, units)),
      ...projectFiles(units[0]!, entry),
      ...runtimeFiles(units[0]!),
    ];
  },
};

function filesOf(unit: Unit, units: Unit[]): GeneratedFile[] {
  const types = [...typeFiles(unit), ...(unit.hasModel ? [namespacesFile(unit)] : [])];
  if (unit.context.options.typesOnly) return types;
  return [
    ...types,
    ...(unit.own.isEntry ? [facadeFile(unit, units)] : []),
    ...(unit.hasModel ? [modelFile(unit)] : []),
    ...simpleTypeFiles(unit),
  ];
}

/** A file for each XML namespace. */
function typeFiles(unit: Unit): GeneratedFile[] {
  const { modules, records, values } = unit.own;
  const enums = values.filter((it) => it.kind === 'enum').filter(({ mapping }) => !mapping);
  const fields = unit.context.plan.records
    .flatMap(({ ownFields }) => ownFields)
    .filter((field) => field.kind === 'choice');
  const named = [...new Set(fields.map(({ choice }) => choice))].filter(
    (choice) => !isIdentifiedByClass(unit, choice),
  );
  const fileNames = new Scope(naming);
  return modules.flatMap(({ namespace, name }) => {
    const isHere = (type: { namespace: string }) => type.namespace === namespace;
    const members = paragraphs([
      ...records.filter(isHere).map((record) => unit.context.mark(record, declareRecord(unit, record))),
      ...enums.filter(isHere).map((type) => unit.context.mark(type, declareEnum(unit, type))),
      ...values.filter(isHere).map((type) => declareIntegerConstants(unit, type)),
      ...named.filter(isHere).map((choice) => declareChoiceNames(unit, choice)),
    ]);
    return members ? unit.file(`${fileNames.claim(`${pascalCase(name.text)}Types`).text}.cs`, members) : [];
  });
}
