/** Java 17: beans for Jakarta XML Binding and Jakarta Validation. */
import { dialects, type GenerationContext, type Language, type ValueType } from '../../toolkit.js';
import { declareFactory } from './factory.js';
import { naming } from './naming.js';
import { projectFiles } from './project.js';
import { declareRecord } from './records.js';
import { supportFiles } from './support.js';
import { isText } from './types.js';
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
    warnOfPrefixes(context);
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

/** The marshaller declares prefixes for `QName` values, but not for those within a string. */
function warnOfPrefixes({ plan, warn }: GenerationContext): void {
  for (const value of plan.values.filter((it) => isText(it) && holdsNames(it))) {
    warn({ key: 'generate-java-prefix', params: { type: value.label }, position: value.source.position });
  }
}

function holdsNames(value: ValueType): boolean {
  if (value.kind === 'union') return value.members.some(holdsNames);
  return value.kind === 'list' ? holdsNames(value.item) : value.kind === 'scalar' && value.scalar === 'QName';
}
