/**
 * The compiled schema as it lies in memory. Both languages import this file: AssemblyScript reads the
 * records in place, and TypeScript takes each field's offset from its place in the class. So every field is
 * one 32-bit word and has an initialiser, and a field of a class type is an address.
 *
 * A `note` is an index into the descriptions that TypeScript keeps for messages.
 */

/** The address of the `SchemaRecord`. The core's own static data lies below it. */
export const TABLES_ADDRESS: u32 = 0x10000;

export const UNBOUNDED: u32 = 0xffffffff;

/** Followed by `length` bytes. */
export class Text {
  length: u32 = 0;
}

/** Followed by `length` words. */
export class List {
  length: u32 = 0;
}

/** Namespaces are numbered by their place in `SchemaRecord.namespaces`, which starts with the first three. */
export const enum Namespace {
  None = 0,
  Xml = 1,
  Xsi = 2,
  /** One that the schema never mentions. */
  Foreign = -1,
  /** What an undeclared prefix resolves to. */
  Unbound = -2,
  /** In a name test: any namespace. */
  Any = -3,
}

export class SchemaRecord {
  /** Of `Text`. */
  namespaces: List = null!;
  /** Of `NameRecord`. */
  names: List = null!;
  /** The type of the document itself, whose one child is the root element. */
  documentType: TypeRecord = null!;
  anyType: TypeRecord = null!;
  /** The type of elements under a `skip` wildcard: it accepts everything. */
  skipType: TypeRecord = null!;
  anyText: SimpleRecord = null!;
  xsiType: AttributeRecord = null!;
  xsiNil: AttributeRecord = null!;
  isXsd11: u32 = 0;
  /** For SOAP: pairs of a `TypeRecord` and a list of the `AttributeRecord`s that any of its children may have. */
  childAttributes: List | null = null;
  /** Without any, nothing needs to know what attributes an element inherits. */
  hasAlternatives: u32 = 0;
}

/** An expanded name that the schema mentions, and the global components that bear it. */
export class NameRecord {
  namespace: i32 = 0;
  localName: Text = null!;
  element: ElementRecord | null = null;
  attribute: AttributeRecord | null = null;
  type: TypeRecord | null = null;
}

export const enum Derivation {
  Extension = 1,
  Restriction = 2,
}

export const enum ElementFlag {
  Nillable = 1,
  Abstract = 2,
}

export class ElementRecord {
  note: u32 = 0;
  name: NameRecord = null!;
  type: TypeRecord = null!;
  flags: u32 = 0;
  /** The `Derivation`s that `xsi:type` may not use. */
  blocked: u32 = 0;
  value: ValueRecord | null = null;
  /** Pairs of a `NameRecord` and its `ElementRecord`, sorted by the first. */
  substitutes: List | null = null;
  scope: ScopeRecord | null = null;
  /** Of `AlternativeRecord`. */
  alternatives: List | null = null;
}

export class AlternativeRecord {
  /** Null for `xs:error`. */
  type: TypeRecord | null = null;
  /** The `Derivation`s from this type that `xsi:type` may not use. */
  blocked: u32 = 0;
}

/** An atomic value that the core has checked: the whole, or an item of a list. Its text lasts until the next check. */
export class Atom {
  type: SimpleRecord = null!;
  start: u32 = 0;
  end: u32 = 0;
}

/** A default or fixed value. */
export class ValueRecord {
  text: Text = null!;
  /** The canonical key of the value. */
  key: Text = null!;
  fixed: u32 = 0;
}

export class AttributeRecord {
  note: u32 = 0;
  name: NameRecord = null!;
  type: SimpleRecord = null!;
  required: u32 = 0;
  value: ValueRecord | null = null;
  inheritable: u32 = 0;
}

export const enum Content {
  Empty = 1,
  Simple = 2,
  Elements = 4,
  Mixed = 8,
}

export const enum TypeFlag {
  Abstract = 1,
  HasDefaults = 2,
  /** An attribute's default is an IDREF or an ENTITY, so even its absence must be checked. */
  HasReferringDefaults = 4,
  HasAssertions = 8,
  /** An attribute that it lists, or that its wildcard may take, is inheritable. */
  HasInheritable = 16,
}

/** A simple or complex type, as the type of an element. */
export class TypeRecord {
  note: u32 = 0;
  base: TypeRecord | null = null;
  derivation: u32 = 0;
  /** For a union: the `TypeRecord`s of its members, which count as derived from it. */
  members: List | null = null;
  flags: u32 = 0;
  content: u32 = 0;
  simple: SimpleRecord | null = null;
  model: ParticleRecord | null = null;
  /** Of `AttributeRecord`. */
  attributes: List = null!;
  requiredCount: u32 = 0;
  attributeWildcard: WildcardRecord | null = null;
}

export const enum Term {
  Element,
  Wildcard,
  Sequence,
  Choice,
  All,
  /** Stands above the content model. As a state, it means that no child has come yet. */
  Root,
}

export const enum ParticleFlag {
  /** It can match nothing at all. */
  Nullable = 1,
  /** Its bounds need a counter: they are not those of `?`, `*` or `+`. */
  Counted = 2,
  /** A member of `xs:all` that has a counter in place of its bit. */
  CountedMember = 4,
  /** On the root: a wildcard takes only what no element particle can. */
  ElementsWin = 8,
  /** On the wildcard of open content: it takes elements anywhere, or only after all others. */
  Interleaved = 16,
  Suffix = 32,
}

/** A node of a content model, with group references expanded. */
export class ParticleRecord {
  term: u32 = 0;
  flags: u32 = 0;
  minOccurs: u32 = 0;
  maxOccurs: u32 = 0;
  parent: ParticleRecord = null!;
  /** Its next sibling. For the root, the wildcard of its open content. */
  next: ParticleRecord | null = null;
  /** The `ElementRecord`, the `WildcardRecord`, or a group's first particle. */
  target: u32 = 0;
  /** Its counter's word in the tally; in `xs:all` without a counter, its bit; for the root, the number of words. */
  slot: u32 = 0;
  /** For a leaf: how many come before it in its content model. */
  ordinal: u32 = 0;
}

export const enum Process {
  Strict,
  Lax,
  Skip,
}

export class WildcardRecord {
  note: u32 = 0;
  process: u32 = 0;
  /** It allows all namespaces but those listed. */
  except: u32 = 0;
  namespaces: List = null!;
  /** Pairs of a `NameRecord` that it refuses and 1, sorted by the first. */
  disallowedNames: List | null = null;
  /** It refuses the names of global declarations. */
  disallowsDefined: u32 = 0;
  /** Pairs of a `NameRecord` and the `ElementRecord` that its content model has for that name, sorted by the first. */
  localElements: List | null = null;
}

export const enum Variety {
  Atomic,
  List,
  Union,
}

export const enum Primitive {
  String,
  Boolean,
  Decimal,
  Float,
  Double,
  Duration,
  DateTime,
  Time,
  Date,
  GYearMonth,
  GYear,
  GMonthDay,
  GDay,
  GMonth,
  HexBinary,
  Base64Binary,
  AnyUri,
  QName,
  Notation,
}

/** The patterns of the built-in derived types, which the core checks natively. */
export const enum Syntax {
  Any,
  Integer,
  Language,
  NmToken,
  Name,
  NcName,
  YearMonthDuration,
  DayTimeDuration,
}

export const enum WhiteSpace {
  Preserve,
  Replace,
  Collapse,
}

/** What a value means to the document as a whole. */
export const enum Role {
  None,
  Id,
  IdRef,
  Entity,
}

/** A test that can accept most values of a type at a glance. What it does not accept is checked in full. */
export const enum Shortcut {
  None,
  AnyText,
  Length,
  Number,
  Date,
  DateTime,
  Time,
  Uri,
  /** A string or a URI with any facets but an enumeration. */
  Text,
  /** A type of which a document tends to use few values: they are remembered. */
  Enumerated,
  /** A list with no facets, of numbers with none. */
  NumberList,
  List,
  Union,
  /** The value means nothing until all of its tag's namespace declarations have been read. */
  Prefixed,
}

export const enum SimpleFlag {
  /** XSD 1.1 has the year 0000 and `+INF`, and takes any text as a URI. */
  Xsd11 = 1,
  TimezoneRequired = 2,
  TimezoneProhibited = 4,
  HasAssertions = 8,
  /** It has assertions, or its item type or a member has. Nothing but the full check may accept its values. */
  NeedsXPath = 16,
}

export class SimpleRecord {
  note: u32 = 0;
  shortcut: u32 = 0;
  variety: u32 = 0;
  primitive: u32 = 0;
  syntax: u32 = 0;
  whiteSpace: u32 = 0;
  /** For a list or a union: not `None` if any part has a role. */
  role: u32 = 0;
  minLength: u32 = 0;
  maxLength: u32 = 0;
  /** If one of those two does not fit a word: both again, each as a low and a high word. */
  longLengths: List | null = null;
  totalDigits: u32 = 0;
  fractionDigits: u32 = 0;
  /** All numbers, or for dates all years, from one to the other are within the bounds. */
  safeMinimum: i32 = 0;
  safeMaximum: i32 = 0;
  /** A number is valid if it is only digits, and at most this many. */
  safeDigits: u32 = 0;
  /** Of `BoundRecord`. */
  bounds: List | null = null;
  /** Of `PatternRecord`, one for each derivation step. */
  patterns: List | null = null;
  enumeration: EnumerationRecord | null = null;
  item: SimpleRecord | null = null;
  /** Of `SimpleRecord`. */
  members: List | null = null;
  flags: u32 = 0;
}

/** Bits, so that a set of them can say what a bound allows. */
export const enum Order {
  Incomparable = 0,
  Less = 1,
  Equal = 2,
  Greater = 4,
}

export class BoundRecord {
  key: Text = null!;
  /** The `Order`s in which a value may stand to it. */
  allowed: u32 = 0;
}

export class EnumerationRecord {
  /** Of `Text`. */
  keys: List = null!;
  /** Set by the core once it has hashed the keys. */
  indexed: u32 = 0;
}

/** A Thompson automaton over classes of characters. See `PatternProgram` for the arrays. */
export class PatternRecord {
  classCount: u32 = 0;
  asciiClasses: u32 = 0;
  rangeCount: u32 = 0;
  rangeStarts: u32 = 0;
  rangeClasses: u32 = 0;
  sets: u32 = 0;
  stateCount: u32 = 0;
  states: u32 = 0;
  start: u32 = 0;
  /** Set by the core: the first row of the DFA, and the bytes that its rows take. */
  startRow: u32 = 0;
  cacheSize: u32 = 0;
  /** Set by the core: a word for each length of text, as `values/shapes.ts` describes. */
  shapes: u32 = 0;
}

/** The identity constraints of one element declaration, with all their selectors in one automaton. */
export class ScopeRecord {
  selectors: PathsRecord = null!;
  /** Of `ConstraintRecord`: those that its keyrefs refer to. */
  referenced: List = null!;
}

export const enum ConstraintKind {
  Unique,
  Key,
  KeyRef,
}

export class ConstraintRecord {
  note: u32 = 0;
  kind: u32 = 0;
  fieldCount: u32 = 0;
  fields: PathsRecord = null!;
  /** Every field is an attribute of the selected element. */
  attributesOnly: u32 = 0;
  /** Two paths of its selector could reach the same element. */
  mayOverlap: u32 = 0;
  referencedKey: ConstraintRecord | null = null;
  /** Set by the core: the depth of the outermost open element with a keyref to it, or zero. */
  referrerDepth: u32 = 0;
}

/** Two tries of paths: those that start at the context element, and those that start anywhere below it. */
export class PathsRecord {
  anchored: PathNodeRecord | null = null;
  descendant: PathNodeRecord | null = null;
}

/** The outcome of a path is a `ConstraintRecord` for a selector, and an index for a field. */
export class PathNodeRecord {
  /** Pairs of a `NameRecord` and the next node, sorted by the first. */
  byName: List | null = null;
  /** Pairs of a namespace and the next node. */
  byNamespace: List | null = null;
  /** The outcomes of the paths that end at this element. */
  outcomes: List | null = null;
  /** Triples of a `NameRecord` or zero, a namespace and an outcome, for paths that end at an attribute. */
  attributes: List | null = null;
  /** Set by the core, for the root of the paths that start with `.//`: its `Concern`. */
  concern: u32 = 0;
}
