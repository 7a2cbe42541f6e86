import type { Translation } from '../en/index.js';
import type { validationMessages as english } from '../en/validation.js';
import { documentMessages } from './document.js';
import { inputMessages } from './input.js';
import { xmlMessages } from './xml.js';

export const validationMessages: Translation<typeof english> = {
  'phrase/list-item': '“{text}”',
  'phrase/list-separator': '、',
  ...documentMessages,
  ...inputMessages,
  ...xmlMessages,
};
