/** Hints and related places for the faults of a document. */
export const hintMessages = {
  'hint/did-you-mean': 'Did you mean {names}?',
  'hint/did-you-mean-any': 'Did you mean one of {names}?',
  'hint/write': "Write '{text}'.",

  'hint/namespace-default': 'Set xmlns="{namespace}" on it, or give it a prefix for that namespace.',
  'hint/namespace-prefix':
    'Give it a prefix for that namespace. If the declaration of \'{prefix}\' is what is wrong, write xmlns:{prefix}="{namespace}".',
  'hint/namespace-attribute':
    'A default namespace does not apply to attributes. Declare a prefix, as in xmlns:p="{namespace}", and write \'p:{name}\'.',
  'hint/namespace-none':
    'It takes the default namespace in scope. Set xmlns="" on it, or use a prefix in place of that default namespace.',
  'hint/namespace-none-prefixed': 'Remove its prefix, and set xmlns="" on it.',
  'hint/disallowed-name': "The wildcard here allows that namespace, but its notQName rules out '{element}'.",
  'hint/is-in': "'{element}' is {namespace}.",
  'hint/foreign-namespace':
    "The schema declares nothing in the namespace '{namespace}'. If another schema extends this one with it, load both.",
  'hint/load-namespace':
    "No schema is loaded for the namespace '{namespace}'. Import it, or load it together with this one (another -s).",
  'hint/other-schema':
    'The schema has no global element {namespace}. Check that it is the right schema, and the right version.',
  'hint/roots': 'The root may be {names}.',
  'hint/no-roots':
    'The schema declares no element that can be a root. It may be only a part of a larger schema.',
  'hint/substitutes': 'In its place may stand {names}.',
  'hint/concrete-types': 'Derived from its type are {names}.',
  'hint/no-substitutes':
    'The schema has no element that may stand in its place. Load the schema that adds one.',
  'hint/attributes': "The attributes declared for '{element}' are {names}.",
  'hint/is-attribute': "'{name}' is an attribute of '{element}', not a child element.",
  'hint/is-element': "'{name}' is a child element of '{element}', not an attribute.",

  'hint/goes-before': "'{element}' goes before {names}.",
  'hint/goes-after': "'{element}' goes after {names}, which is either missing or further down.",
  'hint/alternative': "'{element}' is an alternative to {names}: they exclude each other.",
  'hint/only-once': "'{element}' may occur only once here.",
  'hint/at-most': "'{element}' may occur at most {limit} times here.",
  'hint/shared-place':
    "'{element}' shares its place with the rest of its substitution group, and the place holds at most {limit}.",
  'hint/at-least': '{names} must occur at least {limit} times.',
  'hint/open-suffix': "The open content of '{element}' may come only after all its required children.",
  'hint/required': '{names} is required.',

  'hint/omit-attribute': 'The attribute is optional. If there is no value, leave it out.',
  'hint/omit-element': 'The element is optional. If there is no value, leave it out.',
  'hint/omit-if-optional': 'If there is no value and the element is optional here, leave it out.',
  'hint/nil': 'The element is nillable. To say that it has no value, leave it empty and set xsi:nil="true".',
  'hint/white-space': 'The white space at the start or end counts as part of the value.',
  'hint/invisible': 'The value contains the invisible character {character}.',
  'hint/anchor':
    "In XML Schema '^' and '$' are ordinary characters, and a pattern always matches the whole value. If they are meant as anchors, remove them from the schema.",
  'hint/file-name':
    "This looks like a file's name, but a string is taken as the XML itself. Pass the file's content, or load a schema with loadSchema.",

  'hint/list-separator': "This is one item of a list. Items are separated by white space, not by ',' or ';'.",
  'hint/boolean': "A boolean is 'true', 'false', '1' or '0'.",
  'hint/decimal-comma': "Use a point for the decimal comma: '{text}'.",
  'hint/digit-groups': "Leave out the thousands separators: '{text}'.",
  'hint/ambiguous-number':
    "If the comma is a decimal comma, write '{decimal}'. If it separates thousands, write '{grouped}'.",
  'hint/ambiguous-integer':
    "Only a whole number is allowed. If the mark separates thousands, write '{grouped}'.",
  'hint/zero-fraction': "A whole number has no decimal point: '{text}'.",
  'hint/whole-number': 'Only a whole number is allowed.',
  'hint/exponent': "This type has no exponent. Write '{text}'.",
  'hint/no-exponent': 'This type has no exponent.',
  'hint/unit': 'Write the number alone, without a unit or currency.',

  'hint/example': "A value of this type looks like '{example}'.",
  'hint/ambiguous-date': "If the day comes first, write '{first}'. If the month does, write '{second}'.",
  'hint/no-such-day': "The calendar has no day '{text}'. The order is year, month, day.",
  'hint/date-only': "This type has no time of day. Write '{text}'.",
  'hint/time-needed': "This type needs a time of day, as in '{text}'.",

  'hint/name-start': "A value of this type is an XML name, which must start with a letter or '_'.",
  'hint/name-character': "A value of this type may not contain '{character}'.",
  'hint/binary-character': "'{character}' is not a character of this encoding.",
  'hint/binary-length':
    'It has {length} characters, but needs a multiple of {group}. It may have been cut off.',
  'hint/base64-url': "This looks like base64url. Base64 has '+' for '-' and '/' for '_'.",
  'hint/base64-padding':
    "The padding is wrong: '=' may come only at the end, after a character whose unused bits are zero. Encode the data again.",

  'related/declared': "'{name}' is declared here.",
  'related/type': "The type '{name}' is defined here.",
  'related/content': "The content of '{element}' is defined here.",
  'related/attributes': "The attributes of '{element}' are defined here.",
} as const;
