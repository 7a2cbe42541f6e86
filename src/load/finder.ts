/** Decides where a location or a namespace leads: resolvers, then catalogs, then the location itself. */
import type { MessageDraft } from '../diagnostics/draft.js';
import { needsNoFile } from './built-in.js';
import type { Catalogs } from './catalogs.js';
import type { LoadContext } from './context.js';
import { urlsOfLocation, isLocal, isRemote, leadsToFileServer } from './locations.js';
import type { Location, Resolver, ResolveRequest } from './options.js';
import { describeError } from './remote.js';
import { askResolvers } from './resolvers.js';
import type { Source } from './sources.js';

export interface NotFound {
  /** Where it was looked for. */
  readonly url: string;
  readonly reason: MessageDraft;
  readonly hints?: MessageDraft[];
}

/** Undefined when there was nowhere to look. */
export type SearchResult = Source | NotFound | undefined;

export class Finder {
  constructor(
    private readonly context: LoadContext,
    private readonly catalogs: Catalogs,
    private readonly resolvers: readonly Resolver[],
  ) {}

  async findEntry(entry: Location): Promise<Source | NotFound> {
    const location = String(entry);
    const url = this.context.locations.toUrl(entry);
    return (
      (await this.resolve({ location, url })) ?? (await this.findInCatalogs(location, url)) ?? this.read(url)
    );
  }

  /** `base` is the URL of the document that holds the link. Only an import has a `namespace`. */
  async findLink(base: string, location: string | undefined, namespace?: string): Promise<SearchResult> {
    if (location === undefined) return this.resolve({ namespace, base });
    const [url, unescapedPathUrl] = urlsOfLocation(location, base);
    if (url !== undefined && isRemote(base) && isLocal(url)) {
      return { url, reason: { key: 'phrase/load-local-from-remote' } };
    }
    const mapped =
      (await this.resolve({ namespace, location, url, base })) ?? (await this.findInCatalogs(location, url));
    if (mapped) return mapped;
    if (url === undefined) return { url: location, reason: { key: 'phrase/load-scheme' } };
    if (leadsToFileServer(url, base)) return { url, reason: { key: 'phrase/load-file-server' } };

    // An import that can be satisfied by its namespace is not fetched.
    if (namespace !== undefined && this.context.sources.needsNetwork(url)) {
      if (needsNoFile(namespace) || (await this.catalogs.lookUp(namespace))) return undefined;
    }
    const result = await this.read(url);
    if ('content' in result || unescapedPathUrl === undefined) return result;
    const asPath = await this.read(unescapedPathUrl);
    return 'content' in asPath ? asPath : result;
  }

  findNamespace(namespace: string): Promise<SearchResult> {
    return this.findInCatalogs(namespace);
  }

  private async findInCatalogs(written: string, url?: string): Promise<SearchResult> {
    const mapped = await this.catalogs.lookUp(written, url ?? written);
    return mapped ? this.read(mapped) : undefined;
  }

  private async resolve(request: ResolveRequest): Promise<SearchResult> {
    if (this.resolvers.length === 0) return undefined;
    const { locations, sources } = this.context;
    // Content that was asked for by namespace alone counts as lying beside the document that asked.
    const asked = request.url ?? locations.toUrl(request.base!) + `#${request.namespace}`;
    let answer;
    try {
      answer = await askResolvers(this.resolvers, request);
    } catch (error) {
      return {
        url: asked,
        reason: { key: 'phrase/load-resolver', params: { detail: describeError(error) } },
      };
    }
    sources.dependencies.push({ origin: 'resolver', url: asked, content: answer?.content });
    if (!answer) return undefined;
    const url = answer.location === undefined ? asked : locations.toUrl(answer.location);
    return answer.content === undefined ? this.read(url) : { url, content: answer.content };
  }

  private async read(url: string): Promise<Source | NotFound> {
    const { sources, locations } = this.context;
    const result = await sources.read(url);
    if (!('key' in result)) return result;
    const other = sources.findInOtherCase(url);
    if (other === undefined) return { url, reason: result };
    return {
      url,
      reason: result,
      hints: [{ key: 'hint/load-case', params: { file: locations.display(other) } }],
    };
  }
}
