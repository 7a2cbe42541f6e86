export const datatypeMessages = {
  'cvc-datatype-valid/value-kind':
    "The value '{value}' is not of a kind that the type '{type}' can hold exactly. Give it in the form that parse returns.",
  'cvc-datatype-valid/unbound-namespace':
    "The name '{value}' cannot be written with the prefixes given. Bind its namespace in the option namespaces.",
} as const;
