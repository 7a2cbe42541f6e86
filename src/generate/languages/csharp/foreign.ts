/** XmlSerializer takes an element that a class has from another namespace than its own to be a global one. */
import { clarkName } from '../../../model/names.js';
import type { Element, GenerationContext, RecordType } from '../../toolkit.js';
import { elementsOf } from './fields.js';

export function foreignElementsOf(records: readonly RecordType[]): Set<Element> {
  const foreign = records.flatMap(({ namespace, ownFields, soapArray }) => {
    const elements = soapArray ? [] : ownFields.flatMap(elementsOf);
    const isOwn = ({ xmlName }: Element) => xmlName.namespace === namespace;
    const ownNames = new Set(elements.filter(isOwn).map(({ xmlName }) => xmlName.localName));
    // An unqualified element passes for the class's own, unless that has one of its name.
    return elements.filter(
      (it) => !isOwn(it) && (it.xmlName.namespace !== '' || ownNames.has(it.xmlName.localName)),
    );
  });
  return new Set(foreign);
}

/** It refuses two of one name that differ, as local elements may. All but the first lose their type. */
export function untypeNamesakes({ plan, warn }: GenerationContext): Set<Element> {
  const formOf = ({ type, nillable }: Element) => {
    if (type.kind === 'record' || type.kind === 'any') return [type, nillable];
    return [type.kind === 'scalar' && /Binary|QName/.test(type.scalar) ? type : 'text', nillable];
  };
  const firstByName = new Map<string, Element>();
  const namesakes = new Set<Element>();
  const roots = plan.roots.filter(({ type }) => type.kind === 'record');
  for (const element of [...roots, ...foreignElementsOf(plan.records)]) {
    const name = clarkName(element.xmlName);
    const first = firstByName.get(name) ?? element;
    firstByName.set(name, first);
    if (formOf(first).every((part, index) => part === formOf(element)[index])) continue;
    namesakes.add(element);
    element.type = { kind: 'any' };
    warn({
      key: 'generate-csharp-namesake',
      params: { element: element.label },
      position: element.source.position,
    });
  }
  return namesakes;
}
