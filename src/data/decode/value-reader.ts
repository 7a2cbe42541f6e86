import { Event } from '../../../assembly/layout/tape.js';
import type { LinkedMapping, LinkedValue } from '../linked-mapping.js';
import type { Converter } from '../conversions.js';
import type { AtomMapping, DefaultValue } from '../mapping.js';
import { parseJsonValue, parseValue, type Prefixes, type ValueKind } from '../values.js';
import type { Tape } from '../../validate/tape.js';

export interface ValueOptions {
  json?: boolean;
  converter?: Converter;
  /** Is called with each valid value: with every atom, and then with a list or a union as a whole. */
  onValue?: (type: number, value: unknown) => void;
}

const NO_PREFIXES: Prefixes = new Map();

/** Turns the value at the tape's cursor into data. */
export class ValueReader {
  /** The last value was invalid, and so was given as it was written. */
  invalid = false;
  private readonly parse: typeof parseValue;
  private readonly plain: boolean;

  constructor(
    private readonly mapping: LinkedMapping,
    private readonly options: ValueOptions,
  ) {
    this.parse = options.json ? parseJsonValue : parseValue;
    this.plain = !options.converter && !options.onValue;
  }

  read(tape: Tape, valueType: LinkedValue, prefixes: Prefixes): unknown {
    const { kind } = valueType;
    const event: Event = tape.word();
    this.invalid = event === Event.Invalid;
    if (event === Event.Atom && kind && this.plain) {
      tape.index++;
      return kind === 'string' ? tape.string() : this.parse(kind, tape.string(), prefixes);
    }
    if (this.invalid) return tape.string();

    const { converter, onValue } = this.options;
    const conversion = converter?.of(valueType.type);
    const atomConverter = conversion ? undefined : converter;
    let value: unknown;
    if (event === Event.Atom) {
      value = this.readAtom(tape, valueType.atoms, prefixes, atomConverter);
    } else {
      const items: unknown[] = [];
      value = items;
      for (let count = tape.word(); count > 0; count--) {
        tape.index++;
        items.push(this.readAtom(tape, valueType.items, prefixes, atomConverter));
      }
    }
    if (!kind) onValue?.(valueType.type, value);
    return conversion?.decode ? conversion.decode(value as never) : value;
  }

  /** A default has the schema's prefixes. The core tries a list or a union with the document's, and may fail. */
  readDefault(tape: Tape, valueType: LinkedValue, defaultValue: DefaultValue | undefined): unknown {
    if (!defaultValue) return this.read(tape, valueType, NO_PREFIXES);
    const prefixes = new Map(defaultValue.prefixes);
    const value = this.read(tape, valueType, prefixes);
    if (!this.invalid) return value;
    const names = defaultValue.text.trim().split(/\s+/);
    const resolved = names.map((name) => parseValue('QName', name, prefixes));
    return valueType.atoms.length && names.length === 1 ? resolved[0] : resolved;
  }

  private readAtom(tape: Tape, atoms: readonly AtomMapping[], prefixes: Prefixes, converter?: Converter) {
    const type = tape.word();
    const value = this.parse(this.kindOf(type, atoms), tape.string(), prefixes);
    this.options.onValue?.(type, value);
    const conversion = converter?.of(type);
    return conversion?.decode ? conversion.decode(value as never) : value;
  }

  /** Under `xsi:type` the type that matched is derived from one of the atoms. */
  private kindOf(type: number, atoms: readonly AtomMapping[]): ValueKind {
    if (atoms.length === 1) return atoms[0]![1];
    for (const [note, kind] of atoms) if (note === type) return kind;
    const ancestry = [...this.mapping.ancestry(type)];
    return atoms.find(([note]) => ancestry.includes(note))?.[1] ?? 'string';
  }
}

/** The text of the value at the tape's cursor. */
export function readLiteral(tape: Tape): string {
  const event: Event = tape.word();
  if (event === Event.Items) return Array.from({ length: tape.word() }, () => readLiteral(tape)).join(' ');
  if (event === Event.Atom) tape.index++;
  return tape.string();
}
