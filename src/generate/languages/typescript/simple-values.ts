/** What `index.ts` offers for single simple values: constants for integers, and each type's `Datatype`. */
import { valueShapeOf } from '../../../data/shape/index.js';
import { bracedName } from '../../../data/shape/keys.js';
import { integerConstantsOf, packageNameOf } from '../../plan/queries.js';
import {
  code,
  docComment,
  paragraphs,
  pascalCase,
  type GenerationContext,
  type Printable,
  type Scope,
} from '../../toolkit.js';
import { property } from './names.js';

export function simpleValues({ plan, options }: GenerationContext, scope: Scope): Printable {
  const constants = plan.values.map((value) => {
    const suffix = valueShapeOf(value.source).atoms[0]?.kind === 'bigint' && code`n`;
    const members = integerConstantsOf(value, options.comments).map(({ value, label, documentation }) => [
      docComment(documentation),
      code`${property(pascalCase(`value ${label}`))}: ${suffix && options.json ? String(value) : code`${value}${suffix}`},`,
    ]);
    return (
      members.length > 0 &&
      code`
        ${docComment(value.documentation)}
        export const ${scope.claim(`${value.name.text}Values`)} = {
          ${members}
        } as const;
      `
    );
  });
  const named = plan.values.filter(({ xmlName }) => xmlName);
  const keyOf = ({ name, namespace }: (typeof named)[number]) =>
    options.packagePerNamespace ? `${packageNameOf(plan, namespace)}.${name.text}` : name.text;
  const datatypes = code`
    const SIMPLE_TYPES = {
      ${named.map((value) => code`${property(keyOf(value))}: ${bracedName(value.xmlName!)},`)}
    };

    /** A simple type by its name here, with which to validate, normalise or parse a single value. */
    export function datatypeOf(schema: Pick<xsdkit.Schema, 'datatype'>, name: keyof typeof SIMPLE_TYPES): xsdkit.Datatype {
      return schema.datatype(SIMPLE_TYPES[name]);
    }
  `;
  return paragraphs([...constants, named.length > 0 && options.validation && datatypes]);
}
