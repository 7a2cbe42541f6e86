/** How rules that need a whole document join validation. Schematron implements this; validation imports none of it. */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import type { Locale } from '../../diagnostics/locale.js';
import type { Limits } from '../../xml/limits.js';
import type { Recording } from './recording.js';

/** Rules from `loadSchematron` or `compileSchematron` of `xsdkit/schematron`. */
export interface DocumentRules {
  /** The patterns that are active, by their ids. */
  readonly patterns: readonly string[];
  /** @internal */
  check(document: Recording, options: CheckOptions): DiagnosticDraft[];
}

export interface CheckOptions {
  file: string | undefined;
  locale: Locale | undefined;
  /** Those that the call overrides. */
  limits: Partial<Limits> | undefined;
  /** The check may stop when it has found this many. */
  enoughErrors: number;
}

/** Undefined if there are none. */
export function listRules(given: DocumentRules | readonly DocumentRules[]): DocumentRules[] | undefined {
  const list = [given].flat();
  if (list.every((rules) => typeof (rules as Partial<DocumentRules> | null)?.check === 'function')) {
    return list.length > 0 ? list : undefined;
  }
  throw new TypeError(
    "The option schematron needs loaded rules. Pass what 'await loadSchematron(…)' of 'xsdkit/schematron' gives.",
  );
}
