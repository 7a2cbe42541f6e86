/** Encodings and the DOCTYPE. */
export const inputMessages = {
  'xml-encoding/unknown': "The declared encoding '{encoding}' is not supported. Save the file as UTF-8.",
  'xml-encoding/unknown-charset':
    "The input is said to be in the encoding '{encoding}', which is not supported.",
  'xml-root/gzip': 'This is not XML but gzip data. Unpack it first, as with zlib or a DecompressionStream.',
  'xml-root/zip':
    'This is not XML but a zip archive, as Office files are too. Extract the XML file from it first.',
  'xml-encoding/ebcdic': 'The file is in an EBCDIC encoding, which is not supported. Convert it to UTF-8.',
  'xml-encoding/mismatch':
    "The file declares the encoding '{encoding}', but its first bytes show that it is {actual}. Correct the declaration.",
  'xml-encoding/not-wide':
    "The file declares the encoding '{encoding}', but was saved with one byte for each ASCII character. Declare the encoding that it was saved in, probably UTF-8.",
  'xml-encoding/byte':
    'The byte {byte} is not a character in {encoding}. Declare the encoding that the file was saved in.',
  'xml-encoding/bytes':
    'The bytes here are not a character in {encoding}. The file is damaged, or was saved in another encoding.',
  'xml-encoding/cut-off': 'The file ends in the middle of a {encoding} character. It may have been cut off.',
  'xml-encoding/surrogate':
    'The text has half of a surrogate pair here. It may have been cut inside a character.',

  'xml-doctype/syntax': "The DOCTYPE has '{found}' where it needs {expected}.",
  'xml-doctype/cut-off': 'The DOCTYPE, or a parameter entity in it, ends where it needs {expected}.',
  'xml-doctype/unclosed': 'This part of the DOCTYPE is never closed with {terminator}.',
  'xml-doctype/comment': "A comment may not contain '--'.",
  'xml-doctype/reserved-target':
    "A processing instruction may not be named '{name}'. The XML declaration belongs at the very start of the file.",
  'xml-doctype/colon':
    "The name '{name}' has a colon, which is not allowed for an entity, a notation or a processing instruction.",
  'xml-doctype/qname': "The name '{name}' may have only one colon, between a prefix and a local name.",
  'xml-doctype/public-id': "A public identifier may not contain '{character}'.",
  'xml-doctype/conditional-section': "A section that starts with '<![' is allowed only in an external DTD.",
  'xml-doctype/parameter-entity':
    'In the DOCTYPE, a parameter entity may be used only between declarations, not inside one.',
  'xml-doctype/percent':
    "An entity value in the DOCTYPE may not contain '%' or use a parameter entity. For a percent sign, write '&#37;'.",
  'xml-doctype/reference': "This value has an '&' that starts no reference. For an ampersand, write '&amp;'.",
  'xml-doctype/character-reference': "'{reference}' refers to a character that XML does not allow.",
  'xml-doctype/less-than': "An attribute value may not contain '<', even through an entity. Write '&lt;'.",
  'xml-doctype/recursion': "The entity '{name}' refers to itself, directly or through other entities.",
  'xml-doctype/undeclared': "The entity '{name}' is used before any declaration of it.",
  'xml-doctype/external-entity':
    "The entity '{name}' is external, and external entities are never read. Put its text in its place.",
  'phrase/dtd-space': 'white space',
  'phrase/dtd-name': 'a name',
  'phrase/dtd-literal': 'a value in quotes',
  'phrase/dtd-declaration': 'a declaration (<!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION)',

  'limit-entity-expansion':
    'Entities and attribute defaults add more than {limit} bytes to the document. If you trust it, raise the limit maxEntityExpansion.',
} as const;
