export const generateJavaMessages = {
  'generate-java-list':
    "Jakarta XML Binding cannot tell apart two uses of a name or two wildcards in '{type}', so those children share the list '{field}'. It keeps their order, which validation checks.",
  'generate-java-default':
    "Java has no empty number, date or constant, so an empty element such as '{element}' is written back with its default value ({count} in this schema).",
  'generate-java-type':
    "An element of a simple type, such as '{element}', does not keep its xsi:type, and is refused if that type adds attributes ({count} in this schema).",
  'generate-java-prefix':
    "Values of '{type}' are kept as text, so a qualified name among them loses the declaration of its prefix when it is written.",
} as const;
