export const assertionMessages = {
  'cvc-assertion': "The element '{subject}' fails the assertion '{test}'{values}.",
  'cvc-assertion/explained':
    "The element '{subject}' fails an assertion: {message}. The test is '{test}'{values}.",
  'cvc-assertions-valid': "{subject} fails the assertion '{test}'{values}.",
  'cvc-assertions-valid/explained': "{subject} fails an assertion: {message}. The test is '{test}'{values}.",
  'cvc-type-alternative': "The element '{subject}' is not allowed when '{test}'{values}.",
  'cvc-type-alternative/explained':
    "The element '{subject}' is not allowed: {message}. The test is '{test}'{values}.",
  'cvc-type-alternative/none': "The attributes of the element '{subject}' fit none of its type alternatives.",
  'xpath-valid': 'This is not a valid XPath expression ({code}). {cause}',

  'hint/test-raised': 'The test could not be evaluated, which counts as false ({code}). {cause}',
  'phrase/operand': '{operand} = {value}',
  'phrase/operand-absent': 'no {operand}',
  'phrase/operands': ', with {operands}',
  'related/alternative': 'The type alternative is here.',
  'related/assertion': 'The assertion is here.',
} as const;
