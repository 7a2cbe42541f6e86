export const generateMessages = {
  'generate-option/language': "There is no language '{name}'. Choose one of: {names}.",
  'generate-option/no-language': 'Name a language, one of: {names}.',
  'generate-option/value': "The option '{option}' cannot be {value}. Give a value such as {example}.",
  'generate-option/conflict': "The option '{option}' needs code that '{other}' leaves out. Drop one of them.",
  'generate-option/unknown': "There is no option '{option}'.",
  'generate-option/misspelt': "There is no option '{option}'. Did you mean '{meant}'?",
  'generate-option/missing': "The option '{option}' is required.",
  'generate-option/regex': "'{pattern}' is not a regular expression: {reason}.",
  'generate-option/namespace':
    "The schema has no types or elements in the namespace '{namespace}'. It has them in {known}.",
  'generate-option/type': "No global type or element in the chosen namespaces matches '{pattern}'.",
  'generate-option/packages': "The language '{language}' cannot give each namespace a package of its own.",
  'generate-config': 'The config file is not valid YAML or JSON: {reason}',
  'generate-config/empty': "The config file must hold options by their names, such as 'language: go'.",
  'generate-ignored':
    "The type '{type}' requires '{name}', which is ignored. The documents that the generated code writes will not be valid.",
  'generate-plc':
    "The type '{type}' keeps the schema's definition, since its values or facets do not fit the PLC type of that name.",
  'generate-unused/ignore': "Nothing is ignored by '{pattern}', since no name matches it.",
  'generate-unused/rename': "Nothing is renamed by '{pattern}', since no name matches it.",
  'generate-unused/mapping':
    "The mapping for '{name}' has no effect, since no simple type of that name is in use.",
  'generate-unused/check': "The check for '{name}' has no effect, since no type of that name is in use.",
  'generate-unused/package':
    "The package for '{namespace}' has no effect, since that namespace is not in use.",
  'generate-unused/template': "The template '{name}' has no effect, since no generated file matches it.",
  'generate-template': "The template '{name}' failed for '{path}': {reason}",
  'generate-unused/part': "The template '{name}' has no effect, since no declaration matches it.",
  'generate-template/engine':
    "Templates need the packages 'liquidjs' and 'pluralize', which could not be loaded: {reason}",
  'generate-language': "The language '{language}' failed: {reason}",
  'generate-language/result':
    "The language '{language}' must return a list of files, each with a path and a content.",
  'generate-plugin': "The plugin '{plugin}' failed in {hook}: {reason}",
  'generate-plugin/config': "The config of the plugin '{plugin}' is wrong. {fault}",
  'generate-plugin/plan': 'The plan is broken after the transforms of {plugins}: {reason}',
  'generate-plugin/result': "The plugin '{plugin}' must return {type} from {hook}.",
  'generate-check': "The plugin '{plugin}' reports: {message}",
  'generate-edited': "The file '{path}' is no longer generated. It was edited, so it is kept.",
  'generate-build-file':
    "The build file '{path}' was edited, or is another package's, so it is kept. Delete it to get a new one.",
  'generate-entity':
    "A value of '{type}' names an entity that its document's DOCTYPE declares. The generated code writes no DOCTYPE, so it cannot write such a document back as a valid one.",
  'generate-shared':
    "The file '{path}' has changed, and is shared with the code for {schemas}. Generate that again too.",
  'generate-replaced':
    "The package '{name}' was last generated from {schemas}, and that code is now replaced. To keep both, give each schema a package of its own.",
  'phrase/log-removed': "Removed '{path}', which is no longer generated.",
  'phrase/log-written': "Files in '{folder}': {written} written, {kept} up to date.",
  'phrase/log-hook': "Calling {hook} of the plugin '{plugin}'.",
  'phrase/log-plan': 'Planned records: {records}, simple types: {values}, roots: {roots}.',
  'phrase/log-file': "Generated '{path}'.",
  'generate-array-dimensions':
    "The SOAP array '{type}' has several dimensions. The generated code keeps its items as one flat list, and not the dimensions.",
  'generate-path': "The generated path '{path}' is not a plain path inside the output folder.",
  'generate-path/twice': "Two generated files have the path '{path}', or paths that differ only in case.",
  'generate-pattern':
    "The pattern '{pattern}' is too large for this language's regular expressions, so the generated code does not check it.",
  'generate-restriction':
    "The type '{type}' may stand in for its base, so it keeps the fields of '{base}'. The generated code checks which children occur, but may accept values in them that the restriction forbids.",
  'generate-assertion': "The generated code does not check the assertion '{test}' of '{type}'.",
  'generate-alternatives':
    "The generated code checks '{element}' by its declared type, and not by its type alternatives.",
  'generate-alternatives/untyped':
    "The type alternatives of '{element}' allow more than its declared type holds, so the generated code keeps it as plain XML, and does not check it.",
  'generate-open-content':
    "Open content that stands among the children of a type such as '{type}' is kept, but is written after them.",
  'generate-all-order':
    "The children of an xs:all such as that of '{type}' are written in the schema's order, and not in the one that they were read in.",
  'generate-member-name':
    "The value '{value}' of '{type}' is called {name}, since {taken} is how another value is spelt. A rename of the kind 'value' can give it a better name.",
  'generate-sample': "The element '{element}' gets no test or benchmark, since it has no sample: {reason}",
} as const;
