import type { Translation } from '../en/index.js';
import type { validationMessages as english } from '../en/validation.js';
import { merge } from '../merge.js';
import { documentMessages } from './document.js';
import { hintMessages } from './hints.js';
import { inputMessages } from './input.js';
import { partMessages } from './parts.js';
import { xmlMessages } from './xml.js';

export const validationMessages: Translation<typeof english> = merge(
  documentMessages,
  hintMessages,
  inputMessages,
  partMessages,
  xmlMessages,
  {
    'phrase/list-item': '“{text}”',
    'phrase/list-separator': '、',
    'custom-rule': '{message}',
    'custom-rule/unexplained': '“{name}”违反了一条自定义规则。',
  },
);
