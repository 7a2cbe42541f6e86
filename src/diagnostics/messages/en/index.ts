import { merge } from '../merge.js';
import { dataMessages } from './data.js';
import { formatMessages } from './format.js';
import { datatypeMessages } from './datatypes.js';
import { generateMessages } from './generate.js';
import { generateCsharpMessages } from './generate-csharp.js';
import { generateGoMessages } from './generate-go.js';
import { generateJavaMessages } from './generate-java.js';
import { generateRustMessages } from './generate-rust.js';
import { loadMessages } from './load.js';
import { patternMessages } from './pattern.js';
import { registryMessages } from './registry.js';
import { sampleMessages } from './sample.js';
import { schemaMessages } from './schema.js';
import { validationMessages } from './validation.js';

/**
 * A key is a diagnostic's code, or `code/variant` where one rule has several messages.
 * Parts of diagnostics have the keys `hint/…`, `related/…` and `phrase/…`.
 * Each file here has a twin in `../zh`.
 */
export const english = merge(
  dataMessages,
  formatMessages,
  datatypeMessages,
  generateMessages,
  generateCsharpMessages,
  generateGoMessages,
  generateJavaMessages,
  generateRustMessages,
  loadMessages,
  patternMessages,
  registryMessages,
  sampleMessages,
  schemaMessages,
  validationMessages,
);

export type MessageKey = keyof typeof english;
export type Catalogue = Readonly<Record<MessageKey, string>>;

/** The type of a file's twin in another language. */
export type Translation<Original> = Readonly<Record<keyof Original, string>>;
