/**
 * The documents in a rule set's tree: code lists at the front, where they stay, then the document that is
 * checked and the files that it leads to, which go when the check ends.
 */
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import type { FileSystem } from '../../load/host.js';
import { isLocalFile, resolveUrl } from '../../load/locations.js';
import type { Engine } from '../../validate/engine.js';
import { TreeFiller } from '../../validate/tree/filler.js';
import type { NodeNames } from '../../validate/tree/node-names.js';
import type { Recording } from '../../validate/tree/recording.js';
import type { Limits } from '../../xml/limits.js';
import { Tree, TreeBuilder, XPathError } from '../../xpath/index.js';
import type { CompiledRuleSet } from '../compile/index.js';
import type { DocumentSource } from '../evaluation.js';

/** What checking needs of the runtime. */
export interface RuleHost {
  /** An engine without a schema, with the limits and the locale that the rules were loaded with. */
  readonly parser: Engine;
  readonly fileSystem?: FileSystem;
}

export interface OpenDocument {
  readonly root: number;
  readonly recording: Recording;
  /** Its name in diagnostics. */
  readonly file: string | undefined;
}

export class Documents implements DocumentSource {
  readonly tree: Tree;
  private readonly byRoot = new Map<number, OpenDocument>();
  private readonly byUrl = new Map<string, number | XPathError>();
  private readonly codeListCaches = new Map<number, Map<object, unknown>>();
  /** Code lists that the last check opened, behind its document. The next one puts them at the front. */
  private readonly wanted = new Set<string>();
  private keptSize = 0;

  constructor(
    private readonly rules: CompiledRuleSet,
    private readonly host: RuleHost,
    private readonly names: NodeNames,
    readonly limits: Limits,
  ) {
    this.tree = new Tree(rules.names, limits.maxTreeNodes);
  }

  /** Adds the document to check, and returns its root. Call `end` afterwards, even if this throws. */
  begin(recording: Recording, file: string | undefined): number {
    for (const url of [...this.wanted]) {
      const root = this.openUrl(url, url);
      if (typeof root === 'number') this.codeListCaches.set(root, new Map());
      this.keptSize = this.tree.size;
    }
    this.wanted.clear();
    const root = this.add(recording, file, undefined);
    const url = this.rules.readsUrls ? this.urlOf(root) : undefined;
    if (url !== undefined) this.tree.documentUris.set(root, url);
    return root;
  }

  /** Returns how many nodes there were, apart from those of code lists. */
  end(): number {
    let nodeCount = this.tree.size - this.keptSize;
    for (const url of this.wanted) {
      const root = this.byUrl.get(url);
      if (typeof root === 'number') nodeCount -= this.tree.ends[root]! - root;
    }
    this.tree.truncate(this.keptSize);
    for (const root of this.byRoot.keys()) if (root >= this.keptSize) this.byRoot.delete(root);
    for (const [url, root] of this.byUrl)
      if (typeof root !== 'number' || root >= this.keptSize) this.byUrl.delete(url);
    return nodeCount;
  }

  /** Undefined for a node that the rules made. */
  documentOf(node: number): OpenDocument | undefined {
    const document = this.byRoot.get(this.tree.root(node));
    return document && node < this.tree.ends[document.root]! ? document : undefined;
  }

  urlOf(node: number): string | undefined {
    const root = this.tree.root(node);
    const file = this.byRoot.get(root)?.file;
    const known = this.tree.documentUris.get(root);
    if (known !== undefined || file === undefined) return known;
    if (/^[a-z][a-z0-9+.-]+:/i.test(file)) return file;
    return this.host.fileSystem?.toUrl(file) ?? resolveUrl(file, 'memory:/');
  }

  cacheOf(root: number): Map<object, unknown> | undefined {
    return this.codeListCaches.get(root);
  }

  open(href: string, bases: readonly (string | undefined)[]): number | XPathError {
    const urls = bases.flatMap((base) => (base === undefined ? [] : (resolveUrl(href, base) ?? [])));
    const allowed = urls.filter((url) => this.isCodeList(url) || this.isInFolder(url));
    let failure: XPathError | undefined;
    for (const url of allowed) {
      const found = this.openUrl(url, href);
      if (typeof found === 'number') return found;
      if (!failure || found.draft.key !== 'phrase/schematron-no-file') failure = found;
    }
    return failure ?? unavailable({ key: 'phrase/schematron-outside-folder', params: { href } });
  }

  private isCodeList(url: string): boolean {
    return Object.hasOwn(this.rules.model.codeLists, url);
  }

  /** Both by its name and by where any links in its path lead. */
  private isInFolder(url: string): boolean {
    const { folderUrl } = this.rules.model;
    const { fileSystem } = this.host;
    if (folderUrl === undefined || !url.startsWith(folderUrl)) return false;
    if (!fileSystem || !isLocalFile(url)) return true;
    const path = fileSystem.identify(url);
    const folder = fileSystem.identify(folderUrl).replace(/[\\/]$/, '');
    const isMissing = path === url;
    return isMissing || path.startsWith(`${folder}/`) || path.startsWith(`${folder}\\`);
  }

  private openUrl(url: string, href: string): number | XPathError {
    if (!this.byUrl.has(url)) this.byUrl.set(url, this.read(url, href));
    return this.byUrl.get(url)!;
  }

  private read(url: string, href: string): number | XPathError {
    const { fileSystem, parser } = this.host;
    const onDisk = fileSystem && isLocalFile(url) ? fileSystem : undefined;
    const content = this.isCodeList(url)
      ? this.rules.model.codeLists[url]
      : onDisk?.read(url, this.limits.maxSchemaSize);
    if (typeof content !== 'string' && !ArrayBuffer.isView(content)) {
      return unavailable({ key: 'phrase/schematron-no-file', params: { href } });
    }
    const file = onDisk?.display(url) ?? url.replace(/^memory:\//, '');
    const recorded = record(parser, content, this.limits);
    if ('key' in recorded) {
      const params = { href, line: recorded.position.line, reason: recorded };
      return unavailable({ key: 'phrase/schematron-bad-file', params });
    }
    const root = this.add(recorded, file, url);
    if (this.isCodeList(url)) this.wanted.add(url);
    return root;
  }

  private add(recording: Recording, file: string | undefined, url: string | undefined): number {
    const builder = new TreeBuilder(this.tree);
    const filler = new TreeFiller(builder, this.names);
    const root = builder.startDocument(url);
    for (const part of recording.parts) filler.read(part);
    builder.end();
    this.byRoot.set(root, { root, recording, file });
    return root;
  }
}

const unavailable = (reason: MessageDraft) => new XPathError('FODC0002', reason);

function record(parser: Engine, content: string | Uint8Array, limits: Limits): Recording | DiagnosticDraft {
  let recorded: Recording | undefined;
  const keep = (recording: Recording) => {
    recorded = recording;
    return [];
  };
  const { diagnostics } = parser.run(content, { limits, schematron: { patterns: [], check: keep } });
  return recorded ?? diagnostics[0]!;
}
