import type { DataMapping } from '../data/mapping.js';
import { mapModel, type MappingSources } from '../data/map-model.js';
import { buildInRightVersion, checkXsdVersion } from '../build/choose-version.js';
import { mayHaveTests } from '../build/components/xpath.js';
import { Datatypes } from '../compile/datatypes.js';
import { compileModel } from '../compile/index.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { SchemaError } from '../diagnostics/errors.js';
import { checkLocale, type Locale } from '../diagnostics/locale.js';
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import {
  loadDocuments,
  type LoadHost,
  type LoadOptions,
  type LoadResult,
  type Location,
  type SchemaEntry,
} from '../load/index.js';
import { isUrl } from '../load/locations.js';
import { LOAD_OPTIONS, REMOTE_OPTIONS } from '../load/options.js';
import type { SchemaModel, XsdVersion } from '../model/components.js';
import type { Envelopes } from '../model/soap.js';
import { encodingOf, envelopesFor } from '../soap/envelopes.js';
import { declareMessageElements, type Messages } from '../soap/message-elements.js';
import { loadXPath } from '../validate/assertions/load.js';
import { Engine, type EngineDefaults } from '../validate/engine.js';
import { toChunk, type XmlInput } from '../validate/input.js';
import { resolveLimits } from '../validate/options.js';
import { encodedMessageFor } from '../validate/soap-encoding/load.js';
import { wellFormednessEngine } from './check-xml.js';
import { runtime } from './runtime.js';
import type { SchemaParts } from './schema-parts.js';
import { Schema } from './schema.js';

/** The options of `loadSchema`. */
export interface SchemaOptions extends LoadOptions {
  /** Turns breaches of the attribution and particle-restriction rules into warnings. */
  lax?: boolean;
  /** Without it, a schema is XSD 1.0 unless it is not valid as that and shows that it needs 1.1. */
  xsdVersion?: XsdVersion;
  /** The language of the schema's diagnostics, and by default of its documents'. */
  locale?: Locale;
}

/** The options of `compileSchema`. */
export interface CompileOptions extends SchemaOptions {
  /** The schema's name in diagnostics, and the location that its links are resolved against. */
  name?: string;
}

export const SCHEMA_OPTIONS: OptionNames<SchemaOptions> = {
  ...LOAD_OPTIONS,
  lax: true,
  xsdVersion: true,
  locale: true,
};
const COMPILE_OPTIONS: OptionNames<CompileOptions> = { ...SCHEMA_OPTIONS, name: true };

/** Loads a schema from one or more paths or URLs. A bad schema rejects with a `SchemaError`. */
export async function loadSchema(
  location: Location | readonly Location[],
  options: SchemaOptions = {},
): Promise<Schema> {
  warnOfUnknownOptions('loadSchema', options, SCHEMA_OPTIONS);
  return loadLocations(location, options);
}

/** `loadSchema`, for callers that have checked the names of their options. */
export async function loadLocations(
  location: Location | readonly Location[],
  options: SchemaOptions,
): Promise<Schema> {
  const locations = [location].flat();
  if (locations.length === 0 || !locations.every((item) => typeof item === 'string' || isUrl(item))) {
    throw new TypeError(
      'loadSchema needs a path, a URL or an array of them. For text or bytes, use compileSchema.',
    );
  }
  return new Schema(await loadParts(locations, options));
}

/** Compiles a schema from its text or bytes. A bad schema rejects with a `SchemaError`. */
export async function compileSchema(source: XmlInput, options: CompileOptions = {}): Promise<Schema> {
  warnOfUnknownOptions('compileSchema', options, COMPILE_OPTIONS);
  return new Schema(await loadParts([{ content: toChunk(source), location: options.name }], options));
}

export async function loadParts(
  entries: readonly SchemaEntry[],
  options: SchemaOptions,
): Promise<SchemaParts> {
  if (typeof options.allowRemote === 'object')
    warnOfUnknownOptions('allowRemote', options.allowRemote, REMOTE_OPTIONS);
  const limits = resolveLimits(options.limits, runtime().limits);
  const locale = checkLocale(options.locale ?? 'en');
  const xsdVersion = checkXsdVersion(options.xsdVersion);
  const wellFormedness = await wellFormednessEngine();
  const loaded = await findSchemaDocuments(entries, options);
  const { documents, service, diagnostics, dependencies } = loaded;
  // With a document missing, building would only add errors about what it holds.
  rejectErrors(diagnostics, locale);

  const createDatatypes = async (version: XsdVersion) => {
    const xpath = version === '1.1' && mayHaveTests(documents) ? await loadXPath() : undefined;
    return new Datatypes(wellFormedness.module, version, xpath);
  };
  const built = await buildInRightVersion(documents, {
    xsdVersion,
    createDatatypes,
    lax: options.lax ?? false,
    limits,
  });
  const { datatypes } = built;
  const warnings = rejectErrors([...diagnostics, ...built.diagnostics], locale);
  const wsdl = service && declareMessageElements(built.model, service);
  for (const warning of wsdl?.warnings ?? []) warnings.push(renderDiagnostic(warning, locale));
  const { model } = wsdl ?? built;
  const prefixes = documents.map(({ root }) => root.namespaces);
  const sources = { model, datatypes, prefixes, messages: wsdl?.messages };
  const xpath = datatypes.xpath && (await loadXPath());
  const EncodedMessage = await encodedMessageFor({ encoding: encodingOf(model, wsdl?.messages) });
  const defaults = { limits, locale, xpath, EncodedMessage };
  const { engine, mapping } = startEngine(wellFormedness.module, sources, defaults);
  return { model, datatypes, engine, mapping, isService: wsdl !== undefined, warnings, dependencies };
}

/** The first half of a load: it reads the entries and follows their links, but builds nothing. */
export async function findSchemaDocuments(
  entries: readonly SchemaEntry[],
  options: SchemaOptions,
): Promise<LoadResult> {
  const { saxModule, fileSystem, limits: defaults } = runtime();
  const limits = resolveLimits(options.limits, defaults);
  const wellFormedness = await wellFormednessEngine();
  const host: LoadHost = {
    saxModule,
    fileSystem,
    checkWellFormed: (utf8, name) => wellFormedness.runUtf8(utf8, { name, limits }).diagnostics,
  };
  return loadDocuments(entries, { ...options, limits, host });
}

interface EngineSources extends Pick<MappingSources, 'model' | 'prefixes'> {
  datatypes: Datatypes;
  messages: Messages | undefined;
}

/** Apart from `loadParts`, so that the functions it makes do not hold on to the documents. */
function startEngine(
  module: WebAssembly.Module,
  { model, datatypes, prefixes, messages }: EngineSources,
  defaults: EngineDefaults,
): Pick<SchemaParts, 'engine' | 'mapping'> {
  let mapping: () => DataMapping;
  const compile = (envelopes?: Envelopes) => {
    const { noteOf, ...compiled } = compileModel(model, datatypes, envelopes);
    mapping = lazyMapping(model, datatypes, noteOf, prefixes, envelopes);
    return compiled;
  };
  const addEnvelopes = () => compile(envelopesFor(model, messages));
  const engine = new Engine(module, compile(), { ...defaults, addEnvelopes });
  return { engine, mapping: () => mapping() };
}

export function lazyMapping(
  model: SchemaModel,
  datatypes: Datatypes,
  noteOf: MappingSources['noteOf'],
  prefixes: MappingSources['prefixes'],
  envelopes?: Envelopes,
): () => DataMapping {
  return () =>
    mapModel({
      model,
      noteOf,
      prefixes,
      envelopes,
      accepts: (type, text) => !datatypes.check(type, text, new Map()),
    });
}

/** Returns the warnings, if there is nothing worse. */
function rejectErrors(drafts: DiagnosticDraft[], locale: Locale): Diagnostic[] {
  const diagnostics = drafts.map((draft) => renderDiagnostic(draft, locale));
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new SchemaError(diagnostics);
  return diagnostics;
}
