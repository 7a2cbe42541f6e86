/** The entry `xsdkit/schematron` for browsers and their workers. */
import { browserRuntime } from './api/browser-runtime.js';
import { useRuntime } from './api/runtime.js';

useRuntime(browserRuntime);

export * from './api/schematron.js';
