import type { Locale } from '../diagnostics/locale.js';
import type { Phrase } from '../diagnostics/problem.js';
import { renderPhrase } from '../diagnostics/render.js';
import type { Position } from '../model/position.js';

/** Something that the generated code will not keep or check. */
export interface Warning {
  code: string;
  message: string;
  /** Where its cause stands in the schema. */
  position?: Position;
}

/** A warning that has no language yet. */
export interface Caveat extends Phrase {
  position?: Position;
}

const codeOf = ({ key }: Phrase) => key.split('/')[0]!;

export function renderCaveat(caveat: Caveat, locale?: Locale): Warning {
  return { code: codeOf(caveat), message: renderPhrase(caveat, locale), position: caveat.position };
}

/** No code could be generated. */
export class GenerateError extends Error {
  override readonly name = 'GenerateError';
  readonly code: string;

  constructor(phrase: Phrase, locale?: Locale) {
    super(renderPhrase(phrase, locale));
    this.code = codeOf(phrase);
  }
}
