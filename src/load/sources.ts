import type { MessageDraft } from '../diagnostics/draft.js';
import type { FileSystem } from './host.js';
import { isLocalFile, isRemote, unescapeUrl, type Locations } from './locations.js';
import type { Content, LoadOptions, RemoteOptions } from './options.js';
import { download, type Download } from './remote.js';

export interface Source {
  readonly url: string;
  readonly content: Content;
  /** What the server said of the bytes. */
  readonly charset?: string;
}

/** Something that a load's result depends on, besides the entries and options that it was given. */
export interface Dependency {
  readonly origin: 'file' | 'remote' | 'resolver';
  readonly url: string;
  /** Absent when nothing could be read there. */
  readonly content?: Content;
  readonly download?: Download;
}

/** Reads each URL once, from memory, the disk or the network, and notes what it tried. */
export class Sources {
  readonly dependencies: Dependency[] = [];
  private readonly inMemory = new Map<string, Content>();
  private readonly results = new Map<string, Source | MessageDraft>();
  private readonly identities = new Map<string, string>();
  private readonly remote?: RemoteOptions;

  constructor(
    { files = {}, allowRemote }: LoadOptions,
    locations: Locations,
    private readonly fileSystem: FileSystem | undefined,
    private readonly maxSize: number,
  ) {
    const entries = Symbol.iterator in files ? files : Object.entries(files);
    for (const [location, content] of entries) this.hold(locations.toUrl(location), content);
    if (allowRemote) this.remote = allowRemote === true ? {} : allowRemote;
  }

  hold(url: string, content: Content): void {
    this.inMemory.set(unescapeUrl(url), content);
  }

  needsNetwork(url: string): boolean {
    return isRemote(url) && !this.inMemory.has(unescapeUrl(url));
  }

  /** The file, or why there is none. */
  async read(url: string): Promise<Source | MessageDraft> {
    const content = this.inMemory.get(unescapeUrl(url));
    if (content !== undefined) return { url, content };
    if (!this.results.has(url)) this.results.set(url, await this.readOutside(url));
    return this.results.get(url)!;
  }

  /** A file whose name differs only in case from one that is missing, as in schemas that were made on Windows. */
  findInOtherCase(url: string): string | undefined {
    const wanted = unescapeUrl(url);
    const inMemory = [...this.inMemory.keys()].find((held) => held.toLowerCase() === wanted.toLowerCase());
    const found = inMemory ?? (isLocalFile(url) ? this.fileSystem?.findIgnoringCase(url) : undefined);
    return found !== undefined && unescapeUrl(found) !== wanted ? found : undefined;
  }

  /** The same for all paths to one file. */
  identify(url: string): string {
    if (!this.fileSystem || !isLocalFile(url)) return url;
    if (!this.identities.has(url)) this.identities.set(url, this.fileSystem.identify(url));
    return this.identities.get(url)!;
  }

  private async readOutside(url: string): Promise<Source | MessageDraft> {
    if (isRemote(url))
      return this.remote ? this.readRemote(url, this.remote) : { key: 'phrase/load-remote-off' };
    if (!this.fileSystem) return { key: 'phrase/load-not-in-memory' };
    return isLocalFile(url) ? this.readFile(url, this.fileSystem) : { key: 'phrase/load-scheme' };
  }

  private async readRemote(url: string, options: RemoteOptions): Promise<Source | MessageDraft> {
    const result = await download(url, options);
    const found = 'key' in result ? {} : { content: result.content, download: result };
    this.dependencies.push({ origin: 'remote', url, ...found });
    return result;
  }

  private async readFile(url: string, fileSystem: FileSystem): Promise<Source | MessageDraft> {
    const result = await fileSystem.read(url, this.maxSize);
    const found = 'key' in result ? {} : { content: result };
    this.dependencies.push({ origin: 'file', url, ...found });
    return 'key' in result ? result : { url, content: result };
  }
}
