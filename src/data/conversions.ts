import type { LinkedMapping } from './linked-mapping.js';

/** Swaps the values of a simple type, and of those derived from it, for your own. */
export interface Conversion {
  /** Gets the usual value. */
  decode?(value: never): unknown;
  /** Returns the usual value or its text, or undefined to leave the value as it is. */
  encode?(value: never): unknown;
}

/** By type: `xs:dateTime`, `Price` or `{urn:shop}Price`. */
export type Conversions = Readonly<Record<string, Conversion>>;

/** Finds the conversion that applies to a type: that of its nearest ancestor that has one. */
export class Converter {
  private readonly given = new Map<number, Conversion>();
  private readonly found = new Map<number, Conversion | undefined>();

  constructor(
    private readonly mapping: LinkedMapping,
    conversions: Conversions,
  ) {
    for (const [name, conversion] of Object.entries(conversions)) {
      const note = mapping.requireType(name);
      if (!mapping.plain.types[note]!.atoms) {
        throw new RangeError(`The type '${name}' is complex, and only simple types can be converted.`);
      }
      if (typeof (conversion?.decode ?? conversion?.encode) !== 'function') {
        throw new TypeError(
          `The conversion for '${name}' must be an object with a decode or encode function.`,
        );
      }
      this.given.set(note, conversion);
    }
  }

  of(type: number): Conversion | undefined {
    if (!this.found.has(type)) this.found.set(type, this.inherited(type));
    return this.found.get(type);
  }

  private inherited(type: number): Conversion | undefined {
    for (const ancestor of this.mapping.ancestry(type)) {
      const conversion = this.given.get(ancestor);
      // A conversion for `xs:decimal` is meant for amounts, so integers do not inherit it.
      if (conversion || this.mapping.plain.types[ancestor]?.key === 'xs:integer') return conversion;
    }
    return undefined;
  }
}
