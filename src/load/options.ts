import type { OptionNames } from '../diagnostics/unknown-options.js';
import { DEFAULT_LIMITS, type GivenLimits } from '../xml/limits.js';

/** A path or a URL. */
export type Location = string | URL;

/** The text of a file, or its bytes in any supported encoding. */
export type Content = string | Uint8Array;

/** A schema or WSDL file to start from. In-memory content resolves its links as if it lay at `location`. */
export type SchemaEntry = Location | { content: Content; location?: Location };

/** Where schemas, and all that they link to, are found. */
export interface LoadOptions {
  /** OASIS XML catalogs, consulted in order. */
  catalog?: Location | readonly Location[];
  /** @internal Consulted when no `catalog` has an answer. One that is broken is only a warning. */
  fallbackCatalogs?: readonly Location[];
  /** Files in memory, by path or URL. They hide files on disk. */
  files?: Readonly<Record<string, Content>> | ReadonlyMap<string, Content>;
  /** Where relative paths in entries and options start. The default is the working directory. */
  baseDir?: Location;
  /** Asked in order, before anything else is tried. */
  resolvers?: readonly Resolver[];
  /** Lets `http:` and `https:` locations be fetched. Without it nothing touches the network. */
  allowRemote?: boolean | RemoteOptions;
  limits?: Partial<GivenLimits>;
}

/** How `http:` and `https:` locations are fetched. */
export interface RemoteOptions {
  /** The default is the global `fetch`. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>;
  /** Milliseconds for one file, its redirects and body included. The default is 30,000. */
  timeout?: number;
  /** Bytes in one file. The default is 16 MiB. */
  maxSize?: number;
  /** For one file. The default is 5. */
  maxRedirects?: number;
}

export const REMOTE_OPTIONS: OptionNames<RemoteOptions> = {
  fetch: true,
  timeout: true,
  maxSize: true,
  maxRedirects: true,
};

export const LOAD_OPTIONS: OptionNames<LoadOptions> = {
  catalog: true,
  fallbackCatalogs: true,
  files: true,
  baseDir: true,
  resolvers: true,
  allowRemote: REMOTE_OPTIONS,
  limits: DEFAULT_LIMITS,
};

/** A regular expression, or a whole string in which `*` stands for any run of characters. */
export type Pattern = string | RegExp;

/** It is asked when every pattern that it has matches. */
export interface Resolver {
  /** For the namespace of an import. */
  namespace?: Pattern;
  /** For the location, as written or as an absolute URL. */
  location?: Pattern;
  resolve(request: ResolveRequest): Resolution | Promise<Resolution>;
}

/** The link that a resolver is asked about. */
export interface ResolveRequest {
  /** For imports only. Empty for no namespace. */
  namespace?: string;
  /** As written. */
  location?: string;
  /** The location as an absolute URL. */
  url?: string;
  /** The URL of the document that asks. Absent for an entry. */
  base?: string;
}

/** The content, or another place to read, or both; `undefined` declines. */
export type Resolution = Content | URL | { content?: Content; location?: Location } | undefined;
