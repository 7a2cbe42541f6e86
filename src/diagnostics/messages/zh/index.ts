import type { Catalogue } from '../en/index.js';
import { merge } from '../merge.js';
import { assertionMessages } from './assertions.js';
import { dataMessages } from './data.js';
import { formatMessages } from './format.js';
import { datatypeMessages } from './datatypes.js';
import { loadMessages } from './load.js';
import { patternMessages } from './pattern.js';
import { registryMessages } from './registry.js';
import { sampleMessages } from './sample.js';
import { schemaMessages } from './schema.js';
import { validationMessages } from './validation.js';
import { wsdlMessages } from './wsdl.js';
import { xpathMessages } from './xpath.js';

/** Simplified Chinese. */
export const chinese: Catalogue = merge(
  assertionMessages,
  dataMessages,
  formatMessages,
  datatypeMessages,
  loadMessages,
  patternMessages,
  registryMessages,
  sampleMessages,
  schemaMessages,
  validationMessages,
  wsdlMessages,
  xpathMessages,
);
