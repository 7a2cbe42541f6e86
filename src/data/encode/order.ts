/** The order in which an element's children are written. */
import type { LinkedField, LinkedType } from '../linked-mapping.js';
import { ShapeError, wrongType, type DataObject } from './shape-errors.js';

/** Keeps the fields in the schema's order, which is mostly the order that they come in. */
export function addField(fields: LinkedField[], field: LinkedField, value: unknown, lax: boolean): void {
  if (field.repeats && !Array.isArray(value)) {
    if (lax) addField(fields, { ...field, repeats: false }, value, lax);
    throw wrongType('phrase/data-array', value);
  }
  if (field.repeats && (value as unknown[]).length === 0) return;
  let index = fields.length;
  for (; index > 0 && fields[index - 1]!.position > field.position; index--)
    fields[index] = fields[index - 1]!;
  fields[index] = field;
}

/**
 * Follows an `$order`, and gives each child's field and its index there. The data may have been edited since it was
 * decoded, so an entry that has no child is skipped, and a child that has no entry goes where the schema allows it.
 */
export function orderChildren(
  inSchemaOrder: readonly LinkedField[],
  object: DataObject,
  type: LinkedType,
): { fields: LinkedField[]; items: number[] } {
  const fields: LinkedField[] = [];
  const items: number[] = [];
  const queues = inSchemaOrder.map((field) => ({
    field,
    next: 0,
    count: field.repeats ? (object[field.key] as unknown[]).length : 1,
  }));
  const take = (queue: (typeof queues)[number]) => {
    fields.push(queue.field);
    items.push(queue.next++);
  };
  let finished = 0;
  const finishFieldsBefore = (position: number) => {
    for (; finished < queues.length && queues[finished]!.field.position < position; finished++) {
      const queue = queues[finished]!;
      while (queue.next < queue.count) take(queue);
    }
  };

  const byKey = new Map(queues.map((queue) => [queue.field.key, queue]));
  for (const key of keysInOrder(object.$order, type)) {
    const queue = byKey.get(key);
    if (!queue || queue.next === queue.count) continue;
    if (type.looseOrder === 'interleave' && key !== '$open') finishFieldsBefore(queue.field.position);
    take(queue);
  }
  for (const queue of queues) while (queue.next < queue.count) take(queue);
  return { fields, items };
}

function keysInOrder($order: unknown, { byKey }: LinkedType): string[] {
  if (!Array.isArray($order)) throw wrongType('phrase/data-array', $order);
  return Array.from($order, (key: unknown) => {
    if (typeof key !== 'string') throw wrongType('phrase/data-string', key);
    if (byKey.get(key)?.kind === 'field') return key;
    const keys = [...byKey.values()].flatMap((field) => (field.kind === 'field' ? field.key : []));
    throw new ShapeError({ key: 'data-key', params: { key, keys } });
  });
}
