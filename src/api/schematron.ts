/** The public interface of `xsdkit/schematron`. Whatever is exported here must keep working in later releases. */
import type { Language, Messages } from '../diagnostics/locale.js';
import { schematronLoadMessages as enLoad } from '../diagnostics/messages/en/schematron-load.js';
import { schematronMessages as en } from '../diagnostics/messages/en/schematron.js';
import { schematronLoadMessages as zhLoad } from '../diagnostics/messages/zh/schematron-load.js';
import { schematronMessages as zh } from '../diagnostics/messages/zh/schematron.js';

export type { Diagnostic, SchematronFinding } from '../diagnostics/diagnostic.js';
export { SchemaError } from '../diagnostics/errors.js';
export type { CheckDocumentOptions, Schematron, SchematronResult } from '../schematron/schematron.js';
export {
  compileSchematron,
  loadSchematron,
  type CompileSchematronOptions,
  type SchematronOptions,
} from './load-schematron.js';

/** What Schematron adds to the library's messages, as a starting point for your own catalogue. */
export const messages: Readonly<Record<Language, Messages>> = {
  en: { ...en, ...enLoad },
  zh: { ...zh, ...zhLoad },
};
