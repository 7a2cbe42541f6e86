/** Inside the loader every place is an absolute URL. This turns what people write into one, and back. */
import type { FileSystem } from './host.js';
import type { Location } from './options.js';

/** The working directory where there is no file system. */
const MEMORY_ROOT = 'memory:/';

/** A single letter before the colon is a Windows drive. */
const HAS_SCHEME = /^[a-z][a-z0-9+.-]+:/i;

export const isRemote = (url: string): boolean => /^https?:/.test(url);
export const isLocalFile = (url: string): boolean => url.startsWith('file:');
export const isLocal = (url: string): boolean => isLocalFile(url) || url.startsWith('memory:');

/** Unlike `instanceof`, this knows Node's URLs also where jsdom has replaced the global class. */
export function isUrl(value: unknown): value is URL {
  return Object.prototype.toString.call(value) === '[object URL]';
}

/** The locations that a caller gives: in a path, `%`, `#` and `?` are ordinary characters. */
export class Locations {
  readonly base: string;

  constructor(
    private readonly fileSystem: FileSystem | undefined,
    baseDir: Location = '.',
  ) {
    this.base = fileSystem ? 'file:///' : MEMORY_ROOT;
    const isPath = typeof baseDir === 'string' && !HAS_SCHEME.test(baseDir);
    const url = fileSystem && isPath ? fileSystem.toUrl(baseDir) : this.toUrl(baseDir);
    this.base = url.endsWith('/') ? url : `${url}/`;
  }

  toUrl(location: Location): string {
    const written = String(location);
    if (HAS_SCHEME.test(written)) return resolveUrl(written) ?? written;
    if (this.fileSystem && isLocalFile(this.base)) return this.fileSystem.toUrl(written, this.base);
    return resolveUrl(isRemote(this.base) ? written : escapePath(written), this.base) ?? written;
  }

  display(url: string): string {
    if (url.startsWith(MEMORY_ROOT)) return unescapeUrl(url.slice(MEMORY_ROOT.length));
    return this.fileSystem && isLocalFile(url) ? this.fileSystem.display(url) : url;
  }
}

/** What a `schemaLocation` may mean: a URI reference, as the spec says, or else a path that nobody escaped. */
export function urlsOfLocation(location: string, base: string): string[] {
  const asUri = resolveUrl(location, base);
  if (asUri === undefined) return [];
  if (!/[%#?]/.test(location) || isRemote(asUri)) return [asUri];
  const asPath = resolveUrl(escapePath(location), base);
  return asPath ? [asUri, asPath] : [asUri];
}

/** Without its fragment. Undefined if it is no URL. */
export function resolveUrl(reference: string, base?: string): string | undefined {
  const portable = reference.replaceAll('\\', '/').replace(/^[a-z]:\//i, 'file:///$&');
  try {
    return new URL(portable, base).href.split('#')[0];
  } catch {
    return undefined;
  }
}

/** For comparing URLs that may differ in what they escape. */
export function unescapeUrl(url: string): string {
  return url.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** On Windows, opening `file://host/…` goes over the network. */
export function leadsToFileServer(url: string, base: string): boolean {
  const server = /^file:\/\/(?:\/{2,})?[^/]+\//.exec(url)?.[0];
  return server !== undefined && !base.startsWith(server);
}

function escapePath(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}
