const FINAL = 'The type used here does not allow derivation by {derivation}.';
const FIXED = "The base type fixes {facet} at '{inherited}', so it cannot become '{value}'.";
const WIDER =
  "{facet} '{value}' would allow more than the base type's '{inherited}'. A restriction can only narrow.";
const NOT_IN_BASE = "The {facet} value '{value}' is not a value of the base type. {reason}";
const ABOVE = "{first} '{low}' is greater than {second} '{high}'.";
const NOT_BELOW = "{first} '{low}' must be less than {second} '{high}'.";
const NOT_BOTH = 'One restriction may set {first} or {second}, but not both.';

/** Simple types and their facets. */
export const simpleTypeMessages = {
  'cos-st-restricts.1.1': 'xs:anySimpleType cannot be restricted. Start from a type such as xs:string.',
  'cos-st-restricts.2.1': 'The items of a list must be of an atomic type, or of a union of atomic types.',
  'cos-st-restricts.2.3.1.1': FINAL,
  'cos-st-restricts.3.3.1.1': FINAL,
  'st-props-correct.3': FINAL,
  'src-union-memberTypes-or-simpleTypes':
    "A union needs at least one member, in 'memberTypes' or as a child.",

  'cos-applicable-facets': 'The facet {facet} does not apply to this base type, which takes {allowed}.',
  'cos-applicable-facets/none': 'The facet {facet} does not apply to xs:anySimpleType, which takes none.',
  'src-single-facet-value': 'One restriction may set {facet} only once.',
  'enumeration-required-notation':
    'xs:NOTATION can be used only through a restriction that enumerates the notations.',
  'enumeration-valid-restriction': NOT_IN_BASE,
  'enumeration-valid-restriction/notation': "The schema declares no notation named '{value}'.",

  'length-valid-restriction': "The base type has length '{inherited}', so it cannot become '{value}'.",
  'length-valid-restriction/fixed': FIXED,
  'minLength-valid-restriction': WIDER,
  'minLength-valid-restriction/fixed': FIXED,
  'maxLength-valid-restriction': WIDER,
  'maxLength-valid-restriction/fixed': FIXED,
  'whiteSpace-valid-restriction':
    "The base type has whiteSpace '{inherited}', which cannot be undone by '{value}'.",
  'whiteSpace-valid-restriction/fixed': FIXED,
  'totalDigits-valid-restriction': WIDER,
  'totalDigits-valid-restriction/fixed': FIXED,
  'fractionDigits-valid-restriction': WIDER,
  'fractionDigits-valid-restriction/fixed': FIXED,
  'minInclusive-valid-restriction': NOT_IN_BASE,
  'minInclusive-valid-restriction/fixed': FIXED,
  'minExclusive-valid-restriction': NOT_IN_BASE,
  'minExclusive-valid-restriction/fixed': FIXED,
  'maxInclusive-valid-restriction': NOT_IN_BASE,
  'maxInclusive-valid-restriction/fixed': FIXED,
  'maxExclusive-valid-restriction': NOT_IN_BASE,
  'maxExclusive-valid-restriction/fixed': FIXED,

  'length-minLength-maxLength': ABOVE,
  'length-minLength-maxLength/both': 'A type with length may not also set {facet}. Remove one of them.',
  'minLength-less-than-equal-to-maxLength': ABOVE,
  'fractionDigits-totalDigits': ABOVE,
  'minInclusive-less-than-equal-to-maxInclusive': ABOVE,
  'minExclusive-less-than-equal-to-maxExclusive': ABOVE,
  'minInclusive-less-than-maxExclusive': NOT_BELOW,
  'minExclusive-less-than-maxInclusive': NOT_BELOW,
  'minInclusive-minExclusive': NOT_BOTH,
  'maxInclusive-maxExclusive': NOT_BOTH,
} as const;
