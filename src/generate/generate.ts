/** schema ─ plan ─▶ plan ─ language ─▶ files ─ check ─▶ files */
import { SampleError, type SampleOptions } from '../bind/sample/index.js';
import { likeliestRoot } from '../bind/sample/root.js';
import type { SchemaModel } from '../model/components.js';
import { GenerateError, renderCaveat, type Caveat, type Warning } from './errors.js';
import type { GeneratedFile, GenerationContext, Language, Sample } from './language.js';
import { settle, type GenerateOptions } from './options.js';
import { makePlan } from './plan/index.js';
import type { Plan } from './plan/types.js';
import { findLanguage } from './registry.js';
import { runtimeMessages } from './runtime-messages.js';

/** What generation needs of a `Schema`. */
export interface SchemaSource {
  readonly model: SchemaModel;
  sample(options: SampleOptions): string;
}

const MAX_SAMPLES = 5;
const MAX_OPTIONAL_PARTS = 100;

/** The source files for a schema, sorted by path. The same schema and options give the same files. */
export async function generate(schema: SchemaSource, options: GenerateOptions): Promise<GeneratedFile[]> {
  const language = await findLanguage(options?.language);
  const files = await language.generate(contextOf(schema, language, options));
  checkPaths(files, options);
  return files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
}

/** The plan that `generate` would print. */
export async function planOf(schema: SchemaSource, options: GenerateOptions): Promise<Plan> {
  return contextOf(schema, await findLanguage(options?.language), options).plan;
}

function contextOf(schema: SchemaSource, language: Language, given: GenerateOptions): GenerationContext {
  const options = settle(given);
  const warn = (warning: Caveat | Warning) =>
    given.onWarning?.('key' in warning ? renderCaveat(warning, given.locale) : warning);
  const { model } = schema;
  const { naming, dialect, subclassing } = language;
  const { plan, scope, warnings } = makePlan(model, {
    naming,
    dialect,
    subclassing,
    mappings: given.mappings,
  });
  if (options.validation) warnings.forEach(warn);
  if (!options.comments) dropDocumentation(plan);
  const samples = options.tests || options.benchmarks ? samplesOf(schema, plan, warn) : [];
  return { plan, model, options, scope, messages: runtimeMessages[options.errorLang], samples, warn };
}

function dropDocumentation({ records, values, choices, roots }: Plan): void {
  const fields = records.flatMap(({ fields }) => fields);
  const members = [...values.filter((it) => it.kind === 'enum'), ...choices].flatMap<object>(
    (it) => it.members,
  );
  const parts = [...records, ...values, ...choices, ...roots, ...fields, ...members];
  for (const part of parts) {
    Object.assign(part, { documentation: undefined });
    if ('element' in part) Object.assign(part.element as object, { documentation: undefined });
  }
}

function samplesOf(schema: SchemaSource, plan: Plan, warn: GenerationContext['warn']): Sample[] {
  const likeliest = likeliestRoot(schema.model);
  const roots = plan.roots.toSorted(
    (a, b) => Number(b.source === likeliest) - Number(a.source === likeliest),
  );
  return roots.slice(0, MAX_SAMPLES).flatMap((root) => {
    const { namespace, localName } = root.xmlName;
    try {
      return [
        { root, xml: schema.sample({ root: `{${namespace}}${localName}`, maxOptional: MAX_OPTIONAL_PARTS }) },
      ];
    } catch (error) {
      if (!(error instanceof SampleError)) throw error;
      warn({
        key: 'generate-sample',
        params: { element: localName, reason: error.message },
        position: root.source.position,
      });
      return [];
    }
  });
}

/** Every path stays in the output folder, and is a file of its own on any file system. */
function checkPaths(files: readonly GeneratedFile[], { locale }: GenerateOptions): void {
  const seen = new Set<string>();
  for (const { path } of files) {
    const isPlain = path.split('/').every((part) => /^[^\\:*?"<>|\p{C}]*[^\\:*?"<>|\p{C}. ]$/u.test(part));
    const key = !isPlain ? 'generate-path' : seen.has(path.toLowerCase()) && 'generate-path/twice';
    if (key) throw new GenerateError({ key, params: { path } }, locale);
    seen.add(path.toLowerCase());
  }
}
