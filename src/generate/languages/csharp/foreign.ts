/**
 * XmlSerializer takes a name that a class has from another namespace than its own to be a global one. An unqualified
 * name passes for the class's own, unless that is taken, in the class or above or below it.
 */
import { clarkName, type QName } from '../../../model/names.js';
import { elementsOf } from '../../plan/queries.js';
import type { Element, Field, GenerationContext, RecordType } from '../../toolkit.js';

export const foreignElementsOf = (records: readonly RecordType[]): Set<Element> =>
  foreignOf(records, elementsOf);

export const foreignAttributesOf = (records: readonly RecordType[]): Set<Field> =>
  foreignOf(records, (field) => (field.kind === 'attribute' ? [field] : []));

function foreignOf<T extends { xmlName: QName }>(
  records: readonly RecordType[],
  partsOf: (field: Field) => T[],
): Set<T> {
  const foreign = new Set<T>();
  for (const record of records.filter(({ soapArray }) => !soapArray)) {
    const taken = new Set(record.fields.flatMap(partsOf).map(({ xmlName }) => clarkName(xmlName)));
    for (let owner: RecordType | undefined = record; owner; owner = owner.base) {
      const { namespace, ownFields } = owner;
      for (const part of ownFields.flatMap(partsOf).filter((it) => it.xmlName.namespace !== namespace)) {
        const { xmlName } = part;
        if (xmlName.namespace !== '' || taken.has(clarkName({ ...xmlName, namespace }))) foreign.add(part);
      }
    }
  }
  return foreign;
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
