/** Lets plugins edit the plan, and notes the records whose children then differ from the schema's. */
import { clarkName } from '../../model/names.js';
import type { Planner } from './planner.js';
import { holdsChildren } from './queries.js';
import type { Field, RecordType } from './types.js';

export function reshape({ plan, settings, reshaped }: Planner): void {
  if (!settings.reshape) return;
  const before = new Map(plan.records.map((record) => [record, childrenOf(record)]));
  settings.reshape(plan);
  for (const record of plan.records) {
    if (hasChildren(record, before.get(record) ?? [])) continue;
    // In generated code, a record without a content model would inherit that of its base.
    for (let step: RecordType | undefined = record; step; step = step.base) reshaped.add(step);
  }
}

/** What a field admits, apart from its type. */
interface Children {
  names: string[];
  minOccurs: number;
  maxOccurs: number;
}

function childrenOf({ fields }: RecordType): Children[] {
  return fields
    .filter(holdsChildren)
    .map((field) => ({ names: namesOf(field), minOccurs: field.minOccurs, maxOccurs: field.maxOccurs }));
}

function namesOf(field: Field): string[] {
  const holders = field.kind === 'choice' ? field.choice.members : field.kind === 'element' ? [field] : [];
  return holders.map(({ element }) => clarkName(element.xmlName));
}

/** What `removeFields` took out makes no difference, since a content model allows for it. */
function hasChildren(record: RecordType, expected: Children[]): boolean {
  const ignored = new Set(record.ignored?.elements.map(clarkName));
  const describe = (children: Children[]) =>
    JSON.stringify(children.filter(({ names }) => names.some((name) => !ignored.has(name))));
  return describe(childrenOf(record)) === describe(expected);
}
