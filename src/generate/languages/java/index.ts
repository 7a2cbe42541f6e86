/** Java 17: beans for Jakarta XML Binding and Jakarta Validation. */
import { homesOf, packagesOf } from '../../packages.js';
import { dialects, type GeneratedFile, type Language } from '../../toolkit.js';
import { declareEntryPoint } from './entry-point.js';
import { declareFactory } from './factory.js';
import { mapToJavaTime } from './java-time.js';
import { layOut } from './layout.js';
import { warnOfLosses } from './losses.js';
import { naming } from './naming.js';
import { projectFiles } from './project.js';
import { declareRecord } from './records.js';
import { runtimeFiles, supportFiles } from './support.js';
import { Unit } from './unit.js';
import { declareValue } from './values.js';

export const language: Language = {
  name: 'java',
  naming,
  dialect: dialects.java,
  subclassing: true,
  packages: true,
  generate(context) {
    if (context.options.javaTime) mapToJavaTime(context.plan);
    const layout = layOut(context);
    // Without the runtime, Jakarta XML Binding alone reads and writes.
    if (context.options.typesOnly) warnOfLosses(context);
    const packages = packagesOf(context);
    const homes = homesOf(packages);
    const units = packages.map((own) => new Unit(context, layout, own, homes));
    const entry = units.find(({ own }) => own.isEntry)!;
    return [...units.flatMap((unit) => filesOf(unit, units)), ...runtimeFiles(entry), ...projectFiles(entry)];
  },
};

function filesOf(unit: Unit, units: Unit[]): GeneratedFile[] {
  const { records, values, builtIns, isEntry } = unit.own;
  const { mark } = unit.context;
  const hasEntryPoint = isEntry && !unit.context.options.typesOnly;
  return [
    ...records.map((record) => unit.file(record.name, mark(record, declareRecord(unit, record)))),
    ...[...builtIns, ...values].flatMap((value) => {
      const declaration = declareValue(unit, value);
      if (!declaration) return [];
      return unit.file(value.name, value.kind === 'enum' ? mark(value, declaration) : declaration);
    }),
    ...(unit.hasFactory ? [unit.file('ObjectFactory', declareFactory(unit)), ...supportFiles(unit)] : []),
    ...(hasEntryPoint ? [unit.file(unit.names.xml, declareEntryPoint(unit, units))] : []),
  ];
}
