import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { DEFAULT_LIMITS } from '../xml/limits.js';
import { Catalogs } from './catalogs.js';
import type { LoadContext } from './context.js';
import type { SchemaDocument } from './documents.js';
import { Finder } from './finder.js';
import type { LoadHost } from './host.js';
import { Locations } from './locations.js';
import type { LoadOptions, Location, SchemaEntry } from './options.js';
import { Sources, type Dependency } from './sources.js';
import { Walk } from './walk.js';
import { XmlReader } from './xml/read-xml.js';

export type { FileSystem, LoadHost } from './host.js';
export type * from './options.js';
export type { Dependency };

export interface LoadResult {
  /** Those of the entries come first. */
  documents: SchemaDocument[];
  diagnostics: DiagnosticDraft[];
  /** Every place that was tried, catalogs included. While they all give the same, the result is current. */
  dependencies: Dependency[];
}

/** Reads the entries and all that they include, import and redefine. Bad input never makes it reject. */
export async function loadDocuments(
  entries: readonly SchemaEntry[],
  options: LoadOptions & { host: LoadHost },
): Promise<LoadResult> {
  const { host, catalog = [], resolvers = [] } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const locations = new Locations(host.fileSystem, options.baseDir);
  const sources = new Sources(options, locations, host.fileSystem, limits.maxSchemaSize);
  const context: LoadContext = {
    limits,
    locations,
    sources,
    xml: await XmlReader.create(host, limits),
    diagnostics: [],
  };

  const catalogUrls = [catalog].flat().map((location) => locations.toUrl(location));
  const finder = new Finder(context, await Catalogs.open(context, catalogUrls), resolvers);
  const walk = new Walk(context, finder);
  const nameOf = (location: Location) =>
    typeof location === 'string' ? location : locations.display(location.href);

  for (const [index, entry] of entries.entries()) {
    if (typeof entry === 'string' || entry instanceof URL) {
      await walk.addEntry(await finder.findEntry(entry), nameOf(entry));
      continue;
    }
    const { content, location = index === 0 ? '<schema>' : `<schema ${index + 1}>` } = entry;
    const url = locations.toUrl(location);
    sources.hold(url, content);
    await walk.addEntry({ url, content }, nameOf(location));
  }
  return {
    documents: await walk.finish(),
    diagnostics: context.diagnostics,
    dependencies: sources.dependencies,
  };
}
