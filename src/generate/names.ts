/** From a name in the schema to the names in the code. */
import type { QName } from '../model/names.js';
import type { Field, Named, Plan } from './plan/types.js';

/** What an XML name has become in generated code. */
export interface GeneratedName {
  kind: 'type' | 'root' | 'field' | 'member';
  name: string;
  /** The type that a field or a member belongs to. */
  owner?: string;
  /** A field's key in decoded data, which is what TypeScript calls it. */
  key?: string;
}

/**
 * All that is called after a type, element or attribute, or after the value of an enumeration. An anonymous type
 * is called after what declares it. `xmlName` is a local name or `{namespace}name`.
 */
export function generatedNames(plan: Plan, xmlName: string): GeneratedName[] {
  const found: GeneratedName[] = [];
  const add = (kind: GeneratedName['kind'], { name, key }: Named & { key?: string }, owner?: Named) =>
    found.push({ kind, name: name.text, ...(owner && { owner: owner.name.text }), ...(key && { key }) });
  const isWanted = (name: QName | undefined) =>
    name !== undefined && [name.localName, `{${name.namespace}}${name.localName}`].includes(xmlName);

  for (const type of [...plan.records, ...plan.values]) {
    const { name, parent } = type.source;
    if (isWanted(name ?? (parent?.kind.endsWith('Type') ? undefined : parent?.name))) add('type', type);
  }
  for (const choice of plan.choices) if (isWanted(choice.head?.name)) add('type', choice);
  for (const root of plan.roots) if (isWanted(root.xmlName)) add('root', root);
  for (const record of plan.records) {
    for (const field of record.ownFields) if (isWanted(xmlNameOf(field))) add('field', field, record);
  }
  for (const choice of plan.choices) {
    for (const member of choice.members) if (isWanted(member.element.xmlName)) add('member', member, choice);
  }
  for (const type of plan.values.filter((value) => value.kind === 'enum')) {
    for (const member of type.members) if (member.value === xmlName) add('member', member, type);
  }
  return found;
}

function xmlNameOf(field: Field): QName | undefined {
  if (field.kind === 'attribute') return field.xmlName;
  if (field.kind === 'element') return field.element.xmlName;
  return field.kind === 'choice' ? field.choice.head?.name : undefined;
}
