/** The types of simple values. */
import { valueShapeOf, type AtomShape } from '../../../data/shape/index.js';
import type { ValueKind } from '../../../data/values.js';
import type { SimpleType, TypeDefinition, ValueConstraint } from '../../../model/components.js';
import { constantOf } from '../../decoded/literals.js';
import type { Names } from '../../decoded/names.js';
import { code, raw, type Code, type Settings, type ValueType } from '../../toolkit.js';
import { arrayOf, type Union } from './unions.js';

const NATIVE: Record<ValueKind, string> = {
  string: 'string',
  boolean: 'boolean',
  decimal: 'string',
  integer: 'number',
  bigint: 'bigint',
  float: 'number',
  hexBinary: 'Uint8Array',
  base64Binary: 'Uint8Array',
  QName: 'string',
};
const AS_JSON = { ...NATIVE, bigint: 'string', hexBinary: 'string', base64Binary: 'string' };
const FLOATS_AS_TEXT = ['INF', '-INF', 'NaN', '-0'].map((text) => code`${text}`);

export class Values {
  constructor(
    private readonly names: Names,
    private readonly options: Settings,
  ) {}

  reference(type: SimpleType): Union {
    const name = this.names.declared.get(type);
    return name ? [name] : this.definition(type);
  }

  definition(type: SimpleType): Union {
    const mapped = this.mapped(type);
    if (mapped) return [mapped];
    const { atoms, items } = valueShapeOf(type);
    const part = (atom: AtomShape) => {
      const isAsDeclared = atom.type !== type && valueShapeOf(atom.type).atoms[0]!.kind === atom.kind;
      return isAsDeclared ? this.reference(atom.type) : this.atom(atom);
    };
    return [...atoms.flatMap(part), ...(items.length > 0 ? [arrayOf(items.flatMap(part))] : [])];
  }

  /** A fixed value has a literal type, if it has only one spelling as data. */
  constrained(type: SimpleType, constraint: ValueConstraint | undefined): Union {
    const value =
      constraint?.kind === 'fixed' && !this.mapped(type) ? constantOf(type, constraint) : undefined;
    if (value === undefined) return this.reference(type);
    return [typeof value === 'boolean' ? raw(String(value)) : code`${value}`];
  }

  /** What the conversion of a mapped type is given. */
  unconverted({ source }: ValueType): Union {
    const { atoms, items } = valueShapeOf(source);
    const plain = ({ kind }: AtomShape) => this.plain(kind);
    return [...atoms.flatMap(plain), ...(items.length > 0 ? [arrayOf(items.flatMap(plain))] : [])];
  }

  private atom({ type, kind }: AtomShape): Union {
    const mapped = this.mapped(type);
    if (mapped) return [mapped];
    const value = this.names.valueOf(type);
    const numbers =
      kind === 'integer' ? type.facets.enumeration?.value.map(({ text }) => Number(text)) : undefined;
    const members = value?.kind === 'enum' ? value.members.map((member) => member.value) : numbers;
    // A tolerant reader keeps a value that the schema lacks as its text.
    const unknown = this.options.tolerant && type.facets.enumeration ? [code`(string & {})`] : [];
    return [...(members?.map((member) => code`${member}`) ?? this.plain(kind)), ...unknown];
  }

  private plain(kind: ValueKind): Union {
    if (!this.options.json) return [raw(NATIVE[kind])];
    return [raw(AS_JSON[kind]), ...(kind === 'float' ? FLOATS_AS_TEXT : [])];
  }

  /** As in decoding, a conversion reaches derived types, but that of `xs:decimal` leaves integers alone. */
  private mapped(type: SimpleType): Code | undefined {
    for (let step: TypeDefinition | undefined = type; step; step = step.base) {
      const mapping = this.names.valueOf(step)?.mapping;
      if (mapping) return raw(mapping.type);
      if (step.builtIn && step.name?.localName === 'integer') break;
    }
    return undefined;
  }
}
