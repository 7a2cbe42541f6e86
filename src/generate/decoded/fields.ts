/** From the keys of decoded data to the plan's fields, and back. */
import { shapeOf, type ChildField } from '../../data/shape/index.js';
import type { ElementDeclaration } from '../../model/components.js';
import { elementsOf } from '../plan/queries.js';
import type { Field, RecordType } from '../plan/types.js';

export class FieldIndex {
  private readonly byKey = new Map<string, Field>();
  /** The plan has one field for a substitution group that occurs once, where data has one for each member. */
  private readonly byMember = new Map<ElementDeclaration, Field>();

  constructor(fields: readonly Field[] = []) {
    for (const field of fields.toReversed()) {
      this.byKey.set(field.key, field);
      if (field.kind !== 'choice') continue;
      for (const { element } of field.choice.members) this.byMember.set(element.source, field);
    }
  }

  at(key: string): Field | undefined {
    return this.byKey.get(key);
  }

  of(child: ChildField): Field | undefined {
    return this.at(child.key) ?? (child.kind === 'element' ? this.byMember.get(child.element) : undefined);
  }
}

/** As the plan's `Rule`, about keys. An array is present if it has an item. */
export type KeyRule =
  | { kind: 'exclusive'; groups: ChildField[][] }
  | { kind: 'required'; anyOf: ChildField[]; when: ChildField[] };

export function keyRulesOf({ source, fields, rules }: RecordType): KeyRule[] {
  const index = new FieldIndex(fields);
  const childrenByField = new Map<Field, ChildField[]>();
  for (const child of shapeOf(source).children) {
    const field = index.of(child);
    if (!field) continue;
    if (!childrenByField.has(field)) childrenByField.set(field, []);
    childrenByField.get(field)!.push(child);
  }
  const keysOf = (some: Field[]) => some.flatMap((field) => childrenByField.get(field) ?? []);
  const groups = fields.filter(({ kind, key }) => kind === 'choice' && key.includes('$group'));
  // If two groups have a member in common, its keys do not tell which of the two they belong to.
  const members = groups.flatMap(elementsOf);
  if (new Set(members).size < members.length) return [];
  const all: KeyRule[] = [
    ...rules.map((rule): KeyRule =>
      rule.kind === 'exclusive'
        ? { kind: 'exclusive', groups: rule.groups.map(keysOf).filter(({ length }) => length > 0) }
        : { kind: 'required', anyOf: keysOf(rule.anyOf), when: keysOf(rule.when) },
    ),
    ...groups.flatMap((group): KeyRule[] => [
      { kind: 'exclusive', groups: keysOf([group]).map((member) => [member]) },
      { kind: 'required', anyOf: group.minOccurs > 0 ? keysOf([group]) : [], when: [] },
    ]),
  ];
  return all.filter((rule) => (rule.kind === 'exclusive' ? rule.groups.length > 1 : rule.anyOf.length > 0));
}
