import { DEFAULT_LIMITS } from '../xml/limits.js';
import { Catalogs } from './catalogs.js';
import type { LoadContext } from './context.js';
import { Finder } from './finder.js';
import type { LoadHost } from './host.js';
import { Locations } from './locations.js';
import type { LoadOptions, Location } from './options.js';
import { Sources } from './sources.js';
import { XmlReader } from './xml/read-xml.js';

/** Sets up what finds and reads the files of one load, whether of a schema or of rules. */
export async function openLoad(
  options: LoadOptions & { host: LoadHost },
): Promise<{ context: LoadContext; finder: Finder }> {
  const { host, catalog = [], fallbackCatalogs = [], resolvers = [] } = options;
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

  const toUrl = (location: Location) => locations.toUrl(location);
  const catalogs = await Catalogs.open(context, [catalog].flat().map(toUrl), fallbackCatalogs.map(toUrl));
  const finder = new Finder(context, catalogs, resolvers);
  return { context, finder };
}
