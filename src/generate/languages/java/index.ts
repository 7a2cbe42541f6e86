/** Java 17: beans for Jakarta XML Binding and Jakarta Validation. */
import { dialects, type Language } from '../../toolkit.js';
import { declareFactory } from './factory.js';
import { warnOfLosses } from './losses.js';
import { naming } from './naming.js';
import { projectFiles } from './project.js';
import { declareRecord } from './records.js';
import { supportFiles } from './support.js';
import { Unit } from './unit.js';
import { declareValue } from './values.js';

export const language: Language = {
  name: 'java',
  naming,
  dialect: dialects.java,
  subclassing: true,
  generate(context) {
    const { records, values, builtIns } = context.plan;
    const unit = new Unit(context);
    warnOfLosses(context);
    return [
      ...records.map((record) => unit.file(record.name, declareRecord(unit, record))),
      ...[...builtIns, ...values].flatMap((value) => {
        const declaration = declareValue(unit, value);
        return declaration ? unit.file(value.name, declaration) : [];
      }),
      unit.file('ObjectFactory', declareFactory(unit)),
      ...supportFiles(unit),
      ...projectFiles(unit),
    ];
  },
};
