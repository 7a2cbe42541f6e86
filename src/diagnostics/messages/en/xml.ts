/** Well-formedness, and the limits on a document. */
export const xmlMessages = {
  'xml-character': 'The character {character} is not allowed in XML.',
  'xml-character/restricted':
    "XML 1.1 allows the control character {character} only as a reference. Write '&#{code};'.",
  'xml-character/reference': "'{found}' refers to a character that is not allowed in XML.",
  'xml-encoding/utf-8':
    'The byte {byte} is not valid UTF-8 here. If the file is in another encoding, such as ISO-8859-1 (Latin-1) or windows-1252, declare that encoding or save the file as UTF-8.',
  'xml-declaration/malformed':
    'The XML declaration is malformed. It should read <?xml version="1.0" encoding="UTF-8"?>.',
  'xml-declaration/misplaced':
    'The XML declaration must be at the very start of the file. Remove any blank line, white space or text before it.',
  'xml-declaration/second-document':
    'A second document starts here, but a file may hold only one. Split the file, and validate each document on its own.',
  'xml-declaration/in-element':
    "An XML declaration starts a second document here, while element '{element}' is still open. The first document may have been cut off. To embed a document, leave out its declaration.",
  'xml-doctype/misplaced': 'A DOCTYPE may come only once, before the root element.',

  'xml-root/empty': 'The document is empty.',
  'xml-root/missing': 'The document has no root element.',
  'xml-root/not-xml': "This is not XML: a document must start with '<'.",
  'xml-root/text': 'Text is not allowed outside the root element.',
  'xml-root/second-document':
    'A second document starts here with a byte-order mark, but a file may hold only one. Split the file, and validate each document on its own.',
  'xml-root/second': 'A document may have only one root element, but a second one starts here.',

  'xml-truncated/element':
    "The document ends before element '{element}' is closed. It may have been cut off.",
  'xml-truncated/tag': 'The document ends inside this tag. It may have been cut off, or a quote left open.',
  'xml-truncated/comment': "The document ends inside a comment. It may have been cut off, or '-->' left out.",
  'xml-truncated/cdata':
    "The document ends inside a CDATA section. It may have been cut off, or ']]>' left out.",
  'xml-truncated/instruction':
    "The document ends inside a declaration or processing instruction. It may have been cut off, or '?>' left out.",
  'xml-truncated/reference': 'The document ends inside a reference. It may have been cut off.',
  'xml-truncated/doctype':
    'The document ends inside the DOCTYPE. It may have been cut off, or a quote left open.',

  'xml-syntax/markup': "'<!' must start a comment, a CDATA section or the DOCTYPE.",
  'xml-syntax/name': "Expected a name, but found '{found}'. In text, write a less-than sign as '&lt;'.",
  'xml-syntax/space': "Expected white space or the end of the tag, but found '{found}'.",
  'xml-syntax/equals': "Attribute '{attribute}' needs '=' and a value in quotes.",
  'xml-syntax/quote':
    "The value of attribute '{attribute}' must be in straight quotes, but it starts with '{found}'.",
  'xml-syntax/tag-end': "Expected '>' to end the tag, but found '{found}'.",
  'xml-syntax/less-than':
    "An attribute value may not contain '<'. Write '&lt;', or look for a missing quote.",
  'xml-syntax/comment': "A comment may not contain '--'.",
  'xml-syntax/cdata-end': "Text may not contain ']]>'. Write ']]&gt;'.",
  'xml-duplicate-attribute': "Attribute '{attribute}' appears twice in this tag.",
  'xml-end-tag/mismatched': "The end tag '{found}' does not match the open element '{element}'.",
  'xml-end-tag/stray': "The end tag '{found}' closes no open element.",

  'xml-reference/malformed': "This '&' starts no reference. For an ampersand, write '&amp;'.",
  'xml-entity/undeclared':
    "The entity '&{found};' is not declared. XML itself has only '&amp;', '&lt;', '&gt;', '&quot;' and '&apos;'.",
  'xml-entity/html': "The entity '&{found};' belongs to HTML, and is not declared here. Write '&#{code};'.",
  'xml-entity/recursive': "The entity '{found}' refers to itself, directly or through other entities.",
  'xml-entity/unbalanced':
    'The text of this entity must close all the tags and sections that it opens, and no others.',
  'xml-entity/forbidden': "The entity '{found}' is external or unparsed, and cannot be used here.",
  'xml-entity/unread':
    "The text of the entity '&{found};' is in an external file or DTD, and those are never read. Put its text in its place.",

  'xml-namespace/qname': 'A name may have only one colon, between a prefix and a local name.',
  'xml-namespace/unbound': "The prefix '{found}' is not declared. Add an xmlns:{found} attribute.",
  'xml-namespace/reserved': "'{attribute}' misuses the reserved prefix or namespace of 'xml' or 'xmlns'.",
  'xml-namespace/empty': "'{attribute}' may not be empty: a prefix cannot be undeclared in XML 1.0.",

  'limit-depth':
    'Elements are nested more than {limit} deep. If you trust the document, raise the limit maxDepth.',
  'limit-attributes':
    'An element has more than {limit} attributes. If you trust the document, raise the limit maxAttributes.',
  'limit-token-size':
    'A tag or a value is longer than {limit} bytes. If you trust the document, raise the limit maxTokenSize.',
  'limit-entity-expansion/depth':
    'Entities are nested more than 200 deep, which is beyond any maxEntityExpansion.',
  'limit-tree-nodes/size':
    'The document is too large to hold for its rules: it takes more than {limit} bytes. The limit maxTreeNodes allows 64 bytes for each node, up to 500 MiB.',
  'limit-identity-entries':
    'The document has more than {limit} IDs, keys and references. If you trust it, raise the limit maxIdentityEntries.',
  'limit-automaton-size/ambiguity':
    'The occurrence bounds of this content model are so ambiguous that over 1,000 readings of the content remain.',
  'limit-memory': 'The validator has run out of memory.',
  'limit-memory/option':
    'The IDs, keys and long values of the document need more than {limit} bytes of memory. If there is that much, raise the limit maxMemory.',
} as const;
