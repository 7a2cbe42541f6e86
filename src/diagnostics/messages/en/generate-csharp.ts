export const generateCsharpMessages = {
  'generate-csharp-list':
    "XmlSerializer cannot tell where some children of '{type}' end and the next begin, so they share the list '{field}'. It keeps their order, which validation checks.",
  'generate-csharp-namesake':
    "XmlSerializer allows one type for each name from another namespace, so this '{element}' is kept as an XmlElement, and its content is not checked.",
  'generate-csharp-escape':
    "XmlSerializer would escape a name such as '{name}'. Such an element is kept as an XmlElement, and such an attribute or xsi:type is refused ({count} in this schema).",
  'generate-csharp-default':
    "An empty element such as '{name}' is written back with its default value ({count} in this schema).",
  'generate-csharp-type':
    "An element of a simple type, such as '{name}', does not keep its xsi:type, and is refused if that type adds attributes ({count} in this schema).",
  'generate-csharp-prefix':
    "Values of '{type}' are kept as text, so a qualified name among them that has no prefix loses its namespace when it is written.",
  'generate-csharp-array':
    "A SOAP-encoded array such as '{name}' keeps values and not their text: 28 digits of a decimal, the years 1 to 9999, 100 nanoseconds, and no prefix declarations ({count} in this schema).",
} as const;
