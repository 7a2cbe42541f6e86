/** C# 7: classes and enums for XmlSerializer, with DataAnnotations. */
import { dialects, paragraphs, pascalCase, Scope } from '../../toolkit.js';
import type { GeneratedFile, Language } from '../../toolkit.js';
import { declareChoiceNames, declareEnum } from './enums.js';
import { warnOfLosses } from './losses.js';
import { naming } from './naming.js';
import { projectFiles } from './project.js';
import { declareRecord } from './records.js';
import { modelFile } from './shapes.js';
import { simpleTypesFile } from './simple-types.js';
import { isIdentifiedByClass } from './storage.js';
import { facadeFile, namespacesFile, runtimeFiles } from './support.js';
import { Unit } from './unit.js';

export const language: Language = {
  name: 'csharp',
  naming,
  dialect: dialects.dotnet,
  subclassing: true,
  generate(context) {
    const unit = new Unit(context);
    warnOfLosses(context);
    return [
      ...typeFiles(unit),
      namespacesFile(unit),
      ...(context.options.typesOnly ? [] : [facadeFile(unit), modelFile(unit), simpleTypesFile(unit)]),
      ...projectFiles(unit),
      ...runtimeFiles(unit),
    ];
  },
};

/** A file for each XML namespace. */
function typeFiles(unit: Unit): GeneratedFile[] {
  const { modules, records, values } = unit.context.plan;
  const enums = values.filter((it) => it.kind === 'enum').filter(({ mapping }) => !mapping);
  const fields = records.flatMap(({ ownFields }) => ownFields).filter((field) => field.kind === 'choice');
  const named = [...new Set(fields.map(({ choice }) => choice))].filter(
    (choice) => !isIdentifiedByClass(unit, choice),
  );
  const fileNames = new Scope(naming);
  return modules.flatMap(({ namespace, name }) => {
    const isHere = (type: { namespace: string }) => type.namespace === namespace;
    const members = paragraphs([
      ...records.filter(isHere).map((record) => declareRecord(unit, record)),
      ...enums.filter(isHere).map((type) => declareEnum(unit, type)),
      ...named.filter(isHere).map((choice) => declareChoiceNames(unit, choice)),
    ]);
    return members ? unit.file(`${fileNames.claim(`${pascalCase(name.text)}Types`).text}.cs`, members) : [];
  });
}
