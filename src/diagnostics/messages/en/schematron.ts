/** What checking a document against Schematron rules can say, beside the rules' own texts. */
export const schematronMessages = {
  'schematron-assert': "The assertion '{test}' does not hold.",
  'schematron-report': "The condition '{test}' holds.",
  'schematron-error': "The rule '{rule}' could not be checked. {reason} ({code})",
  'limit-tree-nodes/findings':
    'The rules have more than {limit} findings to hold. The limit maxTreeNodes allows one for every 10 nodes.',
  'related/schematron-expression': 'The expression is here.',

  'phrase/schematron-circular': "'{name}' is defined in terms of itself.",
  'phrase/schematron-unknown-key': "There is no xsl:key named '{name}'.",
  'phrase/schematron-outside-folder':
    "The file '{href}' was not opened. A name that is worked out from a document may lead only to a file in the folder of the rules.",
  'phrase/schematron-no-file': "The file '{href}' is not available.",
  'phrase/schematron-bad-file': "The file '{href}' could not be read, at line {line}: {reason}",
  'phrase/schematron-picture': "'{picture}' is not a picture that {function}() can use.",
  'phrase/schematron-late-attribute': 'An attribute must come before the content of its element.',
} as const;
