import type { Locale } from '../diagnostics/locale.js';
import type { MessageDraft } from '../diagnostics/draft.js';
import type { Position } from '../model/position.js';
import { renderMessage } from './messages.js';

/** Something that the generated code will not keep or check. */
export interface Warning {
  code: string;
  message: string;
  /** Where its cause stands in the schema. */
  position?: Position;
}

/** A warning that has no language yet. */
export interface WarningDraft extends MessageDraft {
  position?: Position;
}

const codeOf = ({ key }: MessageDraft) => key.split('/')[0]!;

export function renderWarning(draft: WarningDraft, locale?: Locale): Warning {
  return { code: codeOf(draft), message: renderMessage(draft, locale), position: draft.position };
}

/** No code could be generated. */
export class GenerateError extends Error {
  override readonly name = 'GenerateError';
  readonly code: string;
  /** Where its cause stands, in the schema or in a config file. */
  readonly position?: Position;

  constructor(draft: WarningDraft, locale?: Locale, options?: ErrorOptions) {
    super(renderMessage(draft, locale), options);
    this.code = codeOf(draft);
    this.position = draft.position;
  }
}

export const reasonOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : String(thrown);

/** What goes before a message: `a.xsd:3:5: `. */
export const describePlace = (position: Position | undefined): string =>
  position ? `${position.file ?? ''}:${position.line}:${position.column}: ` : '';
