/** Content models and wildcards, as the runtime's tables have them. */
import type { NamespaceConstraint } from '../../../model/components.js';
import { clarkName } from '../../../model/names.js';
import { code, join, pascalCase, raw, type Code, type ContentModel } from '../../toolkit.js';
import { internal, MAX_INT } from './syntax.js';
import type { Unit } from './unit.js';

export const boundsOf = ({ minOccurs, maxOccurs }: Pick<ContentModel, 'minOccurs' | 'maxOccurs'>): Code =>
  code`${Math.min(minOccurs, MAX_INT)}, ${maxOccurs < MAX_INT ? maxOccurs : code`${internal('Field')}.Unbounded`}`;

export function wildcard(unit: Unit, { except, namespaces }: NamespaceConstraint): Code {
  return code`${internal('Wildcard')}.${except ? code`Except` : code`Only`}(${join(namespaces.map((it) => unit.xmlNamespace(it)))})`;
}

export function particle(unit: Unit, model: ContentModel): Code {
  const [type, bounds] = [internal('Particle'), boundsOf(model)];
  if (model.kind === 'elements')
    return code`${type}.Elements(${bounds}, ${unit.xmlNamespace(model.namespace)}, ${model.localNames.join(' ')})`;
  if (model.kind === 'wildcard') {
    const { except, namespaces, disallowedNames } = model;
    return code`${type}.Any(${join([bounds, wildcard(unit, { except, namespaces }), ...disallowedNames.map(clarkName)])})`;
  }
  const parts = model.parts.map((part) => particle(unit, part));
  return code`${type}.${raw(pascalCase(model.kind))}(${join([bounds, ...parts], ',\n  ')})`;
}
