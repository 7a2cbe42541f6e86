import {
  pascalCase,
  Scope,
  type Field,
  type Identifier,
  type Naming,
  type RecordType,
} from '../../toolkit.js';

const words = (text: string) => text.trim().split(/\s+/);

const OF_EVERY_OBJECT = words('Equals Finalize GetHashCode GetType MemberwiseClone ReferenceEquals ToString');
/** What a generated class may have, and the classes that its attributes and accessors name. */
const RESERVED_FIELDS = [
  ...OF_EVERY_OBJECT,
  ...words(
    'IsNil Validate Xmlns EditorBrowsableState Namespaces Primitive XmlModel XmlSchema XmlSchemaForm XsdText',
  ),
];

/** XmlSerializer takes `XSpecified` and `ShouldSerializeX` to be about the property `X`. */
const avoidSerializerNames = (name: string) =>
  name.replace(/.Specified$/, '$&Value').replace(/^ShouldSerialize/, 'The$&');

export const naming: Naming = {
  type: pascalCase,
  field: (label) => avoidSerializerNames(pascalCase(label)),
  enumMember: pascalCase,
  // All of C#'s are in lower case, and these names never are.
  keywords: [],
  // Any other name that collides with a type is written in full.
  reservedTypes: [
    ...OF_EVERY_OBJECT,
    ...words('IsNil Validate Xmlns Benchmarks Runtime System Tests Namespaces Patterns SimpleTypes XmlModel'),
  ],
  reservedFields: RESERVED_FIELDS,
  // The attributes of an enum name this class.
  reservedMembers: ['Namespaces'],
  reservedPackages: ['benchmarks', 'model', 'runtime', 'tests', 'simpletypes'],
  escape: (name) => `${name}Value`,
};

export const memberScope = (): Scope => new Scope(naming, RESERVED_FIELDS);

/** A part called `System` would hide the real one. */
export function namespaceOf(packageName: string): string {
  const legal = (part: string) => part.replace(/^(?=\d|$|System$)/, '_');
  return packageName
    .split(/[./]/)
    .map((part) => legal(pascalCase(part)))
    .join('.');
}

export type Companions = Record<'text' | 'values' | 'names', Identifier>;

/** Names the properties that a field may have beside its own, so that they hide nothing, above or below. */
export function nameCompanions(records: readonly RecordType[]): Map<Field, Companions> {
  const scopes = new Map(records.map((record) => [record, memberScope()]));
  for (const record of records) {
    for (let step: RecordType | undefined = record; step; step = step.base) {
      for (const { name } of step === record ? [record, ...record.fields] : record.ownFields)
        scopes.get(step)!.hold(name);
    }
  }
  const companions = new Map<Field, Companions>();
  for (const [record, scope] of scopes) {
    for (const field of record.base?.fields ?? [])
      Object.values(companions.get(field)!).forEach((name) => scope.hold(name));
    for (const field of record.ownFields) {
      const claim = (suffix: string) =>
        scope.claim(field.name.text + suffix, `${field.name.text}Xml${suffix}`);
      companions.set(field, { text: claim('Text'), values: claim('Values'), names: claim('Names') });
    }
  }
  return companions;
}
