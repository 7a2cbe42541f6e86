import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import type { XmlInput, XmlSource } from '../validate/input.js';
import type { StreamOptions, ValidateOptions } from '../validate/options.js';
import type { Recording } from '../validate/tree/recording.js';
import type { CheckOptions, DocumentRules } from '../validate/tree/rules.js';
import { Validator, type ValidationResult } from '../validate/validator.js';
import type { CompiledRuleSet } from './compile/index.js';
import type { RuleSet } from './model.js';
import { Checker, type Observer } from './run/checker.js';
import type { RuleHost } from './run/documents.js';
import { SvrlReport, XML_DECLARATION } from './svrl.js';

/** The verdict of rules on one document. */
export interface SchematronResult extends ValidationResult {
  /** Findings that leave the document valid. */
  warnings: Diagnostic[];
}

/** The options of the methods that check a document against rules alone. */
export type CheckDocumentOptions = Pick<ValidateOptions, 'name' | 'maxErrors' | 'limits' | 'locale'>;

/** Loaded Schematron rules. They need no disposing, and serve any number of documents at once. */
export class Schematron implements DocumentRules {
  /** The ids of the patterns that are active. */
  readonly patterns: readonly string[];
  /** @internal */
  readonly models: readonly RuleSet[];
  readonly #checkers: Checker[];
  readonly #validator: Validator;

  /** @internal */
  constructor(
    ruleSets: readonly CompiledRuleSet[],
    host: RuleHost,
    /** What loading found wrong but let pass. */
    readonly warnings: readonly Diagnostic[] = [],
  ) {
    this.models = ruleSets.map(({ model }) => model);
    this.patterns = this.models
      .flatMap(({ patterns }) => patterns)
      .flatMap(({ id, active }) => (active && id) || []);
    this.#checkers = ruleSets.map((rules) => new Checker(rules, host));
    this.#validator = new Validator(host.parser);
  }

  /** An invalid or malformed document is a result, never an exception. */
  validate(document: XmlInput, options: CheckDocumentOptions = {}): SchematronResult {
    return this.#validator.validate(document, { ...options, schematron: this }) as SchematronResult;
  }

  /** Stops at the first error. */
  isValid(document: XmlInput, options: CheckDocumentOptions = {}): boolean {
    return this.#validator.isValid(document, { ...options, schematron: this });
  }

  /** Rules see the whole document, so it is held until the source ends. */
  validateStream(
    source: XmlSource,
    options: CheckDocumentOptions & Pick<StreamOptions, 'signal'> = {},
  ): Promise<SchematronResult> {
    return this.#validator.validateStream(source, {
      ...options,
      schematron: this,
    }) as Promise<SchematronResult>;
  }

  /** The report on a document in SVRL. It has every finding, unless `maxErrors` says otherwise. */
  svrl(document: XmlInput, options: CheckDocumentOptions = {}): string {
    const report = this.startReport();
    const { errors } = this.#validator.validate(document, {
      maxErrors: Infinity,
      ...options,
      schematron: report.rules,
    });
    return XML_DECLARATION + report.finish(errors);
  }

  /** @internal Validate one document with `rules`, and give its errors to `finish`. */
  startReport(): { rules: DocumentRules; finish(errors: readonly Diagnostic[]): string } {
    const report = new SvrlReport(this.models);
    return {
      rules: { patterns: this.patterns, check: (document, options) => this.check(document, options, report) },
      finish: (errors) => report.finish(errors),
    };
  }

  /** @internal */
  check(document: Recording, options: CheckOptions, observer?: Observer): DiagnosticDraft[] {
    return this.#checkers
      .flatMap((checker) => checker.check(document, options, observer))
      .map((rendered) => ({
        key: 'schematron-assert',
        severity: rendered.severity,
        position: rendered.position,
        rendered,
      }));
  }
}
