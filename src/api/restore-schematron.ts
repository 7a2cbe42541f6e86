/** Rules from their models, which have been checked before. It needs no loader, so threads and bundles use it. */
import { Mode } from '../../assembly/layout/session.js';
import { compileSchemaless } from '../compile/schemaless.js';
import type { Locale } from '../diagnostics/locale.js';
import type { FileSystem } from '../load/host.js';
import { compileRuleSet } from '../schematron/compile/index.js';
import type { RuleSet } from '../schematron/model.js';
import type { RuleHost } from '../schematron/run/documents.js';
import { Schematron } from '../schematron/schematron.js';
import { Engine } from '../validate/engine.js';
import type { Limits } from '../xml/limits.js';

export interface HostSettings {
  limits: Limits;
  locale?: Locale;
  fileSystem?: FileSystem;
}

export function ruleHost(module: WebAssembly.Module, { limits, locale, fileSystem }: HostSettings): RuleHost {
  const parser = new Engine(module, compileSchemaless(), { mode: Mode.WellFormedOnly, limits, locale });
  return { parser, fileSystem };
}

export function restoreSchematron(models: readonly RuleSet[], host: RuleHost): Schematron {
  return new Schematron(
    models.map((model) => compileRuleSet(model).compiled),
    host,
  );
}
