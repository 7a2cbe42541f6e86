import { builtInSimpleType } from '../model/builtins.js';
import { isDerivedFrom } from '../model/derivation.js';
import type { GenerationContext } from './language.js';

/** A value of `xs:ENTITY` names a declaration in its document's DOCTYPE, which no generated code keeps. */
export function warnOfEntities({ plan, warn }: GenerationContext): void {
  const entity = builtInSimpleType('ENTITY');
  const type = [...plan.values, ...plan.builtIns].find(({ source }) => isDerivedFrom(source, entity));
  if (type) warn({ key: 'generate-entity', params: { type: type.label }, position: type.source.position });
}
