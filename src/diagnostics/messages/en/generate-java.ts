export const generateJavaMessages = {
  'generate-java-list':
    "Jakarta XML Binding cannot tell apart two uses of a name or two wildcards in '{type}', so those children share the list '{field}'. It keeps their order, but only their total number is checked.",
  'generate-java-prefix':
    "Values of '{type}' are kept as text, so a qualified name among them loses the declaration of its prefix when it is written.",
} as const;
