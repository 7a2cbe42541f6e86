/** A record's fields. Where order is kept is decided by the shape of decoded data, and only followed here. */
import { shapeOf, type ChildField, type Leaf } from '../../data/shape/index.js';
import { candidatesOf } from '../../data/shape/slots.js';
import type { ComplexType, ElementDeclaration } from '../../model/components.js';
import { contentParticle } from '../../model/particles.js';
import { labelled, type Draft } from './draft.js';
import { boundsOf, outline, rulesOf, type Outline } from './occurrences.js';
import { choiceOf, elementOf, type ChoiceParts } from './references.js';
import type { Field, RecordType } from './types.js';
import { presetOf, valueOf } from './values.js';

/** Its base is filled already. */
export function fillRecord(draft: Draft, record: RecordType): void {
  const { base, source, soapArray } = record;
  if (soapArray) {
    record.fields = [soapArray.item];
    record.ownFields = [soapArray.item];
    return;
  }
  const particle = contentParticle(source.content);
  const tree = particle && outline(particle);
  const children = tree ? childFields(draft, record, tree) : new Map<Field, readonly Leaf[]>();
  const exact = [...attributeFields(draft, source), ...children.keys()];
  const inherited = new Map(base?.fields.map((field) => [field.key, field]));

  if (base && source.derivation === 'restriction') {
    record.fields = [...base.fields];
    record.rules = [...base.rules];
    record.unordered = base.unordered;
    record.narrowed = exact.filter((field) => isTwin(field, inherited.get(field.key)));
    if (children.size > 0) {
      const params = { type: record.label, base: base.label };
      draft.warnings.push({ key: 'generate-restriction', params, position: source.position });
    }
    return;
  }
  const baseKeys = base ? keysOf(base.source) : new Set<string>();
  const isOwn = ({ key, kind }: Field) =>
    !baseKeys.has(key) &&
    !((kind === 'attribute' || kind === 'anyAttribute') && inherited.get(key)?.kind === kind);
  record.ownFields = exact.filter(isOwn);
  record.fields = [...(base?.fields ?? []), ...record.ownFields];
  record.narrowed = [...(base?.narrowed ?? [])];
  const own = new Map([...children].filter(([field]) => isOwn(field)));
  record.rules = [...(base?.rules ?? []), ...(tree ? rulesOf(tree, own) : [])];
}

function isTwin(field: Field, inherited: Field | undefined): boolean {
  if (field.kind !== inherited?.kind) return false;
  return field.kind === 'attribute' || field.kind === 'text' || field.kind === 'element';
}

/** With a key for each substitution group that `childFields` gathers. */
function keysOf(type: ComplexType): Set<string> {
  const { attributes, attributeWildcard, value, children } = shapeOf(type);
  const keys = new Set([...attributes, ...children].map(({ key }) => key));
  if (attributeWildcard) keys.add('$attributes');
  if (value) keys.add('$value');
  for (const { key } of gather(children)) keys.add(key);
  return keys;
}

type Occurs = Pick<Field, 'cardinality' | 'minOccurs' | 'maxOccurs' | 'recursive'>;

function occurs(minOccurs: number, maxOccurs: number, repeats = maxOccurs > 1): Occurs {
  const cardinality = repeats ? 'many' : minOccurs > 0 ? 'one' : 'optional';
  return { cardinality, minOccurs, maxOccurs, recursive: false };
}

function attributeFields(draft: Draft, type: ComplexType): Field[] {
  const { attributes, attributeWildcard, value } = shapeOf(type);
  const fields = attributes.map(({ key, use }): Field => {
    const { name, type, documentation } = use.declaration;
    return {
      kind: 'attribute',
      ...labelled(key.startsWith('xml:') ? key : name.localName, use.documentation ?? documentation),
      ...occurs(Number(use.required), 1),
      ...presetOf(use.valueConstraint),
      key,
      xmlName: name,
      type: valueOf(draft, type),
    };
  });
  if (value) {
    fields.unshift({
      kind: 'text',
      ...labelled('value'),
      ...occurs(1, 1),
      key: '$value',
      type: valueOf(draft, value),
    });
  }
  if (attributeWildcard) {
    fields.push({
      kind: 'anyAttribute',
      ...labelled('other attributes'),
      ...occurs(0, Infinity),
      key: '$attributes',
    });
  }
  return fields;
}

interface Gathered {
  key: string;
  child: ChildField;
  /** The substitution group that it stands for. */
  head?: ElementDeclaration;
}

/** Data has a key for each member of a substitution group that occurs once. Code has one field for them all. */
function gather(children: readonly ChildField[]): Gathered[] {
  const runs = new Map<unknown, ChildField[]>();
  for (const child of children) {
    const place = headOf(child) ? child.leaves.map(({ ordinal }) => ordinal).join() : child;
    if (!runs.has(place)) runs.set(place, []);
    runs.get(place)!.push(child);
  }
  const uses = new Map<string, number>();
  return [...runs.values()].flatMap((run): Gathered[] => {
    const child = run[0]!;
    const head = headOf(child);
    if (head && child.kind === 'substitution') return [{ key: child.key, child, head }];
    if (!head || run.length !== candidatesOf(head).length)
      return run.map((child) => ({ key: child.key, child }));
    const { localName } = head.name;
    uses.set(localName, (uses.get(localName) ?? 0) + 1);
    return [{ key: `${localName}$group${uses.get(localName)! > 1 ? uses.get(localName) : ''}`, child, head }];
  });
}

function headOf({ kind, leaves }: ChildField): ElementDeclaration | undefined {
  const term = leaves[0]?.term;
  if (kind === 'content' || term?.kind !== 'element' || term.substitutes.length === 0) return undefined;
  return leaves.every((leaf) => leaf.term === term) ? term : undefined;
}

function childFields(draft: Draft, record: RecordType, tree: Outline): Map<Field, readonly Leaf[]> {
  const fieldOf = ({ key, child, head }: Gathered): Field => {
    const { minOccurs, maxOccurs } = boundsOf(tree, child.leaves);
    const common = { key, ...occurs(minOccurs, maxOccurs, child.repeats) };
    const described = ({ name, documentation }: ElementDeclaration) =>
      labelled(name.localName, child.leaves[0]!.particle.documentation ?? documentation);
    if (head) {
      const choice = choiceOf(draft, record, { head, elements: candidatesOf(head) });
      return { kind: 'choice', ...described(head), ...common, choice };
    }
    if (child.kind === 'element') {
      const element = elementOf(draft, child.element);
      // One of a group's members may be absent although the group is not.
      const isAlone = child.leaves.every(
        ({ term }) => term.kind === 'element' && candidatesOf(term).length === 1,
      );
      const bounds = isAlone ? common : occurs(0, maxOccurs, child.repeats);
      return { kind: 'element', ...described(child.element), ...common, ...bounds, element };
    }
    if (child.kind === 'wildcard')
      return { kind: 'any', ...labelled('any'), ...common, wildcards: [...child.wildcards] };
    const isWidened = child.mixed && draft.settings.subclassing;
    const parts = isWidened ? widened(draft, record.source) : partsOf([child]);
    if (isWidened && draft.subtypes.has(record.source)) common.maxOccurs = Infinity;
    return { kind: 'choice', ...labelled('content'), ...common, choice: choiceOf(draft, record, parts) };
  };
  return new Map(gather(shapeOf(record.source).children).map((it) => [fieldOf(it), it.child.leaves]));
}

function partsOf(children: readonly ChildField[]): ChoiceParts {
  const tagged = children.filter((child) => child.kind !== 'element');
  const elements = tagged.flatMap(({ members }) => members.flatMap(({ elements }) => elements));
  return {
    elements: [...new Set(elements)],
    wildcards: [...new Set(tagged.flatMap(({ wildcards }) => wildcards))],
    mixed: tagged.some(({ mixed }) => mixed),
  };
}

/** Mixed content, with all that derived types add to it. */
function widened({ subtypes }: Draft, type: ComplexType): ChoiceParts {
  const family = [type];
  for (const member of family) family.push(...(subtypes.get(member) ?? []));
  const adding = family.filter((member) => member === type || member.derivation === 'extension');
  return partsOf(adding.flatMap((member) => shapeOf(member).children));
}
