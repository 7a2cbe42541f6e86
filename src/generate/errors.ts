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
  /** Where its cause stands, in the schema or in a config file. */
  readonly position?: Position;

  constructor(caveat: Caveat, locale?: Locale, options?: ErrorOptions) {
    super(renderPhrase(caveat, locale), options);
    this.code = codeOf(caveat);
    this.position = caveat.position;
  }
}

export const reasonOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);

/** What goes before a message: `a.xsd:3:5: `. */
export const describePlace = (position: Position | undefined): string =>
  position ? `${position.file ?? ''}:${position.line}:${position.column}: ` : '';
