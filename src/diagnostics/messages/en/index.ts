import { documentMessages } from './document.js';
import { inputMessages } from './input.js';
import { loadMessages } from './load.js';
import { patternMessages } from './pattern.js';
import { schemaMessages } from './schema.js';
import { xmlMessages } from './xml.js';

/**
 * A key is a diagnostic's code, or `code/variant` where one rule has several messages.
 * Parts of diagnostics have the keys `hint/…`, `related/…` and `phrase/…`.
 */
export const english = {
  ...documentMessages,
  ...inputMessages,
  ...loadMessages,
  ...patternMessages,
  ...schemaMessages,
  ...xmlMessages,
};

export type MessageKey = keyof typeof english;
export type Catalogue = Readonly<Record<MessageKey, string>>;
