export const generateMessages = {
  'generate-option/language': "There is no language '{name}'. Choose one of: {names}.",
  'generate-option/value': "The option '{option}' cannot be {value}. Give a value such as {example}.",
  'generate-option/conflict': "The option '{option}' needs code that '{other}' leaves out. Drop one of them.",
  'generate-array-dimensions':
    "The SOAP array '{type}' has several dimensions. The generated code keeps its items as one flat list, and not the dimensions.",
  'generate-path': "The generated path '{path}' is not a plain path inside the output folder.",
  'generate-path/twice': "Two generated files have the path '{path}', or paths that differ only in case.",
  'generate-pattern':
    "The pattern '{pattern}' is too large for this language's regular expressions, so the generated code does not check it.",
  'generate-restriction':
    "The type '{type}' may stand in for its base, so it keeps the fields of '{base}'. The generated code may accept children that the restriction forbids.",
  'generate-sample': "The element '{element}' gets no test or benchmark, since it has no sample: {reason}",
} as const;
