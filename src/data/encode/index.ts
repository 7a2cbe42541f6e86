import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { ValidationError } from '../../diagnostics/errors.js';
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import type { Engine } from '../../validate/engine.js';
import { DEFAULT_MAX_ERRORS } from '../../validate/options.js';
import type { LinkedMapping } from '../linked-mapping.js';
import { Converter } from '../conversions.js';
import { resolveIndent, type EncodeOptions } from '../options.js';
import { translatorFor } from '../translate.js';
import { Encoder, type EncoderOptions } from './encoder.js';
import { pathOf, placeFinder, type Place, type Trace } from './places.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const MAX_PATH_LENGTH = 200;

export function encode(
  engine: Engine,
  mapping: LinkedMapping,
  data: unknown,
  options: EncodeOptions,
): string {
  const { prefixes = {}, declaration = true, convert, maxErrors = DEFAULT_MAX_ERRORS } = options;
  const settings: EncoderOptions = {
    prefixes,
    indent: resolveIndent(options.indent),
    maxErrors,
    converter: convert && new Converter(mapping, convert),
  };
  const prolog = declaration ? DECLARATION : '';
  const encoder = new Encoder(mapping, settings);
  const xml = prolog + encoder.encode(data) + (settings.indent && '\n');
  const position = {
    ...(options.name !== undefined && { file: options.name }),
    line: 1,
    column: 1,
    offset: 0,
  };

  /** Nobody sees the XML, so a diagnostic has the place in the data instead of any place in that. */
  const describe = (draft: DiagnosticDraft, place: Place | undefined): Diagnostic => {
    const related = draft.related?.filter((other) => other.position.file !== draft.position.file);
    const diagnostic = translatorFor(engine, options).diagnostic({ ...draft, position, related });
    const path = pathOf(place);
    const shown = path.length > MAX_PATH_LENGTH ? `…${path.slice(-MAX_PATH_LENGTH)}` : path;
    return { ...diagnostic, path, message: path ? `${shown}: ${diagnostic.message}` : diagnostic.message };
  };

  const errors = encoder.errors.slice(0, Math.max(maxErrors, 1));
  if (errors.length) {
    throw new ValidationError(errors.map(({ draft, place }) => describe({ ...draft, position }, place)));
  }
  const { diagnostics } = engine.run(xml, options);
  if (diagnostics.length === 0) return xml;

  // Remembering where each element came from would slow down all the data that is valid.
  const traces: Trace[] = [];
  new Encoder(mapping, { ...settings, traces }).encode(data);
  const placeOf = placeFinder(xml, traces);
  throw new ValidationError(
    diagnostics.map((draft) => {
      const place = placeOf(draft);
      return describe(inTermsOfData(draft, place), place);
    }),
  );
}

/** Whoever wrote a `null` has never seen the `xsi:nil` that it became. */
function inTermsOfData(draft: DiagnosticDraft, place: Place): DiagnosticDraft {
  if (draft.key !== 'cvc-elt.3.1' || !place.isNull) return draft;
  return { ...draft, key: 'cvc-elt.3.1/null', hints: [{ key: 'hint/data-null' }], attribute: undefined };
}
