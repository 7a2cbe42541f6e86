/** Reads the files that `doc()` and its relatives name, so that checking a document never has to wait for one. */
import type { LoadContext } from '../../load/context.js';
import type { Finder, NotFound } from '../../load/finder.js';
import type { LoadHost } from '../../load/host.js';
import { resolveUrl } from '../../load/locations.js';
import type { Content, LoadOptions } from '../../load/options.js';
import type { Source } from '../../load/sources.js';
import { toUtf8 } from '../../xml/encoding.js';
import type { FileReference } from '../compile/constants.js';
import { tolerated } from '../messages.js';
import type { RuleSet } from '../model.js';
import type { RuleFiles } from './rule-files.js';

export class CodeListReader {
  constructor(
    private readonly context: LoadContext,
    private readonly finder: Finder,
    private readonly files: RuleFiles,
    private readonly host: LoadHost,
  ) {}

  /** A missing file is an error, unless the rules ask somewhere whether it exists. */
  async read({ codeLists, lax }: RuleSet, references: readonly FileReference[]): Promise<void> {
    const tried = new Set<string>();
    const optionalFirst = [...references].sort((a, b) => Number(b.isOptional) - Number(a.isOptional));
    for (const { href, bases, isOptional, position } of optionalFirst) {
      if (href === undefined) continue;
      const url = resolveUrl(href, bases[0]) ?? href;
      if (tried.has(url)) continue;
      tried.add(url);
      const found = await this.find(href, bases);
      if ('content' in found) {
        const text = this.textOf(found, !isOptional);
        if (text !== undefined) codeLists[url] = text;
      } else if (!isOptional) {
        const params = { location: href, reason: found.reason };
        this.context.diagnostics.push({
          key: 'load-unresolved/code-list',
          params,
          position,
          ...tolerated(lax),
        });
      }
    }
  }

  /** A name that is computed may lead to any file in the folder of the rules, those in memory included. */
  addFilesInMemory({ codeLists, folderUrl }: RuleSet, files: LoadOptions['files'] = {}): void {
    const entries: Iterable<[string, Content]> = Symbol.iterator in files ? files : Object.entries(files);
    for (const [location, content] of entries) {
      const url = this.context.locations.toUrl(location);
      const text = url.startsWith(folderUrl ?? this.context.locations.base)
        ? this.textOf({ url, content }, false)
        : undefined;
      if (text !== undefined) codeLists[url] ??= text;
    }
  }

  private async find(href: string, bases: readonly string[]): Promise<Source | NotFound> {
    let first: NotFound | undefined;
    for (const base of new Set(bases)) {
      const found = (await this.finder.findLink(base, href))!;
      if ('content' in found) return found;
      first ??= found;
    }
    return first!;
  }

  /** Undefined if it is too large or malformed. */
  private textOf({ url, content }: Source, reportsFaults: boolean): string | undefined {
    const { locations, limits, diagnostics } = this.context;
    const file = locations.display(url);
    if (!this.files.count(content.length, file)) return undefined;
    const { utf8, fault } =
      typeof content === 'string' ? { utf8: new TextEncoder().encode(content) } : toUtf8(content);
    const position = { file, line: 1, column: 1, offset: 0 };
    const faults = fault ? [{ ...fault, position }] : this.host.checkWellFormed(utf8, file, limits);
    if (reportsFaults) diagnostics.push(...faults);
    return faults.length === 0 ? new TextDecoder().decode(utf8) : undefined;
  }
}
