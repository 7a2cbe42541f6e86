import type { Position } from '../model/position.js';
import type { Diagnostic } from './diagnostic.js';
import type { MessageKey } from './messages/en/index.js';

/** A message that has no language yet: a key of the catalogue, and the values for its `{placeholders}`. */
export interface Phrase {
  key: MessageKey;
  params?: Record<string, string | number | readonly (string | Phrase)[] | Phrase>;
}

/** A diagnostic that has no language yet. Its code is its key, up to any `/`. */
export interface Problem
  extends Phrase, Pick<Diagnostic, 'position' | 'path' | 'element' | 'attribute' | 'expected' | 'actual'> {
  /** An error unless it says otherwise. */
  severity?: Diagnostic['severity'];
  hints?: Phrase[];
  related?: (Phrase & { position: Position })[];
}
