import { merge } from '../merge.js';
import { assertionMessages } from './assertions.js';
import { dataMessages } from './data.js';
import { formatMessages } from './format.js';
import { datatypeMessages } from './datatypes.js';
import type { generatorMessages } from './generator.js';
import { loadMessages } from './load.js';
import { patternMessages } from './pattern.js';
import { registryMessages } from './registry.js';
import { sampleMessages } from './sample.js';
import { schemaMessages } from './schema.js';
import type { schematronLoadMessages } from './schematron-load.js';
import type { schematronMessages } from './schematron.js';
import { validationMessages } from './validation.js';
import { wsdlMessages } from './wsdl.js';
import { xpathMessages } from './xpath.js';

/**
 * The messages of the entry `xsdkit`. A key is a diagnostic's code, or `code/variant` where one rule has
 * several messages. Parts of diagnostics have the keys `hint/…`, `related/…` and `phrase/…`.
 * Each file here has a twin in `../zh`.
 */
export const english = merge(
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

/** A feature with an entry of its own loads its messages itself. Only their keys are known here. */
type FeatureKey =
  keyof typeof generatorMessages | keyof typeof schematronMessages | keyof typeof schematronLoadMessages;

/** The key of a message. Unlike a diagnostic's code, it may change in a minor release. */
export type MessageKey = keyof typeof english | FeatureKey;

/** Every message of the entry `xsdkit`, and any of the other entries'. */
export type Catalogue = Readonly<Record<keyof typeof english, string> & Partial<Record<FeatureKey, string>>>;

/** The type of a file's twin in another language. */
export type Translation<Original> = Readonly<Record<keyof Original, string>>;
