/** Cycles among records, and the order in which to declare them. */
import { componentsOf } from './cycles.js';
import type { Planner } from './planner.js';
import type { Choice, Field, RecordType, Type } from './types.js';

/** An array stands for a record or any derived from it, so that fields need not list them all. */
type Node = RecordType | Choice | RecordType[];

export function markRecursion({ plan }: Planner): void {
  const families = new Map(plan.records.map((record) => [record, [record, ...record.derived]]));
  const familyOf = (type: Type): Node[] => (type.kind === 'record' ? [families.get(type) ?? type] : []);
  const heldBy = (field: Field): Node[] => {
    if (field.cardinality === 'many') return [];
    return field.kind === 'choice'
      ? [field.choice]
      : field.kind === 'element'
        ? familyOf(field.element.type)
        : [];
  };
  const components = componentsOf<Node>(plan.records, (node) => {
    if (Array.isArray(node)) return node;
    if (node.kind === 'record') return node.fields.flatMap(heldBy);
    return node.members.flatMap(({ element }) => familyOf(element.type));
  });
  for (const record of plan.records) {
    for (const field of record.fields) {
      field.recursive ||= heldBy(field).some((node) => components.get(node) === components.get(record));
    }
  }
}

export function orderRecords({ plan }: Planner): void {
  const typesOf = (field: Field): (Type | Choice)[] =>
    field.kind === 'choice' ? [field.choice] : field.kind === 'element' ? [field.element.type] : [];
  const components = componentsOf<Type | Choice>(plan.records, (node) => {
    if (node.kind === 'choice') return node.members.map(({ element }) => element.type);
    return node.kind === 'record'
      ? [...(node.base ? [node.base] : []), ...node.ownFields.flatMap(typesOf)]
      : [];
  });
  const ordered = new Set<RecordType>();
  for (const record of plan.records.sort((a, b) => components.get(a)! - components.get(b)!)) {
    const chain = [];
    for (let step: RecordType | undefined = record; step && !ordered.has(step); step = step.base)
      chain.push(step);
    for (const step of chain.reverse()) ordered.add(step);
  }
  plan.records = [...ordered];
}
