/** Takes out the elements and attributes that the user ignores, and whatever demanded them. */
import { NameFilter } from '../shape/name-patterns.js';
import type { Planner } from './planner.js';
import type { AttributeField, Choice, ChoiceMember, ElementField, Field, RecordType, Rule } from './types.js';

export function ignoreFields({ plan, settings, warnings }: Planner): void {
  const { ignoreElements = [], ignoreAttributes = [] } = settings;
  if (ignoreElements.length + ignoreAttributes.length === 0) return;
  const elements = new NameFilter(ignoreElements);
  const attributes = new NameFilter(ignoreAttributes);

  plan.roots = plan.roots.filter(({ xmlName }) => !elements.matches(xmlName));
  const droppedMembers = new Map<Choice, ChoiceMember[]>();
  for (const choice of plan.choices) {
    const isGroupIgnored = choice.head && elements.matches(choice.head.name);
    const kept = choice.members.filter(
      ({ element }) => !elements.matches(element.xmlName) && !isGroupIgnored,
    );
    const dropped = choice.members.filter((member) => !kept.includes(member));
    if (dropped.length > 0) droppedMembers.set(choice, dropped);
    choice.members = kept;
  }
  const lostMembers = (field: Field) => field.kind === 'choice' && droppedMembers.has(field.choice);
  const isIgnored = (field: Field) => {
    if (field.kind === 'attribute') return attributes.matches(field.xmlName);
    if (field.kind === 'element') return elements.matches(field.element.xmlName);
    return field.kind === 'choice' && lostMembers(field) && isEmpty(field.choice);
  };

  for (const record of plan.records.filter(({ soapArray }) => !soapArray)) {
    const ignored = new Set([...record.fields, ...record.narrowed].filter(isIgnored));
    for (const field of record.ownFields) {
      if (ignored.has(field) && field.minOccurs > 0) {
        const params = { name: field.label, type: record.label };
        warnings.push({ key: 'generate-ignored', params, position: record.source.position });
      }
      if (!lostMembers(field)) continue;
      field.minOccurs = 0;
      if (field.cardinality === 'one') field.cardinality = 'optional';
    }
    record.rules = record.rules.filter((rule) => rule.kind !== 'required' || !rule.anyOf.some(lostMembers));
    for (const field of record.fields) {
      if (field.kind === 'choice') noteIgnored(record, droppedMembers.get(field.choice) ?? []);
    }
    removeFields(record, (field) => ignored.has(field));
  }
  for (const pattern of [...elements.unused, ...attributes.unused]) {
    warnings.push({ key: 'generate-unused/ignore', params: { pattern: `${pattern}` } });
  }
}

const isEmpty = ({ members, wildcards, mixed }: Choice) => members.length + wildcards.length === 0 && !mixed;

function noteIgnored(record: RecordType, parts: (AttributeField | ElementField | ChoiceMember)[]): void {
  for (const part of parts) {
    record.ignored ??= { elements: [], attributes: [] };
    if ('element' in part) record.ignored.elements.push(part.element.xmlName);
    else record.ignored.attributes.push(part.xmlName);
  }
}

/** Takes fields out of a record, and out of its rules. Inherited ones must be taken out of the base too. */
export function removeFields(record: RecordType, removes: (field: Field) => boolean): void {
  const kept = (fields: Field[]) => fields.filter((field) => !removes(field));
  for (const field of record.fields.filter(removes)) {
    if (field.kind === 'choice') noteIgnored(record, field.choice.members);
    else if (field.kind === 'element' || field.kind === 'attribute') noteIgnored(record, [field]);
  }
  record.fields = kept(record.fields);
  record.ownFields = kept(record.ownFields);
  record.narrowed = kept(record.narrowed);
  record.rules = record.rules.flatMap((rule): Rule[] => {
    if (rule.kind === 'exclusive') {
      const groups = rule.groups.map(kept).filter((group) => group.length > 0);
      return groups.length > 1 ? [{ ...rule, groups }] : [];
    }
    const when = kept(rule.when);
    return rule.anyOf.some(removes) || (when.length === 0 && rule.when.length > 0) ? [] : [{ ...rule, when }];
  });
}
