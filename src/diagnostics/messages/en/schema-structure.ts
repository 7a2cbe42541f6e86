const NOT_BOTH = "<{element}> may have '{first}' or '{second}', but not both.";
const NEITHER = "<{element}> needs either '{first}' or '{second}'.";
const REFERENCE = "<{element}> with 'ref' may not have '{second}'. That belongs on the global declaration.";

/** The structure of schema documents. */
export const structureMessages = {
  's4s-att-invalid-value': "The attribute '{attribute}' of <{element}> is '{value}', but must be {expected}.",
  's4s-att-must-appear': "<{element}> needs the attribute '{attribute}'.",
  's4s-att-must-appear/either': NEITHER,
  's4s-att-not-allowed': "Here <{element}> may not have the attribute '{attribute}'. It takes {allowed}.",
  's4s-duplicate-id': "The id '{value}' is used twice in this document.",
  's4s-elt-character': "<{element}> may not hold text, but has '{text}'. Put it in an xs:documentation.",
  's4s-elt-invalid-content':
    '<{child}> is not allowed in this <{element}>. What may come here is {expected}.',
  's4s-elt-invalid-content/end': '<{child}> is not allowed in this <{element}>, which may hold nothing more.',
  's4s-elt-invalid-content/order':
    '<{child}> cannot follow what comes before it in <{element}>. Move it up, or remove it.',
  's4s-elt-must-match': '<{element}> needs a child: one of {expected}.',
  's4s-elt-schema-ns':
    "'{child}' is not in the XML Schema namespace. Correct its prefix, or move it into an xs:appinfo.",

  'src-attribute.1': NOT_BOTH,
  'src-attribute.3.1': NOT_BOTH,
  'src-attribute.3.1/neither': NEITHER,
  'src-attribute.3.2': REFERENCE,
  'src-attribute.4': NOT_BOTH,
  'src-element.1': NOT_BOTH,
  'src-element.2.1': NOT_BOTH,
  'src-element.2.1/neither': NEITHER,
  'src-element.2.2': REFERENCE,
  'src-element.3': NOT_BOTH,
  'src-simple-type.2': NOT_BOTH,
  'src-simple-type.2/neither': NEITHER,
  'src-simple-type.3': NOT_BOTH,
  'src-simple-type.3/neither': NEITHER,

  'phrase/s4s-count': 'a whole number, 0 or more',
  'phrase/s4s-derivations': "'#all' or a list of {values}",
  'phrase/s4s-language': "a language tag, such as 'en-GB'",
  'phrase/s4s-max-occurs': "'unbounded' or a whole number, 0 or more",
  'phrase/s4s-namespace': 'a URI that is not empty (for no namespace, leave the attribute out)',
  'phrase/s4s-namespaces': "'##any', '##other', or a list of URIs, '##targetNamespace' and '##local'",
  'phrase/s4s-ncname': 'an XML name without a colon',
  'phrase/s4s-one-of': 'one of {values}',
  'phrase/s4s-positive': 'a whole number, 1 or more',
  'phrase/s4s-qname': 'an XML name, with or without a prefix',
  'phrase/s4s-qnames': 'a list of XML names, separated by spaces',
  'phrase/s4s-text': 'text',
  'phrase/s4s-uri': 'a URI',
} as const;
