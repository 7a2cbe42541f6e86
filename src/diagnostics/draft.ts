import type { Position } from '../model/position.js';
import type { Diagnostic } from './diagnostic.js';
import type { Translations } from './locale.js';
import type { MessageKey } from './messages/en/index.js';

/** A message that has no language yet: a key of the catalogue, and the values for its `{placeholders}`. */
export interface MessageDraft {
  key: MessageKey;
  params?: Record<string, string | number | readonly (string | MessageDraft)[] | MessageDraft>;
}

/** A diagnostic that has no language yet. Its code is its key, up to any `/`. */
export interface DiagnosticDraft
  extends
    MessageDraft,
    Pick<Diagnostic, 'position' | 'path' | 'element' | 'attribute' | 'expected' | 'actual'> {
  /** An error unless it says otherwise. */
  severity?: Diagnostic['severity'];
  hints?: MessageDraft[];
  related?: (MessageDraft & { position: Position })[];
  /** The messages that it needs, if a validator may lack them. */
  catalogue?: Translations;
  /** The diagnostic itself, where a feature has put it into words from a catalogue of its own. */
  rendered?: Diagnostic;
}
