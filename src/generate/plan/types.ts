/** The plan: a schema as the types that any language declares. `docs/plan.md` explains it. It has cycles. */
import type {
  ComplexType,
  ElementDeclaration,
  PrimitiveName,
  SimpleType,
  WhiteSpace,
  Wildcard,
} from '../../model/components.js';
import type { QName } from '../../model/names.js';
import type { BoundName } from '../../model/notes.js';
import type { Identifier } from '../print/code.js';

/** All that a language needs in order to print code for a schema: types with their final names, and roots. */
export interface Plan {
  /** The simple types to declare, each after those that it is made of. */
  values: ValueType[];
  /** The built-in simple types in use. Languages have their own types for these, but must check them. */
  builtIns: ValueType[];
  /** Each after its base and, where no cycle prevents it, after those that it holds. */
  records: RecordType[];
  choices: Choice[];
  /** The global elements that are not abstract. Each may be a root, or be what a wildcard matches. */
  roots: Element[];
  patterns: Pattern[];
  modules: Module[];
}

/** A namespace in use. Those of one package share a scope of names; a language may give each a file. */
export interface Module extends Named {
  namespace: string;
  /** A unique prefix to write it with, the schema's own if it has one; empty for no namespace. */
  prefix: string;
  /** Empty without `packagePerNamespace`. Else words with `.` or `/` between them, which several modules may share. */
  packageName: string;
}

/** Something that gets a name in generated code. */
export interface Named {
  /** The words that the name is made from. It is schema text. */
  label: string;
  /** Legal in the language, and unique in its scope. */
  name: Identifier;
  documentation?: string;
}

interface Declared extends Named {
  /** What `xsi:type` calls it; absent for an anonymous type. */
  xmlName?: QName;
  /** The namespace of its module. */
  namespace: string;
}

/** The type of an element or an attribute. */
export type Type = ValueType | RecordType | AnyType;

/** `xs:anyType`: an element kept as it is, with its attributes, children and the prefixes in scope. */
export interface AnyType {
  kind: 'any';
}

/** What a simple type becomes. */
export type ValueType = ScalarType | EnumType | ListType | UnionType;

/** `integer` has no limit of size, and `decimal` none of digits. Dates and times may have a zone or not. */
export type Scalar = Exclude<PrimitiveName, 'NOTATION'> | 'integer' | `${'int' | 'uint'}${8 | 16 | 32 | 64}`;

interface Value extends Declared {
  source: SimpleType;
  builtIn: boolean;
  /** Applied to the text before anything else. A union leaves that to each member. */
  whiteSpace: WhiteSpace;
  constraints: Constraints;
  /** A pattern governs its spelling, which a parsed value would forget. Store the text; parse it to check. */
  keepsText: boolean;
  /** Each is called with the normalised text, once that has passed the constraints. */
  checks?: UserCheck[];
  /** The user's own type for it. */
  mapping?: TypeMapping;
}

/** A user's own type, in the place of a simple type. */
export interface TypeMapping {
  /** Code: the type as the language writes it. */
  type: string;
  /** What must be imported for it. */
  import?: string;
}

/** A function of the user's, which the generated validator calls. */
export interface UserCheck {
  /** Code: its name as the language writes it. */
  function: string;
  /** What must be imported for it. */
  import?: string;
  /** In the plan, the type that the user named. */
  typeName?: QName;
}

/** A single value, such as a string, a number or a date. */
export interface ScalarType extends Value {
  kind: 'scalar';
  scalar: Scalar;
}

/** An enumeration of strings. Those of other types are in `constraints`, for they compare by value. */
export interface EnumType extends Value {
  kind: 'enum';
  members: EnumMember[];
}

/** One value of an enumeration. */
export interface EnumMember extends Named {
  value: string;
  /** What 0.1.0 called it, if that differs. Declare it as an alias, so that older programs compile. */
  formerName?: Identifier;
}

/** Values that are written with spaces between them. */
export interface ListType extends Value {
  kind: 'list';
  item: ValueType;
}

/** The first member that accepts a text gives its value. */
export interface UnionType extends Value {
  kind: 'union';
  members: ValueType[];
}

/** All that is in force, inherited or not, beyond what the `Scalar` itself implies. */
export interface Constraints {
  /** Lengths count code points, the bytes of binary values, or the items of a list. */
  length?: number;
  minLength?: number;
  maxLength?: number;
  totalDigits?: number;
  fractionDigits?: number;
  bounds: { facet: BoundName; value: string }[];
  /** Each must match the normalised text. */
  patterns: Pattern[];
  /** Literals. Here and in defaults, a QName is `{namespace}name`, or `name` in no namespace. */
  enumeration?: string[];
}

/** Shared by the types that use it, so that it is compiled once. */
export interface Pattern {
  /** Its place in `Plan.patterns`. */
  index: number;
  /** As the schema has it, for messages. */
  source: string;
  /** In the language's dialect, anchored. */
  regex: string;
}

/** What a complex type becomes: a class or a struct. */
export interface RecordType extends Declared {
  kind: 'record';
  source: ComplexType;
  abstract: boolean;
  /** The record whose fields it has too, as the same objects. */
  base?: RecordType;
  /** Those of the base, then its own. Child elements are written in this order. */
  fields: Field[];
  ownFields: Field[];
  /** With `subclassing`: stricter copies of inherited fields, under the same names. They are only for checks. */
  narrowed: Field[];
  /** All that apply, inherited or not. */
  rules: Rule[];
  /** Each is called with the record, if nothing else is wrong in it. Those of `base` are not among them. */
  checks?: UserCheck[];
  /** What its children must match, in the order of writing. Absent where bounds and `rules` say as much. */
  contentModel?: ContentModel;
  /** `xs:all`: children may be read in any order. */
  unordered: boolean;
  /** Names that the schema allows here but that have no field, since the user ignores them. Readers skip them. */
  ignored?: { elements: QName[]; attributes: QName[] };
  /** What its `anyAttribute` field admits. */
  attributeWildcard?: Wildcard;
  /** The concrete records that `xsi:type` may put in its place, however far derived. */
  derived: RecordType[];
  /** A name for "this or one of `derived`". Present if there are any, and some element has this type. */
  familyName?: Identifier;
  /** A SOAP-encoded array: a plain list of `item`, its only field, whatever the children are called. */
  soapArray?: {
    item: ElementField;
    /** Write `soapenc:arrayType` as this name, then `itemRanks`, then the count: `xs:int[][2]`. */
    itemTypeName: QName;
    /** Empty, unless the items are arrays of no named type: `[]`. It holds only brackets and commas. */
    itemRanks: string;
  };
}

/** A member of a record. */
export type Field = AttributeField | AnyAttributeField | TextField | ElementField | ChoiceField | AnyField;

interface Member extends Named {
  /** Its key in decoded data, and so its JSON name. */
  key: string;
  cardinality: 'one' | 'optional' | 'many';
  /** How many it holds in any valid element; text in mixed content does not count. */
  minOccurs: number;
  /** `Infinity` when unbounded. */
  maxOccurs: number;
  /** Held by value it would make its record infinitely large, so it needs a box or a pointer. */
  recursive: boolean;
}

/** Normalised literals. They stand in for an absent attribute, or for the text of an empty element. */
export interface Preset {
  default?: string;
  fixed?: string;
}

export interface AttributeField extends Member, Preset {
  kind: 'attribute';
  xmlName: QName;
  type: ValueType;
}

/** The attributes that the record's wildcard admits, by name. */
export interface AnyAttributeField extends Member {
  kind: 'anyAttribute';
}

/** Simple content. */
export interface TextField extends Member {
  kind: 'text';
  type: ValueType;
}

/** A field for one child element, or for a run of them. */
export interface ElementField extends Member {
  kind: 'element';
  element: Element;
}

/** One of several elements, or a list of them in the order of the document. */
export interface ChoiceField extends Member {
  kind: 'choice';
  choice: Choice;
}

/** Elements that only wildcards match, each kept as for `AnyType`. */
export interface AnyField extends Member {
  kind: 'any';
  wildcards: Wildcard[];
}

/** An element declaration, shared by all that refer to it. Only the names of roots are unique. */
export interface Element extends Named, Preset {
  source: ElementDeclaration;
  xmlName: QName;
  type: Type;
  nillable: boolean;
}

/** A tagged union of elements, shared by all fields that have the same members. */
export interface Choice extends Declared {
  kind: 'choice';
  /** The head, if this is a substitution group. */
  head?: ElementDeclaration;
  /** No two have the same XML name. */
  members: ChoiceMember[];
  /** If there are any, an item may also be an element that they admit. */
  wildcards: Wildcard[];
  /** An item may also be text. */
  mixed: boolean;
}

/** One of the elements that a choice may hold. */
export interface ChoiceMember extends Named {
  element: Element;
}

/**
 * An automaton over the names of an element's children. Each node is a state with a counter, so nothing is unrolled.
 * `docs/plan.md` says how to run it.
 */
export type ContentModel = { minOccurs: number; maxOccurs: number } & (
  | { kind: 'elements'; namespace: string; localNames: string[] }
  | { kind: 'wildcard'; except: boolean; namespaces: string[]; disallowedNames: QName[] }
  | { kind: 'sequence' | 'choice' | 'all'; parts: ContentModel[] }
);

/** What bounds on single fields cannot say. A field is present if it holds at least one element. */
export type Rule =
  /** At most one of the groups has a field that is present. */
  | { kind: 'exclusive'; groups: Field[][] }
  /** One of `anyOf` is present, if one of `when` is, or if `when` is empty. */
  | { kind: 'required'; anyOf: Field[]; when: Field[] };
