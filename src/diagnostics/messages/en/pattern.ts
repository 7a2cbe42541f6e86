export const patternMessages = {
  'load-invalid-pattern': "The pattern '{pattern}' is not valid at character {place}. {reason}",
  'load-invalid-pattern/stray-hyphen':
    "The pattern '{pattern}' is not valid at character {place}. In a character class, a '-' that makes no range must come first or last, or be written '\\-'.",
  'load-invalid-pattern/needless-escape':
    "The pattern '{pattern}' is not valid at character {place}. XML Schema has no escape '\\{text}'. Write '{text}' without the backslash.",

  'limit-automaton-size/pattern':
    "The pattern '{pattern}' needs an automaton larger than the limit of {limit}. Raise the option maxAutomatonSize, or replace large counts with a length facet.",
  'limit-automaton-size/pattern-nesting':
    "The pattern '{pattern}' nests more than {limit} groups or classes inside each other. Write it with less nesting.",
  'limit-automaton-size/pattern-classes':
    "The pattern '{pattern}' tells more than {limit} ranges of characters apart. Use an enumeration instead.",

  'phrase/pattern-after-subtraction':
    "A subtraction must come last in its character class, just before the ']'.",
  'phrase/pattern-bad-quantity':
    "A count is written like '{2}', '{2,}' or '{2,5}'. To match a brace, write '\\{'.",
  'phrase/pattern-empty-class': "This character class is empty. To match a bracket, write '\\[' or '\\]'.",
  'phrase/pattern-missing-property':
    "'{text}' must be followed by a category or block in braces, as in '{text}{Lu}'.",
  'phrase/pattern-nothing-to-repeat':
    "There is nothing before '{text}' to repeat. To match the character itself, write '\\{text}'.",
  'phrase/pattern-range-to-set': "The range '{text}' must end in a single character.",
  'phrase/pattern-reversed-quantity': "The count '{text}' has a minimum above its maximum.",
  'phrase/pattern-reversed-range': "The range '{text}' ends before it starts.",
  'phrase/pattern-second-quantifier':
    "'{text}' cannot follow another quantifier. XML Schema has no lazy or possessive quantifiers; to repeat a repetition, put it in parentheses.",
  'phrase/pattern-special-group':
    "XML Schema has no groups that start with '(?'. Use plain parentheses; look-around and flags do not exist.",
  'phrase/pattern-unclosed-class': "This '[' has no matching ']'.",
  'phrase/pattern-unclosed-group': "This '(' has no matching ')'.",
  'phrase/pattern-unescaped': "Here '{text}' must be written '\\{text}'.",
  'phrase/pattern-unknown-escape':
    "XML Schema has no escape '{text}'. Write a character as itself or as a reference such as '&#xE9;'; anchors and back-references do not exist.",
  'phrase/pattern-unknown-property':
    "'{text}' names no Unicode category, such as 'Lu', and no block, such as 'IsBasicLatin'.",
} as const;
