/** Faults in Schematron rules themselves. */
export const schematronLoadMessages = {
  'load-not-found/rules': "The rules '{location}' could not be read: {reason}.",
  'load-unresolved/rules': "The included file '{location}' could not be read: {reason}.",
  'load-unresolved/code-list':
    "The file '{location}', which the rules look things up in, could not be read: {reason}.",
  'load-computed-file':
    'The name of this file is known only while a document is checked, so the bundle does not hold it. Add each such file with --code-list.',
  'limit-depth/rules': 'The elements of these rules nest more than {limit} levels deep.',

  'schematron-structure/root':
    "The root element is '{name}', but that of ISO Schematron rules is 'schema' in the namespace 'http://purl.oclc.org/dsdl/schematron'.",
  'schematron-structure/unexpected': "'{element}' is not supported in '{parent}'.",
  'schematron-structure/attribute': "'{element}' needs the attribute '{attribute}'.",
  'schematron-structure/two-values':
    "'{element}' may have the attribute '{attribute}' or content, but not both.",
  'schematron-structure/brace':
    "The attribute '{attribute}' has a brace without a partner. To write a brace, double it.",
  'schematron-structure/included':
    "'{href}' holds '{name}', which is an element of neither ISO Schematron nor XSLT.",
  'schematron-structure/no-pattern': 'These rules have no pattern, so they would accept every document.',
  'schematron-structure/name': "'{name}' is not a valid name.",
  'schematron-structure/function-name': "The name of the function '{name}' needs a prefix.",
  'schematron-structure/context': "'{context}' is not a match pattern, since it selects no nodes.",
  'schematron-unsupported/xslt':
    "'{element}' is not supported in '{parent}'. Of XSLT, rules may use function, param, variable, key, sequence, value-of, copy-of, text, choose, if and for-each.",
  'schematron-unsupported/attribute': "The attribute '{attribute}' of '{element}' is not supported.",
  'schematron-unsupported/binding':
    "The query binding '{binding}' is not supported. Use 'xslt', 'xslt2', 'xslt3' or 'xpath2'.",
  'schematron-reference/fragment': "No element has the id that '{href}' asks for.",
  'schematron-reference/abstract-pattern': "There is no abstract pattern '{id}'.",
  'schematron-reference/abstract-rule': "There is no abstract rule '{id}'.",
  'schematron-reference/foreign-rule':
    "The abstract rule '{id}' belongs to another pattern, and may be extended only there.",
  'schematron-reference/diagnostics': "There is no diagnostic '{id}'.",
  'schematron-reference/properties': "There is no property '{id}'.",
  'schematron-reference/phase': "There is no phase '{id}'. The phases are {phases}.",
  'schematron-reference/pattern': "There is no pattern '{id}' to make active.",
  'schematron-cycle/include': "'{href}' includes itself.",
  'schematron-cycle/rule': "The abstract rule '{id}' extends itself.",
  'schematron-cycle/variable': "The variable '{name}' is defined in terms of itself.",
  'schematron-duplicate/variable': "The variable '{name}' is declared twice.",
  'schematron-duplicate/global':
    "The variable '{name}' is declared twice. This one cannot be meant to hide the other, since its own pattern never uses it.",
  'schematron-duplicate/function': "The function '{name}' is declared twice with {count} parameter(s).",
  'schematron-xpath': '{reason} ({code})',

  'related/schematron-declaration': 'The other declaration is here.',
  'hint/schematron-text':
    'This looks like the text of rules, not their location. Pass text to compileSchematron.',
  'hint/schematron-stylesheet': 'This is a stylesheet. Load the .sch file that it was made from.',
  'hint/schematron-1.5': 'This is Schematron 1.5. Most such rules need only the new namespace.',
  'hint/schematron-part': 'This is a part of some rules. Load the file that includes it.',
  'hint/schematron-lax': 'The option lax (--lax-schema) allows this.',
  'hint/schematron-ns':
    'Declare it with <ns prefix="{prefix}" uri="…"/>. Expressions do not see xmlns attributes.',
  'hint/schematron-near': 'In the expression: {text}',
  'hint/schematron-spelling': 'Did you mean {names}?',
  'hint/schematron-ambiguous': 'Several other patterns declare it, each in its own way.',
} as const;
