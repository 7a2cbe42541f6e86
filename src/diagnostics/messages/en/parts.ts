/** Parts of documents, and SOAP messages. */
export const partMessages = {
  'part-no-match': "The document has no element at the path '{path}'.",
  'cvc-elt.1/part': "The schema has no global declaration of the element '{name}'.",
  'cvc-elt.1/part-namespace': "The element '{element}' is {found}, but it must be {wanted}.",
  'soap-envelope': "The root element is '{element}', but that of a SOAP message is 'Envelope'.",
  'soap-envelope/namespace':
    "The element '{element}' is {found}, but an envelope is in '{first}' for SOAP 1.1 and in '{second}' for SOAP 1.2.",
  'soap-envelope/version': 'This is a SOAP {version} message, but the option soap asks for {wanted}.',
  'soap-doctype': 'A SOAP message may not have a DOCTYPE.',
  'soap-reference': "This refers to '{id}', but no element of the message has that id.",
  'soap-reference/ambiguous': "This refers to '{id}', but several elements of the message have that id.",
  'soap-reference/content': "This element refers to '{id}', so it may not have content of its own.",
  'soap-reference/indirect': "This refers to '{id}', which is itself only a reference.",
  'soap-reference/cycle':
    "The value with the id '{id}' contains itself here. A cycle of references is refused.",
  'limit-entity-expansion/references':
    'References repeat more than {limit} bytes of this message. If you trust it, raise the limit maxEntityExpansion.',
  'limit-memory/encoded':
    'A message with SOAP encoding is held whole, and this one needs more than the limit maxMemory of {limit} bytes.',

  'hint/globals': 'It may be {names}.',
  'hint/path-step': "Nothing matches its step '{step}'.",
  'hint/soap': 'This is a SOAP message. To check its headers and its body, use the option soap (--soap).',
  'hint/not-soap': 'The schema declares this element. To check it alone, leave out the option soap (--soap).',
  'hint/mime':
    'If this is a MIME package, as MTOM sends, pass only the part with the envelope. Attachments are not read.',
  'hint/mtom':
    'This stands for an MTOM attachment, and attachments are not read. Put its content here as base64.',
  'hint/soap-href':
    "A reference is followed only if it starts with '#' and the WSDL's binding has use=\"encoded\". Attachments are not read.",
  'hint/diffgram':
    'These are the rows of a .NET DataSet. To accept them, load the WSDL with lax (--lax-schema).',
} as const;
