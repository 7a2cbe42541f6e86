/** Questions about what an element of some type may hold. */
import type { Content, OpenContent, SimpleType, TypeDefinition } from './components.js';

/** A simple type's content is simple. */
export function contentKind(type: TypeDefinition): Content['kind'] {
  return type.kind === 'simpleType' ? 'simple' : type.content.kind;
}

/** The type of the element's text, if its content is simple. */
export function valueTypeOf(type: TypeDefinition): SimpleType | undefined {
  if (type.kind === 'simpleType') return type;
  return type.content.kind === 'simple' ? type.content.type : undefined;
}

export function openContentOf(content: Content): OpenContent | undefined {
  return 'particle' in content ? content.openContent : undefined;
}
