import type { Catalogue } from '../en/index.js';
import { schemaMessages } from '../en/schema.js';
import { loadMessages } from './load.js';
import { patternMessages } from './pattern.js';
import { registryMessages } from './registry.js';
import { sampleMessages } from './sample.js';
import { validationMessages } from './validation.js';

/** Simplified Chinese. */
export const chinese: Catalogue = {
  ...loadMessages,
  ...patternMessages,
  ...registryMessages,
  ...sampleMessages,
  ...schemaMessages,
  ...validationMessages,
};
