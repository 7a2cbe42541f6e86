import { codePointName } from '../../diagnostics/faults/xml.js';
import type { MessageDraft } from '../../diagnostics/draft.js';
import { findIllegalCharacter } from '../../xml/characters.js';
import type { LinkedMapping, LinkedValue } from '../linked-mapping.js';
import type { Converter } from '../conversions.js';
import type { AtomMapping } from '../mapping.js';
import { printValue, type ValueKind } from '../values.js';
import { escapeAttribute, escapeText, isNcName } from './escape.js';
import { placeIn, type Place } from './places.js';
import { isPrimitive, ShapeError, wrongType } from './shape-errors.js';

const EXPECTED: Record<ValueKind, MessageDraft['key']> = {
  string: 'phrase/data-string',
  QName: 'phrase/data-string',
  decimal: 'phrase/data-decimal',
  boolean: 'phrase/data-boolean',
  integer: 'phrase/data-integer',
  bigint: 'phrase/data-bigint',
  float: 'phrase/data-number',
  hexBinary: 'phrase/data-bytes',
  base64Binary: 'phrase/data-bytes',
};
const ONE_ITEM = /^[^ \t\r\n]+$/;

/** Values to literals. Whether a literal is valid is left to the core. */
export class ValueWriter {
  constructor(
    private readonly mapping: LinkedMapping,
    private readonly converter: Converter | undefined,
    private readonly prefixOf: (namespace: string) => string,
    /** In lax encoding, it is told of each value of the wrong type, which is then written as its text. */
    private readonly onWrongType?: (error: ShapeError) => void,
  ) {}

  /** The value is that of the element at `place`, or of its attribute `key`. */
  print(valueType: LinkedValue, value: unknown, place: Place, key?: string): string {
    try {
      return this.printValue(valueType, value);
    } catch (error) {
      if (!this.onWrongType || !(error instanceof ShapeError) || !isPrimitive(value)) throw error;
      error.place = key === undefined ? place : placeIn(place, key);
      this.onWrongType(error);
      return String(value);
    }
  }

  private printValue(valueType: LinkedValue, value: unknown): string {
    const { kind, atoms, items } = valueType;
    if (typeof value === 'string' && kind && kind !== 'QName' && !this.converter) return value;
    const converts = this.converter?.of(valueType.type) !== undefined;
    if (converts) value = this.convert(valueType.type, value);
    if (!Array.isArray(value) || items.length === 0) {
      if (atoms.length === 0 && value !== '') throw wrongType('phrase/data-array', value);
      return atoms.length ? this.printAtom(atoms, value, !converts) : '';
    }
    return Array.from(value, (item: unknown) => {
      const literal = this.printAtom(items, item, !converts);
      if (!ONE_ITEM.test(literal)) throw new ShapeError({ key: 'data-list-item', params: { item: literal } });
      return literal;
    }).join(' ');
  }

  /** The first member of a union that has values of this kind takes it. */
  private printAtom(atoms: readonly AtomMapping[], given: unknown, converts: boolean): string {
    let value = given;
    for (let i = 0; converts && this.converter && value === given && i < atoms.length; i++) {
      value = this.convert(atoms[i]![0], given);
    }
    if (typeof value === 'string') {
      const isName = atoms.some(([, kind]) => kind === 'QName') && (value[0] === '{' || isNcName(value));
      return isName ? printValue('QName', value, this.prefixOf)! : value;
    }
    for (const [type, kind] of atoms) {
      const literal = printValue(kind, value, this.prefixOf);
      if (literal === undefined || (Object.is(value, -0) && kind !== 'float' && atoms.length > 1)) continue;
      if (kind === 'boolean') return this.mapping.plain.types[type]!.spellings?.[Number(value)] ?? literal;
      // A boolean member would take the numbers 0 and 1 for its own.
      return (literal === '0' || literal === '1') && atoms.some(([, it]) => it === 'boolean')
        ? `0${literal}`
        : literal;
    }
    throw wrongType(atoms.length === 1 ? EXPECTED[atoms[0]![1]] : 'phrase/data-member', value);
  }

  private convert(type: number, value: unknown): unknown {
    try {
      return this.converter!.of(type)?.encode?.(value as never) ?? value;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      throw new ShapeError({ key: 'data-conversion', params: { reason } });
    }
  }
}

export function asText(literal: string): string {
  return escapeText(literal) ?? refuseCharacter(literal);
}

export function asAttribute(literal: string): string {
  return escapeAttribute(literal) ?? refuseCharacter(literal);
}

function refuseCharacter(text: string): never {
  throw new ShapeError({
    key: 'data-character',
    params: { character: codePointName(findIllegalCharacter(text)!) },
  });
}
