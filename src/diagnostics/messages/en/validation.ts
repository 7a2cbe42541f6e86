import { merge } from '../merge.js';
import { documentMessages } from './document.js';
import { hintMessages } from './hints.js';
import { inputMessages } from './input.js';
import { partMessages } from './parts.js';
import { xmlMessages } from './xml.js';

/** All that can be said while a document is validated. A bundled validator carries only these. */
export const validationMessages = merge(
  documentMessages,
  hintMessages,
  inputMessages,
  partMessages,
  xmlMessages,
  {
    'phrase/list-item': "'{text}'",
    'phrase/list-separator': ', ',
    'custom-rule': '{message}',
    'custom-rule/unexplained': "'{name}' breaks a custom rule.",
  },
);
