import { Mode } from '../../../assembly/layout/session.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import { ValidationError } from '../../diagnostics/errors.js';
import type { Engine } from '../../validate/engine.js';
import { DEFAULT_MAX_ERRORS, resolveLimits } from '../../validate/options.js';
import type { Part } from '../../validate/parts/part.js';
import { Converter } from '../conversions.js';
import type { LinkedMapping } from '../linked-mapping.js';
import { resolveIndent, resolveValidation, type EncodeOptions } from '../options.js';
import { translatorFor } from '../translate.js';
import { Encoder, type EncoderOptions } from './encoder.js';
import { pathOf, placeFinder, type Place, type Trace } from './places.js';
import { findRoot } from './root.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const MAX_PATH_LENGTH = 200;

/** A fault of the data's shape, or of the XML that was written. */
interface PlacedFault {
  readonly draft: MessageDraft & Partial<DiagnosticDraft>;
  readonly place: Place | undefined;
}

/** One call to encode: it writes the data, has the core check that, and deals with faults as `validation` says. */
export class Encoding {
  private readonly validation: ReturnType<typeof resolveValidation>;
  private readonly settings: EncoderOptions;

  constructor(
    private readonly engine: Engine,
    private readonly mapping: LinkedMapping,
    private readonly options: EncodeOptions,
    private readonly part: Part | undefined,
  ) {
    const { prefixes = {}, convert, maxErrors = DEFAULT_MAX_ERRORS } = options;
    this.validation = resolveValidation(options);
    this.settings = {
      prefixes,
      indent: resolveIndent(options.indent),
      maxErrors,
      lax: this.validation !== 'strict',
      converter: convert && new Converter(mapping, convert),
      testAlternatives: (element, candidate) =>
        engine.xpath!.chooseAlternative(
          element,
          { ...candidate, baseUri: options.name },
          resolveLimits(options.limits, engine.limits),
        ),
    };
  }

  write(data: unknown): string {
    const { options, validation, settings } = this;
    const { element, errors } = this.runEncoder(data);
    if (element === undefined || (errors.length > 0 && !settings.lax)) throw this.failure(errors);
    const xml = ((options.declaration ?? true) ? DECLARATION : '') + element + (settings.indent && '\n');

    // Only a strict encoding may stop for having too many errors.
    const runOptions = settings.lax ? { ...options, maxErrors: Infinity } : options;
    const { diagnostics, stopped } = this.engine.run(
      xml,
      runOptions,
      validation === 'skip' ? Mode.Unreported : 0,
    );
    const faults = this.placeInData(diagnostics, xml, data);
    if (faults.length > 0 && !settings.lax) throw this.failure(faults);
    if (stopped) throw this.failure(faults.slice(-1));
    if (validation === 'lax') this.report(errors, faults);
    return xml;
  }

  private runEncoder(data: unknown, traces?: Trace[]) {
    const { mapping, part, engine } = this;
    const encoder = new Encoder(mapping, { ...this.settings, traces });
    const element = encoder.encode(() => findRoot(data, mapping, part, part && engine.compiled.notes.soap));
    return { element, errors: encoder.errors };
  }

  /** It encodes again, since remembering where each element came from would slow down all the data that is valid. */
  private placeInData(drafts: readonly DiagnosticDraft[], xml: string, data: unknown): PlacedFault[] {
    if (drafts.length === 0) return [];
    const traces: Trace[] = [];
    this.runEncoder(data, traces);
    const placeOf = placeFinder(xml, traces);
    return drafts.map((draft) => {
      const place = placeOf(draft);
      return { draft: inTermsOfData(draft, place), place };
    });
  }

  /** A value of the wrong type may well be invalid too, which is no second mistake. */
  private report(shapeErrors: readonly PlacedFault[], faults: readonly PlacedFault[]): void {
    const { onError, maxErrors = Infinity } = this.options;
    const reported = new Set(shapeErrors.map(({ place }) => pathOf(place)));
    const all = [...shapeErrors, ...faults.filter(({ place }) => !reported.has(pathOf(place)))];
    for (const fault of all.slice(0, maxErrors)) onError?.(this.describe(fault));
  }

  private failure(faults: readonly PlacedFault[]): ValidationError {
    const shown = faults.slice(0, Math.max(this.settings.maxErrors, 1));
    return new ValidationError(shown.map((fault) => this.describe(fault)));
  }

  /** Nobody sees the XML, so a diagnostic has the place in the data instead of any place in that. */
  private describe({ draft, place }: PlacedFault): Diagnostic {
    const { name } = this.options;
    const position = { ...(name !== undefined && { file: name }), line: 1, column: 1, offset: 0 };
    const related = draft.related?.filter((other) => other.position.file !== name);
    const diagnostic = translatorFor(this.engine, this.options).diagnostic({ ...draft, position, related });
    const path = pathOf(place);
    const shown = path.length > MAX_PATH_LENGTH ? `…${path.slice(-MAX_PATH_LENGTH)}` : path;
    return { ...diagnostic, path, message: path ? `${shown}: ${diagnostic.message}` : diagnostic.message };
  }
}

/** Whoever wrote a `null` has never seen the `xsi:nil` that it became. */
function inTermsOfData(draft: DiagnosticDraft, place: Place): DiagnosticDraft {
  if (draft.key !== 'cvc-elt.3.1' || !place.isNull) return draft;
  return { ...draft, key: 'cvc-elt.3.1/null', hints: [{ key: 'hint/data-null' }], attribute: undefined };
}
