/** What loading a WSDL file makes up for, and what it skips. */
export const wsdlMessages = {
  'load-wsdl-import':
    "This inline schema uses the namespace '{namespace}' without an xs:import. It is loaded as if it had one.",
  'load-wsdl-import/no-namespace':
    'This inline schema uses names in no namespace without an xs:import. It is loaded as if it had one.',
  'load-wsdl-import/in-types':
    "In WSDL 1.1 an xs:import belongs inside an xs:schema, not directly in 'types'. It is followed all the same.",
  'load-wsdl-repeated':
    'This inline schema repeats the definitions of {names} unchanged. Each is loaded once.',
  'load-wsdl-data-set':
    'This wildcard demands a declaration, but .NET sends the rows of a DataSet in a diffgram that has none. A diffgram is accepted unchecked.',
  'load-wsdl-skipped/draft':
    "This was skipped, since '{namespace}' is the namespace of a draft of XML Schema. The standard's is 'http://www.w3.org/2001/XMLSchema'.",
  'load-wsdl-skipped/not-schema':
    "The element '{name}' in 'types' was skipped, since it is not an XML Schema.",
  'load-wsdl-skipped/outside-types': "This schema was skipped, since it is not inside 'types'.",
  'load-wsdl-skipped/version-2':
    "Of a WSDL 2.0 description only the schemas in 'types' are loaded. Its interfaces and bindings were skipped.",
  'load-wsdl-skipped/binding': "The binding '{name}' was skipped, since it is not a SOAP binding.",
  'load-wsdl-skipped/attachment':
    "The part '{name}' was skipped, since it is a MIME attachment, and attachments are not read.",
  'load-wsdl-skipped/undefined': "This was skipped, since the WSDL defines no {kind} '{name}'.",
  'load-wsdl-part': "The content of the part '{part}' is not checked, since no schema defines '{name}'.",
  'load-wsdl-part/untyped':
    "The content of the part '{part}' is not checked, since it names no element or type.",
  'load-wsdl-part/document':
    "The part '{part}' was skipped, since in the document style a part needs an element that a schema declares.",
  'load-wsdl-part/overloaded':
    "The part '{part}' has different types in the operations named '{name}', so only its xsi:type is checked.",
  'load-wsdl-part/declared':
    "A schema already declares the element '{name}'. Its declaration is used, and not the parts of this message.",
} as const;
