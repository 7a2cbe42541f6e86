/**
 * Jakarta XML Binding finds a child's field by its name alone, and allows a class one wildcard. So the fields
 * from one use of a name to the next become one list, which keeps their order:
 *
 *     x, a, b, a, y      x, content: (a | b)*, y
 *
 * The list belongs to the class that has the first of them, even if a subclass adds the rest.
 */
import { clarkName } from '../../../model/names.js';
import { contentModelOf } from '../../plan/content-model.js';
import { mergeNamesakes } from '../../plan/merge-namesakes.js';
import { allElementsOf, elementsOf, holdsChildren, wildcardsOf } from '../../plan/queries.js';
import {
  Scope,
  type ChoiceField,
  type Field,
  type GenerationContext,
  type Plan,
  type RecordType,
  type Rule,
} from '../../toolkit.js';
import { naming } from './naming.js';

export interface Layout {
  /** The fields that a record's class declares. */
  fieldsOf(record: RecordType): Field[];
  /** The checks that it adds to its base's, as far as they are about fields that still exist. */
  rulesOf(record: RecordType): Rule[];
  /** Inherited fields that it has other limits for. */
  narrowedOf(record: RecordType): Field[];
}

/** Jakarta XML Binding neither reads nor writes `xsi:nil` on a list, but it does on text. */
function keepNillableListsAsText(plan: Plan): void {
  for (const element of allElementsOf(plan)) {
    if (element.nillable && element.type.kind === 'list') element.type = { ...element.type, keepsText: true };
  }
}

export function layOut({ plan, model, warn }: GenerationContext): Layout {
  keepNillableListsAsText(plan);
  const runs = findRuns(plan.records);
  const lists = new Map<Field, ChoiceField>();
  for (const record of plan.records) {
    for (const first of record.ownFields.filter((field) => runs.get(field)?.[0] === field)) {
      const scope = new Scope(naming);
      const subclasses = plan.records.filter(({ fields }) => fields.includes(first));
      for (const field of subclasses.flatMap(({ fields }) => fields))
        scope.hold((lists.get(field) ?? field).name);
      const list = merge(record, runs.get(first)!, scope);
      lists.set(first, list);
      for (const subclass of subclasses) subclass.contentModel ??= contentModelOf(subclass, model);
      const params = { type: record.label, field: list.name.text };
      warn({ key: 'generate-java-list', params, position: record.source.position });
    }
  }
  const isKept = (field: Field) => !runs.has(field);
  return {
    fieldsOf: ({ ownFields }) =>
      ownFields.flatMap((field) => (isKept(field) ? field : (lists.get(field) ?? []))),
    rulesOf: ({ rules, base }) =>
      rules.filter((rule) => !base?.rules.includes(rule)).flatMap((rule) => ruleAbout(isKept, rule)),
    narrowedOf: ({ narrowed, base, fields, attributeWildcard }) => [
      ...(base?.fields.filter(
        ({ kind }) => kind === 'anyAttribute' && attributeWildcard !== base.attributeWildcard,
      ) ?? []),
      ...narrowed.filter(
        (narrowing) =>
          !base?.narrowed.includes(narrowing) &&
          fields.some((field) => field.name === narrowing.name && isKept(field)),
      ),
    ],
  };
}

/** For each field that must share a list, all that share it, in order. */
function findRuns(records: readonly RecordType[]): Map<Field, Field[]> {
  const runs = new Map<Field, Field[]>();
  for (const { fields } of records) {
    const children = fields.filter(holdsChildren);
    const firstUses = new Map<string, number>();
    children.forEach((field, last) => {
      const names = elementsOf(field).map(({ xmlName }) => clarkName(xmlName));
      if (wildcardsOf(field).length > 0) names.push('*');
      const first = names.reduce((least, name) => Math.min(least, firstUses.get(name) ?? last), last);
      for (const name of names) firstUses.set(name, first);
      if (first === last) return;
      const run = [...new Set(children.slice(first, last + 1).flatMap((it) => runs.get(it) ?? it))];
      for (const member of run) runs.set(member, run);
    });
  }
  return runs;
}

function merge(owner: RecordType, run: Field[], scope: Scope): ChoiceField {
  const own = run.filter((field) => owner.ownFields.includes(field));
  const named = { label: 'content', name: scope.claim('content') };
  return {
    kind: 'choice',
    ...named,
    key: named.name.text,
    cardinality: 'many',
    minOccurs: own.reduce((sum, field) => sum + field.minOccurs, 0),
    maxOccurs: run.reduce((sum, field) => sum + field.maxOccurs, 0),
    recursive: false,
    choice: {
      kind: 'choice',
      ...named,
      namespace: owner.namespace,
      members: mergeNamesakes(run.flatMap(elementsOf)).map((element) => ({ ...element, element })),
      wildcards: run.flatMap(wildcardsOf),
      mixed: run.some((field) => field.kind === 'choice' && field.choice.mixed),
    },
  };
}

function ruleAbout(isKept: (field: Field) => boolean, rule: Rule): Rule[] {
  if (rule.kind === 'exclusive') {
    const groups = rule.groups.map((group) => group.filter(isKept)).filter((group) => group.length > 0);
    return groups.length > 1 ? [{ ...rule, groups }] : [];
  }
  const when = rule.when.filter(isKept);
  const canTell = rule.anyOf.every(isKept) && (when.length > 0 || rule.when.length === 0);
  return canTell ? [{ ...rule, when }] : [];
}
