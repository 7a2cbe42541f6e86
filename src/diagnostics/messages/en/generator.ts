import { merge } from '../merge.js';
import { generateMessages } from './generate.js';
import { generateCsharpMessages } from './generate-csharp.js';
import { generateGoMessages } from './generate-go.js';
import { generateJavaMessages } from './generate-java.js';
import { generateRustMessages } from './generate-rust.js';

/** The messages of the entry `xsdkit/generate`. */
export const generatorMessages = merge(
  generateMessages,
  generateCsharpMessages,
  generateGoMessages,
  generateJavaMessages,
  generateRustMessages,
);
