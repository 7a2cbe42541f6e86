import { Mode } from '../../assembly/layout/session.js';
import { compileSchemaless } from '../compile/schemaless.js';
import { warnOfUnknownOptions } from '../diagnostics/unknown-options.js';
import { Engine } from '../validate/engine.js';
import type { XmlInput } from '../validate/input.js';
import { STREAM_OPTIONS, type ValidateOptions } from '../validate/options.js';
import { resultOf, type ValidationResult } from '../validate/validator.js';
import { runtime } from './runtime.js';

let engine: Engine | undefined;

export async function wellFormednessEngine(): Promise<Engine> {
  const module = await runtime().coreModule();
  if (engine?.module !== module)
    engine = new Engine(module, compileSchemaless(), { mode: Mode.WellFormedOnly, limits: runtime().limits });
  return engine;
}

/** Checks that a document is well-formed XML with namespaces. */
export async function checkXml(
  document: XmlInput,
  options: Omit<ValidateOptions, 'root' | 'maxErrors'> = {},
): Promise<ValidationResult> {
  warnOfUnknownOptions('checkXml', options, STREAM_OPTIONS);
  return resultOf((await wellFormednessEngine()).run(document, options), options.locale);
}
