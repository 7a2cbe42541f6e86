/** What the classes cannot keep. `layout.ts` warns of what it changes. */
import { allElementsOf, holdsNames, isValue } from '../../plan/queries.js';
import type { Element, GenerationContext, RecordType, Type } from '../../toolkit.js';
import { clrTypeOf, isQualifiedName, STRING } from './types.js';

export function warnOfLosses({ plan, warn }: GenerationContext): void {
  for (const { label, source } of plan.values.filter((it) => it.kind === 'union' && holdsNames(it))) {
    warn({ key: 'generate-csharp-prefix', params: { type: label }, position: source.position });
  }
  // A root of a simple type is kept as an XmlElement, and so loses nothing.
  const roots = plan.roots.filter(({ type }) => type.kind === 'record');
  const elements = allElementsOf({ ...plan, roots });
  const extended = new Set<unknown>(plan.records.map(({ source }) => source.base));
  const mayHaveXsiType = ({ type }: Element) =>
    isValue(type) && (type.builtIn ? type.xmlName?.localName === 'anySimpleType' : extended.has(type.source));
  const losses = [
    ['generate-csharp-default', elements.filter(isFilledIn)],
    ['generate-csharp-type', elements.filter(mayHaveXsiType)],
    ['generate-csharp-array', plan.records.filter(hasInexactItems)],
  ] as const;
  // One warning of each kind is enough, for a schema may have hundreds of cases.
  for (const [key, [first, ...rest]] of losses) {
    if (first)
      warn({ key, params: { name: first.label, count: rest.length + 1 }, position: first.source.position });
  }
}

/** A class does not know the default of the element that it stands for. */
function isFilledIn({ type, default: preset, fixed }: Element): boolean {
  const isParsedContent = (it: Type) =>
    it.kind === 'record' &&
    it.fields.some((field) => field.kind === 'text' && clrTypeOf(field.type) !== STRING);
  return (preset ?? fixed) !== undefined && (isQualifiedName(type) || isParsedContent(type));
}

function hasInexactItems({ soapArray }: RecordType): boolean {
  const type = soapArray?.item.element.type;
  if (!type || !isValue(type)) return false;
  return (
    holdsNames(type) ||
    (type.kind === 'scalar' && !type.keepsText && /^(decimal|date|dateTime|time|duration)$/.test(type.scalar))
  );
}
