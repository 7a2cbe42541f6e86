/** Look-up in OASIS XML catalogs (XML Catalogs 1.1, section 7). */
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { clarkName } from '../model/names.js';
import {
  CATALOG_NAMESPACE,
  readCatalogEntries,
  type Action,
  type CatalogEntry,
  type IdentifierKind,
} from './catalog-entries.js';
import { startOf, type LoadContext } from './context.js';
import { resolveUrl, unescapeUrl } from './locations.js';

export class Catalogs {
  private readonly entriesByUrl = new Map<string, CatalogEntry[]>();

  private constructor(
    private readonly context: LoadContext,
    private readonly urls: readonly string[],
    private readonly fallbackUrls: readonly string[],
  ) {}

  /** Reads those at `urls`. The fallbacks, and catalogs that other catalogs name, wait until a look-up reaches them. */
  static async open(
    context: LoadContext,
    urls: readonly string[],
    fallbackUrls: readonly string[],
  ): Promise<Catalogs> {
    const catalogs = new Catalogs(context, urls, fallbackUrls);
    for (const url of urls) await catalogs.entriesOf(url);
    return catalogs;
  }

  /** `spellings` are those of one location or namespace, the preferred one first. */
  async lookUp(...spellings: string[]): Promise<string | undefined> {
    for (const urls of [this.urls, this.fallbackUrls]) {
      if (urls.length === 0) continue;
      for (const identifier of new Set(spellings)) {
        const target = await this.resolveAnyKind(urls, identifier);
        if (target) return target;
      }
    }
    return undefined;
  }

  /** Tools disagree on which kind of entry maps a schema's location or namespace, so every kind does. */
  private async resolveAnyKind(urls: readonly string[], identifier: string): Promise<string | undefined> {
    return (
      (await this.resolve(urls, 'uri', identifier)) ??
      (await this.resolve(urls, 'system', identifier)) ??
      (await this.resolve(urls, 'public', identifier))
    );
  }

  private async resolve(
    urls: readonly string[],
    kind: IdentifierKind,
    written: string,
  ): Promise<string | undefined> {
    const identifier = unescapeUrl(written);
    const seen = new Set<string>();
    let pending = [...urls];
    while (pending.length > 0) {
      const url = pending.shift()!;
      const identity = this.context.sources.identify(url);
      if (seen.has(identity)) continue;
      seen.add(identity);
      const entries = await this.entriesOf(url);
      const longestFirst = (action: Action, test: (match: string) => boolean) =>
        entries
          .filter((entry) => entry.kind === kind && entry.action === action && test(entry.match))
          .sort((a, b) => b.match.length - a.match.length);

      const [exact] = longestFirst('exact', (match) => identifier === match);
      if (exact) return exact.target;
      const [rewrite] = longestFirst('rewrite', (match) => identifier.startsWith(match));
      if (rewrite) return rewritten(identifier, rewrite);
      const [suffix] = longestFirst('suffix', (match) => identifier.endsWith(match));
      if (suffix) return suffix.target;

      // Delegation replaces the catalogs that were still to come; `nextCatalog` goes before them.
      const delegates = longestFirst('delegate', (match) => identifier.startsWith(match));
      const next = entries.filter(({ action }) => action === 'next');
      pending = delegates.length > 0 ? delegates.map(targetOf) : [...next.map(targetOf), ...pending];
    }
    return undefined;
  }

  private async entriesOf(url: string): Promise<CatalogEntry[]> {
    if (!this.entriesByUrl.has(url)) this.entriesByUrl.set(url, await this.read(url));
    return this.entriesByUrl.get(url)!;
  }

  private async read(url: string): Promise<CatalogEntry[]> {
    const { sources, locations, xml, diagnostics } = this.context;
    const name = locations.display(url);
    // The spec has a processor carry on without a broken catalog; but one that the caller named matters.
    const severity = this.urls.includes(url) ? 'error' : 'warning';
    const fail = (...faults: DiagnosticDraft[]) => {
      for (const fault of faults) diagnostics.push({ ...fault, severity });
      return [];
    };

    // A remote catalog could point at local files.
    const source = sources.needsNetwork(url)
      ? ({ key: 'phrase/load-remote-catalog' } as const)
      : await sources.read(url);
    if ('key' in source) {
      return fail({
        key: 'load-not-found/catalog',
        params: { location: name, reason: source },
        position: startOf(name),
      });
    }
    const file = xml.read(source.content, name);
    if (Array.isArray(file)) return fail(...file);
    const { root } = file;
    if (root.namespace !== CATALOG_NAMESPACE || root.localName !== 'catalog') {
      return fail({ key: 'load-catalog/root', params: { name: clarkName(root) }, position: root.position });
    }
    return readCatalogEntries(root, url, ({ localName, position }, attribute) => {
      diagnostics.push({
        key: 'load-catalog/entry',
        params: { name: localName, attribute },
        position,
        severity: 'warning',
      });
    });
  }
}

const targetOf = ({ target }: CatalogEntry) => target;

/** Undefined if the identifier uses `..` to leave the folder that the entry maps it to. */
function rewritten(identifier: string, { match, target }: CatalogEntry): string | undefined {
  const url = resolveUrl(target + identifier.slice(match.length).replaceAll('%', '%25'));
  return url?.startsWith(target) ? url : undefined;
}
