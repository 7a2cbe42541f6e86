/** The types of simple values. */
import { valueShapeOf, type AtomShape } from '../../../data/shape/index.js';
import type { ValueKind } from '../../../data/values.js';
import type { SimpleType, TypeDefinition } from '../../../model/components.js';
import { code, raw, type Code, type ValueType } from '../../toolkit.js';
import type { Names } from './names.js';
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
    private readonly json: boolean,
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
    if (value?.kind === 'enum') return value.members.map((member) => code`${member.value}`);
    const numbers = kind === 'integer' ? type.facets.enumeration?.value : undefined;
    return numbers?.map(({ text }) => code`${Number(text)}`) ?? this.plain(kind);
  }

  private plain(kind: ValueKind): Union {
    if (!this.json) return [raw(NATIVE[kind])];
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
