/** From the location of some rules to their compiled form. */
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { SchemaError } from '../../diagnostics/errors.js';
import type { Locale } from '../../diagnostics/locale.js';
import { schematronLoadMessages as en } from '../../diagnostics/messages/en/schematron-load.js';
import { schematronLoadMessages as zh } from '../../diagnostics/messages/zh/schematron-load.js';
import { messages as libraryMessages } from '../../diagnostics/render.js';
import { Translator } from '../../diagnostics/translator.js';
import type { LoadContext } from '../../load/context.js';
import type { LoadHost } from '../../load/host.js';
import { resolveUrl } from '../../load/locations.js';
import { openLoad } from '../../load/open.js';
import type { LoadOptions, SchemaEntry } from '../../load/options.js';
import type { Dependency } from '../../load/sources.js';
import { compileRuleSet, type CompiledRuleSet } from '../compile/index.js';
import { CHECK_CATALOGUES } from '../messages.js';
import type { RuleSet } from '../model.js';
import { CodeListReader } from './code-lists.js';
import { RuleFiles } from './rule-files.js';
import { checkRoot, OUTSIDE_PHASES, phasesOf, readSchema } from './schema.js';
import type { SourceElement } from './source-element.js';

export interface RuleLoadOptions extends LoadOptions {
  host: LoadHost;
  phase?: string;
  lax?: boolean;
  locale?: Locale;
  /** Reads the rules once for each phase, so that every fault is found. */
  everyPhase?: boolean;
  /** For a bundle, which can open no file: those that computed names may lead to. Without any it gives a warning. */
  codeLists?: readonly string[];
  /** `false` turns off every rewrite and shortcut, so that tests can compare. */
  optimize?: boolean;
}

export interface LoadedRules {
  ruleSets: CompiledRuleSet[];
  warnings: Diagnostic[];
  dependencies: Dependency[];
}

interface EntrySchema extends Pick<RuleSet, 'url' | 'folderUrl'> {
  root: SourceElement;
}

/** Each entry is a rule set of its own. Bad rules reject with a `SchemaError`. */
export async function loadRuleSets(
  entries: readonly SchemaEntry[],
  options: RuleLoadOptions,
): Promise<LoadedRules> {
  const { context, finder } = await openLoad(options);
  const files = new RuleFiles(context, finder);
  const codeLists = new CodeListReader(context, finder, files, options.host);
  const ruleSets: CompiledRuleSet[] = [];
  const schemas: EntrySchema[] = [];
  for (const entry of entries) schemas.push(...(await readEntry(entry, files, context, options)));
  for (const { root, ...place } of schemas) {
    const count = (length: number) => files.count(length, root.xml.position.file!);
    for (const phase of phasesToRead(root, schemas, options)) {
      const content = readSchema(root, phase, { lax: options.lax ?? false, count });
      const model: RuleSet = {
        ...content,
        ...place,
        fileUrls: Object.fromEntries(files.urls),
        codeLists: {},
      };
      const { compiled, diagnostics, fileReferences } = compileRuleSet(model, options.optimize);
      for (const draft of diagnostics) context.diagnostics.push(draft);
      const computed = fileReferences.filter(({ href }) => href === undefined);
      if (computed.length > 0) {
        codeLists.addFilesInMemory(model, options.files);
        const hrefs = options.codeLists?.map((location) => context.locations.toUrl(location));
        fileReferences.push(...(hrefs ?? []).map((href) => ({ ...computed[0]!, href, isOptional: false })));
        for (const { position } of hrefs?.length === 0 ? computed : []) {
          context.diagnostics.push({ key: 'load-computed-file', severity: 'warning', position });
        }
      }
      await codeLists.read(model, fileReferences);
      ruleSets.push(compiled);
    }
  }
  const diagnostics = render(context.diagnostics, options.locale);
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new SchemaError(diagnostics);
  return { ruleSets, warnings: diagnostics, dependencies: context.sources.dependencies };
}

async function readEntry(
  entry: SchemaEntry,
  files: RuleFiles,
  { diagnostics }: LoadContext,
  options: RuleLoadOptions,
): Promise<EntrySchema[]> {
  const known = diagnostics.length;
  const read = await files.readEntry(entry);
  // With a file missing, going on would only add errors about what it holds.
  if (!read || diagnostics.length > known || !checkRoot(read.root)) return [];
  const { root, url } = read;
  const isNameless = typeof entry === 'object' && 'content' in entry && entry.location === undefined;
  const folderUrl = isNameless && options.baseDir === undefined ? undefined : resolveUrl('.', url);
  return [{ root, url, folderUrl }];
}

/** Of several rule sets, those that lack the wanted phase run their default, as long as one has it. */
function phasesToRead(
  root: SourceElement,
  all: readonly EntrySchema[],
  { phase = '#DEFAULT', everyPhase }: RuleLoadOptions,
) {
  if (everyPhase) return [...phasesOf(root), OUTSIDE_PHASES] as const;
  const owners = all.filter((schema) => phasesOf(schema.root).includes(phase));
  return owners.length > 0 && !owners.some((owner) => owner.root === root) ? ['#DEFAULT'] : [phase];
}

/** An abstract pattern or rule is read wherever it is used, but each fault in it is told once. */
function render(drafts: readonly DiagnosticDraft[], locale: Locale | undefined): Diagnostic[] {
  const translator = new Translator([{ en, zh }, ...CHECK_CATALOGUES, libraryMessages], locale);
  const diagnostics = drafts.map((draft) => translator.diagnostic(draft));
  const keyOf = ({ position, message }: Diagnostic) => `${position.file} ${position.offset} ${message}`;
  return [...new Map(diagnostics.map((diagnostic) => [keyOf(diagnostic), diagnostic])).values()];
}
