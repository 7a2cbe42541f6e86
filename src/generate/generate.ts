/** schema ─ checks ─▶ plan ─ language, plugins ─▶ files ─ templates, post-processors, checks ─▶ files */
import { warnOfEntities } from './entities.js';
import { GenerateError, reasonOf, type WarningDraft } from './errors.js';
import { Parts } from './extend/parts.js';
import { pluginOf, Plugins } from './extend/plugins.js';
import { applyTemplates } from './extend/templates.js';
import {
  isFileList,
  type GeneratedFile,
  type GenerationContext,
  type Language,
  type SchemaSource,
} from './language.js';
import { Log } from './log.js';
import { nativeTypesOf } from './native-types.js';
import { resolveSettings, type GenerateOptions } from './options.js';
import { dialects } from './patterns/dialects.js';
import { makePlan } from './plan/index.js';
import type { Plan } from './plan/types.js';
import { camelCase, pascalCase } from './print/cases.js';
import { findLanguage } from './registry.js';
import { runtimeMessages } from './runtime-messages.js';
import { samplesOf } from './samples.js';

const ABOUT_VALIDATION = new Set([
  'generate-pattern',
  'generate-restriction',
  'generate-assertion',
  'generate-alternatives',
]);

/** Names the plan when only plugins or templates make files. */
const NO_LANGUAGE: Language = {
  name: '',
  naming: { type: pascalCase, field: camelCase, enumMember: pascalCase, keywords: [] },
  dialect: dialects.javascript,
  packages: true,
  generate: () => [],
};

interface Job {
  language: Language;
  context: GenerationContext;
  parts: Parts;
  plugins: Plugins;
  log: Log;
}

/** The source files for a schema, sorted by path. The same schema and options give the same files. */
export function generate(schema: SchemaSource, options: GenerateOptions): Promise<GeneratedFile[]> {
  return withJob(schema, options, async (job) => {
    const { context, plugins, log } = job;
    const printed = [...(await runLanguage(job)), ...(await plugins.run(context))];
    const files = await runTemplates(printed, job, options);
    checkPaths(files, options);
    files.sort((a, b) => (a.path < b.path ? -1 : 1));
    for (const [index, file] of files.entries()) {
      files[index] = await plugins.postProcess(file);
      log.debug({ key: 'phrase/log-file', params: { path: file.path } });
    }
    await plugins.checkCode(files);
    return files;
  });
}

/** The plan that `generate` would print. */
export function planOf(schema: SchemaSource, options: GenerateOptions): Promise<Plan> {
  return withJob(schema, options, ({ context }) => Promise.resolve(context.plan));
}

async function withJob<Result>(
  schema: SchemaSource,
  given: GenerateOptions = {},
  work: (job: Job) => Promise<Result>,
): Promise<Result> {
  if (typeof (schema as Partial<SchemaSource> | undefined)?.sample !== 'function')
    throw new TypeError('Code is generated from a loaded schema. Await loadSchema or compileSchema first.');
  const options = resolveSettings(given);
  const log = new Log(given);
  const { warn } = log;
  const language = await languageOf(given);
  if (options.packagePerNamespace && !language.packages)
    throw new GenerateError(
      { key: 'generate-option/packages', params: { language: language.name } },
      log.locale,
    );
  const shared = { schema, options, language: language.name || undefined };
  const plugins = new Plugins(given.plugins ?? [], shared, log);
  return plugins.around(async () => {
    await plugins.checkSchema();
    const { model } = schema;
    const { naming, dialect, subclassing } = language;
    const decodedTypeOf = language.name === 'typescript' ? nativeTypesOf(language.name) : undefined;
    const { packagePerNamespace } = options;
    const settings = { ...given, packagePerNamespace, naming, dialect, subclassing, decodedTypeOf };
    const { plan, scope, scopeOf, warnings } = plugins.planning((reshape) =>
      makePlan(model, { ...settings, reshape }),
    );
    const checksValues = options.validation && language !== NO_LANGUAGE;
    // TypeScript's enumerations are unions of their values, and a plan without a language is not code.
    const namesMembers = language !== NO_LANGUAGE && !['typescript', 'json-schema'].includes(language.name);
    const applies = ({ key }: WarningDraft) =>
      key === 'generate-member-name' ? namesMembers : checksValues || !ABOUT_VALIDATION.has(key);
    warnings.filter(applies).forEach(warn);
    const params = { records: plan.records.length, values: plan.values.length, roots: plan.roots.length };
    log.info({ key: 'phrase/log-plan', params });
    if (!options.comments) dropDocumentation(plan);
    const samples =
      options.tests || options.benchmarks ? samplesOf(schema, plan, given.plc ?? false, warn) : [];
    const messages = runtimeMessages[options.errorLang];
    const parts = new Parts(Object.keys(given.templates ?? {}));
    const context = { plan, model, options, scope, scopeOf, messages, samples, warn, mark: parts.mark };
    if (language !== NO_LANGUAGE && language.name !== 'json-schema') warnOfEntities(context);
    return work({ language, context, parts, plugins, log });
  });
}

async function languageOf({ language, plugins: entries = [], templates = {}, locale }: GenerateOptions) {
  const plugins = entries.map(pluginOf);
  const makesFiles = plugins.some((plugin) => 'run' in plugin) || Object.keys(templates).length > 0;
  if (language === undefined && makesFiles) return NO_LANGUAGE;
  return findLanguage(
    language,
    plugins.flatMap(({ languages = [] }) => languages),
    locale,
  );
}

async function runLanguage({ language, context, log }: Job): Promise<GeneratedFile[]> {
  let files: unknown;
  try {
    files = await language.generate(context);
  } catch (cause) {
    if (cause instanceof GenerateError) throw cause;
    const params = { language: language.name, reason: reasonOf(cause) };
    throw new GenerateError({ key: 'generate-language', params }, log.locale, { cause });
  }
  if (isFileList(files)) return files;
  throw new GenerateError(
    { key: 'generate-language/result', params: { language: language.name } },
    log.locale,
  );
}

async function runTemplates(
  files: GeneratedFile[],
  { language, context, parts, log }: Job,
  options: GenerateOptions,
) {
  const { templates = {}, plugins = [] } = options;
  if (Object.keys(templates).length === 0) return files;
  const helpers = Object.fromEntries(
    plugins.flatMap((entry) => Object.entries(pluginOf(entry).helpers ?? {})),
  );
  return applyTemplates(files, context, { templates, helpers, syntax: language.syntax, parts, log });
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
