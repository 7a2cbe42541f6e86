import { documentMessages } from './document.js';
import { inputMessages } from './input.js';
import { xmlMessages } from './xml.js';

/** All that can be said while a document is validated. A bundled validator carries only these. */
export const validationMessages = {
  'phrase/list-item': "'{text}'",
  'phrase/list-separator': ', ',
  ...documentMessages,
  ...inputMessages,
  ...xmlMessages,
};
