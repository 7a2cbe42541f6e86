/**
 * What decoding and encoding need beyond the notes. It is plain JSON, so a bundle can carry it in place of
 * the model. A number is the index of a note, unless it says otherwise. The format is private.
 */
import type { NamespaceConstraint } from '../model/components.js';
import type { QName } from '../model/names.js';
import type { ElementForm, LooseOrder } from './shape/index.js';
import type { ValueKind } from './values.js';

export interface DataMapping {
  elements: Record<number, ElementMapping>;
  types: Record<number, TypeMapping>;
  /** By element or attribute: the defaults that the tape cannot give, which are mixed content and QNames. */
  defaultValues: Record<number, DefaultValue>;
  /** The global elements that are not abstract, each with its key as a root. */
  roots: [key: string, element: number][];
  anyType: number;
  /** The prefixes that the schema's own documents use. */
  prefixes: [namespace: string, prefix: string][];
  /** If so, encoding declares no default namespace, since each of them would have to undo it. */
  hasUnqualifiedElements: boolean;
  /** Some SOAP-encoded array takes items of any name, so only decoding can tell that one has the wrong type. */
  checksArrayItems?: boolean;
  /** The global attributes that type alternatives inherit. */
  inheritable?: QName[];
}

export type ElementMapping = Partial<ElementForm>;

export interface TypeMapping {
  /** Its `$type`. */
  key?: string;
  base?: number;
  attributes?: [key: string, attribute: number][];
  /** The attributes that are required and fixed, which encoding fills in. */
  implied?: [key: string, text: string][];
  /** The attributes that type alternatives inherit, each with its default if it has one. */
  inheritable?: [key: string, text?: string][];
  /** The type of its simple content. */
  value?: number;
  fields?: FieldMapping[];
  looseOrder?: LooseOrder;
  /** For a SOAP header, body or detail, which holds any global elements instead of fields: its local ones. */
  entries?: [key: string, element: number][];
  /** For a SOAP-encoded array, whose one field has the items: see `SoapArray`. */
  soapArray?: [attribute: number, arrayType: string];
  /** For a simple type: see `ValueShape`. */
  atoms?: AtomMapping[];
  items?: AtomMapping[];
  /** For a boolean with a pattern: how to write false and true. */
  spellings?: [string, string];
}

export type AtomMapping = [type: number, kind: ValueKind];

export interface FieldMapping {
  key: string;
  /** The ordinals of the leaf particles whose elements it holds. */
  ordinals: number[];
  repeats?: boolean;
  /** Absent where it holds tagged elements. */
  element?: number;
  members?: [$name: string, element: number][];
  wildcards?: WildcardMapping[];
  mixed?: boolean;
}

export interface WildcardMapping extends NamespaceConstraint {
  skip: boolean;
}

export interface DefaultValue {
  text: string;
  /** The schema's, for the QNames in it. */
  prefixes: [prefix: string, namespace: string][];
}
