/** A record's fields. Where order is kept is decided by the shape of decoded data, and only followed here. */
import { childrenParticleOf, shapeOf, type ChildField, type Leaf } from '../../data/shape/index.js';
import { candidatesOf } from '../../data/shape/slots.js';
import type { ComplexType, ElementDeclaration } from '../../model/components.js';
import { clarkName } from '../../model/names.js';
import { boundsOf, outline, rulesOf, type Outline } from './occurrences.js';
import { withLabel, type Planner } from './planner.js';
import { elementsOf } from './queries.js';
import { choiceOf, elementOf, type ChoiceParts } from './references.js';
import type { Field, RecordType } from './types.js';
import { presetOf, valueOf } from './values.js';

/** The base of the record must be filled first. */
export function fillRecord(planner: Planner, record: RecordType): void {
  const { base, source, soapArray } = record;
  if (soapArray) {
    record.fields = [soapArray.item];
    record.ownFields = [soapArray.item];
    return;
  }
  const particle = childrenParticleOf(source.content);
  const tree = particle && outline(particle);
  const baseKeys = base && source.derivation === 'extension' ? keysOf(base.source) : new Set<string>();
  const children = tree ? childFields(planner, record, tree, baseKeys) : new Map<Field, readonly Leaf[]>();
  const exact = [...attributeFields(planner, source), ...children.keys()];
  const inherited = new Map(base?.fields.map((field) => [field.key, field]));

  if (base && source.derivation === 'restriction') {
    record.fields = [...base.fields];
    record.rules = [...base.rules];
    record.unordered = base.unordered;
    record.narrowed = exact.filter((field) => narrows(field, inherited.get(field.key)));
    if (
      [...children.keys()].some(
        (field) => !record.narrowed.includes(field) && hasStricterMembers(field, base),
      )
    ) {
      const params = { type: record.label, base: base.label };
      planner.warnings.push({ key: 'generate-restriction', params, position: source.position });
    }
    return;
  }
  const isOwn = ({ key, kind }: Field) =>
    !baseKeys.has(key) &&
    !((kind === 'attribute' || kind === 'anyAttribute') && inherited.get(key)?.kind === kind);
  record.ownFields = exact.filter(isOwn);
  record.fields = [...(base?.fields ?? []), ...record.ownFields];
  record.narrowed = [...(base?.narrowed ?? [])];
  record.rules = [...(base?.rules ?? []), ...(tree ? rulesOf(tree, children) : [])];
}

/** The content model checks the names of a restriction's children. Only a plain field has its values checked anew. */
function hasStricterMembers(field: Field, base: RecordType): boolean {
  const inherited = new Map(base.fields.flatMap(elementsOf).map((it) => [clarkName(it.xmlName), it]));
  return elementsOf(field).some(({ xmlName, type, fixed, nillable }) => {
    const original = inherited.get(clarkName(xmlName));
    return original?.type !== type || original.fixed !== fixed || original.nillable !== nillable;
  });
}

function narrows(field: Field, inherited: Field | undefined): boolean {
  if (field.kind !== inherited?.kind) return false;
  return field.kind === 'attribute' || field.kind === 'text' || field.kind === 'element';
}

/** The keys of its data, and one for each substitution group that becomes a single field. */
function keysOf(type: ComplexType): Set<string> {
  const { attributes, attributeWildcard, value, children } = shapeOf(type);
  const keys = new Set([...attributes, ...children].map(({ key }) => key));
  if (attributeWildcard) keys.add('$attributes');
  if (value) keys.add('$value');
  for (const { key } of groupSubstitutes(children)) keys.add(key);
  return keys;
}

type Occurs = Pick<Field, 'cardinality' | 'minOccurs' | 'maxOccurs' | 'recursive'>;

function occurs(minOccurs: number, maxOccurs: number, repeats = maxOccurs > 1): Occurs {
  const cardinality = repeats ? 'many' : minOccurs > 0 ? 'one' : 'optional';
  return { cardinality, minOccurs, maxOccurs, recursive: false };
}

function attributeFields(planner: Planner, type: ComplexType): Field[] {
  const { attributes, attributeWildcard, value } = shapeOf(type);
  const fields = attributes.map(({ key, use }): Field => {
    const { name, type, documentation } = use.declaration;
    return {
      kind: 'attribute',
      ...withLabel(key.startsWith('xml:') ? key : name.localName, use.documentation ?? documentation),
      ...occurs(Number(use.required), 1),
      ...presetOf(use.valueConstraint),
      key,
      xmlName: name,
      type: valueOf(planner, type),
    };
  });
  if (value) {
    fields.unshift({
      kind: 'text',
      ...withLabel('value'),
      ...occurs(1, 1),
      key: '$value',
      type: valueOf(planner, value),
    });
  }
  if (attributeWildcard) {
    fields.push({
      kind: 'anyAttribute',
      ...withLabel('other attributes'),
      ...occurs(0, Infinity),
      key: '$attributes',
    });
  }
  return fields;
}

interface GroupedChild {
  key: string;
  child: ChildField;
  /** The substitution group that it stands for. */
  head?: ElementDeclaration;
}

/** Data has a key for each member of a substitution group that occurs once. Code has one field for them all. */
function groupSubstitutes(children: readonly ChildField[]): GroupedChild[] {
  const runs = new Map<unknown, ChildField[]>();
  for (const child of children) {
    const place = headOf(child) ? child.leaves.map(({ ordinal }) => ordinal).join() : child;
    if (!runs.has(place)) runs.set(place, []);
    runs.get(place)!.push(child);
  }
  const uses = new Map<string, number>();
  return [...runs.values()].flatMap((run): GroupedChild[] => {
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

/** Those that the record's base has are left out. */
function childFields(
  planner: Planner,
  record: RecordType,
  tree: Outline,
  baseKeys: ReadonlySet<string>,
): Map<Field, readonly Leaf[]> {
  const fieldOf = ({ key, child, head }: GroupedChild): Field => {
    const { minOccurs, maxOccurs } = boundsOf(tree, child.leaves);
    const common = { key, ...occurs(minOccurs, maxOccurs, child.repeats) };
    const described = ({ name, documentation }: ElementDeclaration) =>
      withLabel(name.localName, child.leaves[0]!.particle.documentation ?? documentation);
    if (head) {
      const choice = choiceOf(planner, record, { head, elements: candidatesOf(head) });
      return { kind: 'choice', ...described(head), ...common, choice };
    }
    if (child.kind === 'element') {
      const element = elementOf(planner, child.element);
      // One of a group's members may be absent although the group is not.
      const isAlone = child.leaves.every(
        ({ term }) => term.kind === 'element' && candidatesOf(term).length === 1,
      );
      const bounds = isAlone ? common : occurs(0, maxOccurs, child.repeats);
      return { kind: 'element', ...described(child.element), ...common, ...bounds, element };
    }
    if (child.kind === 'wildcard')
      return {
        kind: 'any',
        ...withLabel(key.startsWith('$open') ? 'open content' : 'any'),
        ...common,
        wildcards: [...child.wildcards],
      };
    const admitsExtensions = child.mixed && planner.settings.subclassing;
    const parts = admitsExtensions ? mixedPartsOfFamily(planner, record.source) : partsOf([child]);
    if (admitsExtensions && planner.subtypes.has(record.source)) common.maxOccurs = Infinity;
    return { kind: 'choice', ...withLabel('content'), ...common, choice: choiceOf(planner, record, parts) };
  };
  return new Map(
    groupSubstitutes(shapeOf(record.source).children)
      .filter(({ key }) => !baseKeys.has(key))
      .map((it) => [fieldOf(it), it.child.leaves]),
  );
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
function mixedPartsOfFamily({ subtypes }: Planner, type: ComplexType): ChoiceParts {
  const family = [type];
  for (const member of family) family.push(...(subtypes.get(member) ?? []));
  const adding = family.filter((member) => member === type || member.derivation === 'extension');
  return partsOf(adding.flatMap((member) => shapeOf(member).children));
}
