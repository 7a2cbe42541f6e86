/**
 * What messages need to know about components. Notes are plain JSON, so with the tables they can be cached,
 * bundled or sent to a thread, and validation never needs the model. A number is the index of another note.
 */
import type { ExplicitTimezone, NamespaceConstraint, PrimitiveName } from './components.js';
import type { QName } from './names.js';
import type { Position } from './position.js';
import type { SoapSettings } from './soap.js';

interface Placed {
  position?: Position;
}

export interface DeclarationNote extends Placed {
  kind: 'element' | 'attribute';
  name: QName;
  type: number;
  fixed?: string;
  abstract?: boolean;
  /** For an element: those that may stand in its place. */
  substitutes?: QName[];
  nillable?: boolean;
  required?: boolean;
  /** In XSD 1.1: the schema's prefixes, for a default that may hold qualified names. */
  defaultNamespaces?: [prefix: string, namespace: string][];
  /** The last of them may have no test. */
  alternatives?: { test?: number; type: number }[];
}

export interface ComplexTypeNote extends Placed {
  kind: 'complexType';
  name?: QName;
  attributes: number[];
  /** The address of its content model's `ParticleRecord`, or zero. */
  model: number;
  /** The type of its content, if that is simple. */
  simple?: number;
  /** For an abstract type: the first of those that `xsi:type` may name in its place. */
  concrete?: QName[];
  /** Its content may hold text between its elements. Only XSD 1.1 notes this. */
  mixed?: boolean;
  assertions?: number[];
}

export type BoundName = 'minInclusive' | 'minExclusive' | 'maxInclusive' | 'maxExclusive';

export interface SimpleTypeNote extends Placed {
  kind: 'simpleType';
  name?: QName;
  /** The local name of the nearest built-in type that it derives from. */
  builtIn: string;
  variety: 'atomic' | 'list' | 'union';
  primitive?: PrimitiveName;
  length?: number;
  minLength?: number;
  maxLength?: number;
  totalDigits?: number;
  fractionDigits?: number;
  explicitTimezone?: ExplicitTimezone;
  /** Bounds and patterns are in the order of the tables. */
  bounds?: { facet: BoundName; value: string }[];
  patterns?: (readonly string[])[];
  enumeration?: string[];
  members?: number[];
  assertions?: number[];
}

/** The XPath of an `xs:assert`, an `xs:assertion` or an `xs:alternative`. */
export interface TestNote extends Placed {
  kind: 'test';
  use: 'assert' | 'assertion' | 'alternative';
  xpath: string;
  namespaces: [prefix: string, namespace: string][];
  defaultNamespace: string;
  /** What the schema says of it. */
  message?: string;
}

export interface WildcardNote extends Placed, NamespaceConstraint {
  kind: 'wildcard';
}

export interface ConstraintNote extends Placed {
  kind: 'key' | 'keyref' | 'unique';
  name: QName;
  fields: string[];
  referencedKey?: QName;
}

export type Note =
  DeclarationNote | ComplexTypeNote | SimpleTypeNote | WildcardNote | ConstraintNote | TestNote;

/** A global element. */
export interface RootNote {
  name: QName;
  /** The address of its `NameRecord`. */
  address: number;
  abstract?: boolean;
}

export interface SoapNote extends SoapSettings {
  /** The address of the `ElementRecord` of each version's envelope. */
  envelopes: number[];
  /** The notes from this one on are the envelopes'. Those before it are the same as in tables that have none. */
  firstNote: number;
}

export interface SchemaNotes {
  /** The first is null, since zero means "none" in the tables. */
  components: (Note | null)[];
  roots: RootNote[];
  /** Present if the tables have SOAP's envelopes. */
  soap?: SoapNote;
  /** Some of the notes are tests. */
  usesXPath?: boolean;
}

/** All that validation needs. Its format is private, and valid only for the core of the same build. */
export interface CompiledSchema {
  tables: Uint8Array;
  notes: SchemaNotes;
}
