/** Cycles among records, and the order in which to declare them. */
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

/** Tarjan's strongly connected components, numbered so that each comes after those that it leads to. */
function componentsOf<T>(starts: readonly T[], successorsOf: (node: T) => readonly T[]): Map<T, number> {
  const components = new Map<T, number>();
  const indexes = new Map<T, number>();
  const open: T[] = [];
  const path: { node: T; low: number; rest: Iterator<T, undefined> }[] = [];
  const enter = (node: T) => {
    path.push({ node, low: indexes.size, rest: successorsOf(node).values() });
    indexes.set(node, indexes.size);
    open.push(node);
  };
  for (const start of starts) {
    if (!indexes.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.rest.next();
      if (!next.done) {
        if (!indexes.has(next.value)) enter(next.value);
        else if (!components.has(next.value)) top.low = Math.min(top.low, indexes.get(next.value)!);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.low = Math.min(parent.low, top.low);
      if (top.low !== indexes.get(top.node)) continue;
      const number = components.size;
      for (const node of open.splice(open.lastIndexOf(top.node))) components.set(node, number);
    }
  }
  return components;
}
