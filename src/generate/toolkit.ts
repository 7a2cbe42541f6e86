/** All that a language is written with. The built-in ones use the same as any other. */
export type { GeneratedFile, GenerationContext, Language, Sample } from './language.js';
export type { Settings } from './settings.js';
export { dialects, type Dialect } from './patterns/dialects.js';
export { Scope, type Naming } from './plan/naming.js';
export { removeFields } from './plan/ignore-fields.js';
export type * from './plan/types.js';
export {
  camelCase,
  constantCase,
  kebabCase,
  pascalCase,
  snakeCase,
  strictPascalCase,
} from './print/cases.js';
export {
  code,
  comment,
  docComment,
  identifier,
  imported,
  join,
  paragraphs,
  raw,
  type Code,
  type Identifier,
  type Import,
  type Printable,
} from './print/code.js';
export { GENERATED_MARK, print, printFile, type FileParts, type UsedImport } from './print/printer.js';
export { syntaxes, type Syntax } from './print/syntax.js';
export type { RuntimeMessages } from './runtime-messages.js';
