/** The four things that become enums with data: choices, families of types, unions, and the roots. */
import { Scope, strictPascalCase } from '../../toolkit.js';
import type { Choice, Element, Identifier, RecordType, UnionType, ValueType } from '../../toolkit.js';
import { naming } from './naming.js';

export type Variant = { name: Identifier; documentation?: string } & (
  | { kind: 'element'; element: Element }
  | { kind: 'any'; wildcards: Choice['wildcards'] }
  | { kind: 'text' }
  | { kind: 'record'; record: RecordType; isDeclared: boolean }
  | { kind: 'value'; value: ValueType }
);

export interface Enum {
  name: Identifier;
  documentation?: string;
  variants: Variant[];
}

type Alternatives = Pick<Choice, 'name' | 'documentation' | 'members' | 'wildcards' | 'mixed'>;

/** Named elements come first, so that they win over a wildcard. The runtime looks for text last. */
export function choiceEnum({ name, documentation, members, wildcards, mixed }: Alternatives): Enum {
  const scope = new Scope(naming);
  const variants = members.map(({ name, documentation, element }): Variant => {
    scope.hold(name);
    return { kind: 'element', name, documentation, element };
  });
  // An enum needs a variant to have a default, even where no element is allowed.
  if (wildcards.length > 0 || (members.length === 0 && !mixed))
    variants.push({ kind: 'any', name: scope.claim('Any', 'AnyElement'), wildcards });
  if (mixed) variants.push({ kind: 'text', name: scope.claim('Text', 'CharacterData') });
  return { name, documentation, variants };
}

export function rootEnum(name: Identifier, roots: Element[]): Enum {
  const members = roots.map((element) => ({ ...element, element }));
  return choiceEnum({ name, members, wildcards: [], mixed: false });
}

export function familyEnum(declared: RecordType): Enum {
  const records = [...(declared.abstract ? [] : [declared]), ...declared.derived];
  // Types of two packages may have one name.
  const scope = new Scope(naming);
  return {
    name: declared.familyName!,
    variants: records.map((record) => ({
      kind: 'record',
      name: scope.claim(record.name.text),
      record,
      isDeclared: record === declared,
    })),
  };
}

export function unionEnum({ name, documentation, members }: UnionType): Enum {
  const scope = new Scope(naming);
  const nameOf = (value: ValueType) => {
    if (value.builtIn) return strictPascalCase(value.xmlName!.localName);
    return value.xmlName
      ? value.name.text
      : strictPascalCase(value.kind === 'scalar' ? value.scalar : value.kind);
  };
  const variants = members.map((value): Variant => ({
    kind: 'value',
    name: scope.claim(nameOf(value)),
    value,
  }));
  return { name, documentation, variants };
}
