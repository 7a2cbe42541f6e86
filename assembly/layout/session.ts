/** What passes between the host and the core during a document. The rules of `tables.ts` hold here too. */

export const enum Mode {
  /** Stop at the first fault, and describe none. */
  Quiet = 1,
  /** Only well-formedness is asked for. */
  WellFormedOnly = 2,
  /** Take the general path for every token. Tests use it to hold the fast path to the same results. */
  NoFastPath = 4,
  /** Write the tape. */
  Tape = 8,
  TapePositions = 16,
  /** Go on past faults of validity without reporting them. */
  Unreported = 32,
  /** Write the node tape of the whole document. */
  Tree = 64,
}

export class Settings {
  mode: u32 = 0;
  /** The `NameRecord` that the root element must have, if any. */
  root: u32 = 0;
  maxDepth: u32 = 0;
  maxAttributes: u32 = 0;
  maxTokenSize: u32 = 0;
  maxEntityExpansion: u32 = 0;
  maxIdentityEntries: u32 = 0;
  maxMemory: u32 = 0;
}

/** The core keeps a bit for each step of a path, and one for its end. */
export const MAX_PATH_STEPS: u32 = 31;

/** What a check of a value leaves behind. */
export const enum Want {
  Verdict = 0,
  /** Its canonical key. */
  Key = 1,
  /** All its atomic values, not only those with a role. */
  Atoms = 2,
}

export const enum EntityKind {
  Internal,
  External,
  Unparsed,
}

/** A stream can outgrow a word, so each count has two. */
export class Position {
  lineLow: u32 = 0;
  lineHigh: u32 = 0;
  columnLow: u32 = 0;
  columnHigh: u32 = 0;
  offsetLow: u32 = 0;
  offsetHigh: u32 = 0;
}

/** One fault. Which of the fields are set depends on the fault; the others are zero. */
export class Report {
  fault: u32 = 0;
  position: Position = null!;
  related: Position | null = null;
  path: u32 = 0;
  pathLength: u32 = 0;
  /** The attribute concerned, as written. */
  attribute: u32 = 0;
  attributeLength: u32 = 0;
  /** The value, name or character that was found. */
  text: u32 = 0;
  textLength: u32 = 0;
  /** The namespace name of the element or attribute concerned. */
  namespace: u32 = 0;
  namespaceLength: u32 = 0;
  /** The note of the declaration or constraint concerned. */
  declaration: u32 = 0;
  /** The note of the type concerned. */
  type: u32 = 0;
  /** A length, a count of digits, the index of a pattern or a field, a `Misplacement`, a `Token`. */
  detail: u32 = 0;
  detailHigh: u32 = 0;
  /** The `ParticleRecord`s that could have come next. */
  expected: u32 = 0;
  expectedCount: u32 = 0;
}

/** What the input ended inside of. */
export const enum Token {
  Element,
  Tag,
  Comment,
  Cdata,
  Instruction,
  Reference,
  Doctype,
}

/** Where the content model has an element that cannot come here. */
export const enum Misplacement {
  Nowhere,
  Later,
  Earlier,
  Repeated,
  /** It is a branch of a choice that the child before it has settled. */
  OtherBranch,
}

export const enum Fault {
  None,

  // Well-formedness
  IllegalCharacter,
  InvalidUtf8,
  UndecodableInput,
  NoRoot,
  Truncated,
  MalformedDeclaration,
  MisplacedDeclaration,
  Doctype,
  MisplacedDoctype,
  UnknownMarkup,
  TextOutsideRoot,
  SecondRoot,
  ExpectedName,
  MalformedQName,
  ExpectedSpace,
  ExpectedEquals,
  ExpectedQuote,
  ExpectedTagEnd,
  LessThanInAttribute,
  DuplicateAttribute,
  MismatchedEndTag,
  StrayEndTag,
  HyphensInComment,
  CdataEndInText,
  MalformedReference,
  IllegalCharacterReference,
  UndeclaredEntity,
  RecursiveEntity,
  UnbalancedEntity,
  ForbiddenEntity,
  UnreadEntity,
  UnboundPrefix,
  ReservedNamespace,
  EmptyNamespace,

  // Limits
  DepthLimit,
  AttributeLimit,
  TokenLimit,
  ExpansionLimit,
  EntityDepthLimit,
  IdentityLimit,
  AmbiguityLimit,
  XPathLimit,

  // Elements
  UndeclaredRoot,
  WrongRoot,
  NoPart,
  UndeclaredElement,
  AbstractElement,
  AbstractType,
  UnexpectedElement,
  IncompleteContent,
  TextInElementContent,
  ContentInEmpty,
  ElementInSimpleContent,
  NotNillable,
  ContentInNil,
  NilWithFixedValue,
  UnknownXsiType,
  UnrelatedXsiType,
  BlockedXsiType,
  DefaultWithoutText,
  ElementInFixedContent,
  FixedElementValue,
  InconsistentWildcardMatch,
  Assertion,
  ErrorAlternative,

  // Attributes
  UnexpectedAttribute,
  UndeclaredAttribute,
  MissingAttribute,
  FixedAttributeValue,
  SecondIdAttribute,

  // Values
  Lexical,
  UnboundValuePrefix,
  NoUnionMember,
  ValueTooLarge,
  Pattern,
  Enumeration,
  MinLength,
  MaxLength,
  TotalDigits,
  FractionDigits,
  Bound,
  Timezone,
  AssertionFacet,

  // Identity
  DuplicateId,
  DanglingIdRef,
  UnknownEntityValue,
  DuplicateKey,
  DanglingKeyRef,
  MissingKeyField,
  AmbiguousField,
  ComplexField,
  NillableKeyField,
}
