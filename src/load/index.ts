import type { DiagnosticDraft } from '../diagnostics/draft.js';
import type { XsdVersion } from '../model/components.js';
import type { SchemaDocument } from './documents.js';
import type { LoadHost } from './host.js';
import { isUrl } from './locations.js';
import { openLoad } from './open.js';
import type { LoadOptions, Location, SchemaEntry } from './options.js';
import type { Dependency } from './sources.js';
import { Walk } from './walk.js';
import type { Service } from './wsdl/operations.js';

export type { FileSystem, LoadHost } from './host.js';
export type * from './options.js';
export type { Dependency };

export interface LoadResult {
  /** Those of the entries come first. */
  documents: SchemaDocument[];
  /** The operations of the WSDL files among them. */
  service?: Service;
  diagnostics: DiagnosticDraft[];
  /** Every place that was tried, catalogs included. While they all give the same, the result is current. */
  dependencies: Dependency[];
}

/** Reads the entries and all that they include, import and redefine. Bad input never makes it reject. */
export async function loadDocuments(
  entries: readonly SchemaEntry[],
  options: LoadOptions & { host: LoadHost; lax?: boolean; xsdVersion?: XsdVersion },
): Promise<LoadResult> {
  const { context, finder } = await openLoad(options);
  const { locations, sources } = context;
  const walk = new Walk(context, finder, options.xsdVersion);
  const nameOf = (location: Location) =>
    typeof location === 'string' ? location : locations.display(location.href);

  for (const [index, entry] of entries.entries()) {
    if (typeof entry === 'string' || isUrl(entry)) {
      await walk.addEntry(await finder.findEntry(entry), nameOf(entry));
      continue;
    }
    const { content, location = index === 0 ? '<schema>' : `<schema ${index + 1}>` } = entry;
    const url = locations.toUrl(location);
    sources.hold(url, content);
    await walk.addEntry({ url, content }, nameOf(location));
  }
  return {
    ...(await walk.finish(options.lax ?? false)),
    diagnostics: context.diagnostics,
    dependencies: sources.dependencies,
  };
}
