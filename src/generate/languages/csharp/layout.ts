/**
 * Fits a record's children to XmlSerializer, which reads them in one of two ways. By name, it copes with any
 * order, but allows each name and one wildcard once. With `Order`, it walks through the properties, but each takes
 * all that it can: a list knows no limit, and a wildcard takes any name. Where neither way is right, the fields
 * become one list that keeps their order:
 *
 *     a, b, any        by name
 *     a, b, a          in order
 *     any*, a, any*    content: (a | any)*
 *
 * The list belongs to the class that has the first of them, even if a subclass adds the rest.
 */
import { clarkName } from '../../../model/names.js';
import { allowsNamespace } from '../../../model/wildcards.js';
import { contentModelOf } from '../../plan/content-model.js';
import { mergeNamesakes } from '../../plan/merge-namesakes.js';
import { elementsOf, wildcardsOf } from '../../plan/queries.js';
import type { ChoiceField, Element, Field, GenerationContext, RecordType } from '../../toolkit.js';
import { avoidUnspellableNames } from './escapes.js';
import { isChild, takesAnyName } from './fields.js';
import { untypeNamesakes } from './foreign.js';
import { memberScope } from './naming.js';

export interface Layout {
  /** The records whose children have an `Order`. */
  ordered: ReadonlySet<RecordType>;
  /** Elements that XmlSerializer must not know by name. They are untyped, and pass for a wildcard's. */
  nameless: ReadonlySet<Element>;
}

export function layOut(context: GenerationContext): Layout {
  const { records } = context.plan;
  const nameless = new Set([...avoidUnspellableNames(context), ...untypeNamesakes(context)]);
  const isOpen = (field: Field) => takesAnyName(field, nameless);
  const childrenOf = ({ fields }: RecordType) => fields.filter(isChild);
  const runOf = (record: RecordType) =>
    record.unordered ? childrenOf(record) : greedyRun(childrenOf(record), isOpen);
  const ordered = new Set<RecordType>();
  const lists = new Map<Field, RecordType>();
  for (const family of familiesOf(records)) {
    while (family.some((record) => isAmbiguous(childrenOf(record), isOpen))) {
      const run = family.map(runOf).find(({ length }) => length > 1);
      if (!run) {
        for (const record of family) ordered.add(record);
        break;
      }
      for (const field of run) lists.delete(field);
      const owner = family.find(({ ownFields }) => ownFields.includes(run[0]!))!;
      lists.set(shareList(context, owner, run), owner);
    }
  }
  for (const [list, { label, source }] of lists) {
    const params = { type: label, field: list.name.text };
    context.warn({ key: 'generate-csharp-list', params, position: source.position });
  }
  return { ordered, nameless };
}

/** The records that have their first child in common. Either all of them have an `Order`, or none may. */
function familiesOf(records: readonly RecordType[]): RecordType[][] {
  const families = new Map<Field, RecordType[]>();
  for (const record of records) {
    const first = record.fields.find(isChild);
    if (first && !families.has(first)) families.set(first, []);
    if (first) families.get(first)!.push(record);
  }
  return [...families.values()];
}

const namesOf = (field: Field) => elementsOf(field).map(({ xmlName }) => clarkName(xmlName));
const isExactlyOne = (field: Field) => field.cardinality === 'one' && field.kind !== 'choice';

function isAmbiguous(children: Field[], isOpen: (field: Field) => boolean): boolean {
  const names = children.flatMap(namesOf);
  const open = children.filter(isOpen);
  if (new Set(names).size < names.length || open.length > 1) return true;
  // A single element that has been read leaves its name to the wildcard.
  const competitors = children.filter(
    (field, index) => field !== open[0] && !(isExactlyOne(field) && index < children.indexOf(open[0]!)),
  );
  const admits = ({ xmlName }: Element) =>
    open.flatMap(wildcardsOf).some((wildcard) => allowsNamespace(wildcard, xmlName.namespace));
  return competitors.flatMap(elementsOf).some(admits);
}

/** The first field that would take a child of a later one, with all up to that. */
function greedyRun(children: Field[], isOpen: (field: Field) => boolean): Field[] {
  for (const [first, field] of children.entries()) {
    if (isExactlyOne(field) || first === children.length - 1) continue;
    if (isOpen(field)) return children.slice(first);
    // An optional element takes only one, and no schema lets that be in doubt.
    if (field.kind === 'element' && field.cardinality === 'optional') continue;
    const names = new Set(namesOf(field));
    const spaces = elementsOf(field).map(({ xmlName }) => xmlName.namespace);
    const competes = (later: Field) =>
      namesOf(later).some((name) => names.has(name)) ||
      wildcardsOf(later).some((wildcard) => spaces.some((space) => allowsNamespace(wildcard, space)));
    for (let last = first + 1; last < children.length; last++) {
      if (competes(children[last]!)) return children.slice(first, last + 1);
      if (children[last]!.minOccurs > 0) break;
    }
  }
  return [];
}

function shareList(
  { plan, model, scopeOf }: GenerationContext,
  owner: RecordType,
  run: Field[],
): ChoiceField {
  const subclasses = plan.records.filter(({ fields }) => fields.includes(run[0]!));
  const names = memberScope();
  for (const { name, fields } of subclasses) {
    for (const named of [{ name }, ...fields.filter((field) => !run.includes(field))]) names.hold(named.name);
  }
  const choiceName = scopeOf(owner.namespace).claim(`${owner.name.text}Item`);
  const memberNames = memberScope();
  memberNames.hold(choiceName);
  const name = names.claim('Content');
  const own = run.filter((field) => owner.ownFields.includes(field));
  const list: ChoiceField = {
    kind: 'choice',
    label: 'content',
    name,
    key: name.text,
    cardinality: 'many',
    minOccurs: own.reduce((sum, field) => sum + field.minOccurs, 0),
    maxOccurs: run.reduce((sum, field) => sum + field.maxOccurs, 0),
    recursive: false,
    choice: {
      kind: 'choice',
      label: `${owner.label} item`,
      name: choiceName,
      namespace: owner.namespace,
      members: mergeNamesakes(run.flatMap(elementsOf)).map((element) => ({
        ...element,
        name: memberNames.claim(element.name.text),
        element,
      })),
      wildcards: run.flatMap(wildcardsOf),
      mixed: run.some((field) => field.kind === 'choice' && field.choice.mixed),
    },
  };
  plan.choices.push(list.choice);

  const replace = (fields: Field[]) =>
    fields.flatMap((it) => (it === run[0] ? list : run.includes(it) ? [] : it));
  for (const subclass of subclasses) {
    subclass.contentModel ??= contentModelOf(subclass, model);
    subclass.fields = replace(subclass.fields);
    subclass.ownFields = replace(subclass.ownFields);
    subclass.narrowed = subclass.narrowed.filter(
      (narrowing) => !run.some(({ name }) => name === narrowing.name),
    );
    subclass.rules = subclass.rules.filter((rule) => {
      const mentioned = rule.kind === 'exclusive' ? rule.groups.flat() : [...rule.anyOf, ...rule.when];
      return !mentioned.some((field) => run.includes(field));
    });
  }
  return list;
}
