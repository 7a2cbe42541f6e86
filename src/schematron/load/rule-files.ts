/** Reads a rule file and the files that it includes. */
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import { startOf, type LoadContext } from '../../load/context.js';
import type { XmlElement } from '../../load/documents.js';
import type { Finder } from '../../load/finder.js';
import type { SchemaEntry } from '../../load/options.js';
import { SchemaFiles } from '../../load/schema-files.js';
import type { Source } from '../../load/sources.js';
import { attributeOf } from '../../load/xml/nodes.js';
import { SourceElement, tagOf } from './source-element.js';

/** What reads the elements afterwards is recursive. Real rules nest a dozen deep. */
const MAX_DEPTH = 200;

const LINKS = new Set(['include', 'extends', 'xsl:include', 'xsl:import', 'xi:include']);
/** A link to one of these stands for its children. */
const CONTAINERS = new Set(['schema', 'xsl:stylesheet', 'xsl:transform']);

export class RuleFiles {
  /** By the name that positions have. */
  readonly urls = new Map<string, string>();
  private readonly files: SchemaFiles;
  /** The targets of the links that are being followed. */
  private readonly followed = new Set<XmlElement>();
  private readonly seen = new Set<XmlElement>();

  constructor(
    private readonly context: LoadContext,
    private readonly finder: Finder,
  ) {
    this.files = new SchemaFiles(context);
  }

  /** Undefined if the file itself could not be read, which has then been reported. */
  async readEntry(entry: SchemaEntry): Promise<{ root: SourceElement; url: string } | undefined> {
    const { locations, sources, diagnostics } = this.context;
    const isLocation = typeof entry === 'string' || entry instanceof URL;
    const location = isLocation ? entry : (entry.location ?? '<rules>');
    const name = typeof location === 'string' ? location : locations.display(location.href);
    if (!isLocation) sources.hold(locations.toUrl(location), entry.content);

    const found = await this.finder.findEntry(location);
    if ('reason' in found) {
      if (this.files.refusedForSize(found.reason, name)) return undefined;
      const params = { location: name, reason: found.reason };
      const hints = [...(found.hints ?? [])];
      if (name.trimStart().startsWith('<')) hints.push({ key: 'hint/schematron-text' });
      diagnostics.push({ key: 'load-not-found/rules', params, hints, position: startOf(name) });
      return undefined;
    }
    const root = this.open(found, name);
    if (!root) return undefined;
    this.followed.add(root);
    return { root: await this.expand(root, found.url, 0), url: found.url };
  }

  /** Counts text that is used once more against `maxSchemaSize`. False if that goes over the limit. */
  count(length: number, name: string): boolean {
    return this.files.count(length, name);
  }

  private open(source: Source, name?: string): XmlElement | undefined {
    const file = this.files.open(source, name);
    if (file && !this.urls.has(file.name)) this.urls.set(file.name, source.url);
    return file?.root;
  }

  private async expand(element: XmlElement, url: string, depth: number): Promise<SourceElement> {
    const content: (string | SourceElement)[] = [];
    if (depth > MAX_DEPTH) this.report(element, { key: 'limit-depth/rules', params: { limit: MAX_DEPTH } });
    for (const item of depth > MAX_DEPTH ? [] : element.content) {
      if (typeof item === 'string') content.push(item);
      else if (isLink(item)) for (const found of await this.follow(item, url, depth + 1)) content.push(found);
      else if (item.children.length > 0) content.push(await this.expand(item, url, depth + 1));
      else content.push(new SourceElement(item, [item.text], this.context.diagnostics));
    }
    return new SourceElement(element, content, this.context.diagnostics);
  }

  /** The elements that stand in the place of a link. */
  private async follow(link: XmlElement, base: string, depth: number): Promise<readonly SourceElement[]> {
    const href = attributeOf(link, 'href');
    if (href === undefined) {
      const params = { element: tagOf(link)!, attribute: 'href' };
      return this.report(link, { key: 'schematron-structure/attribute', params });
    }
    const [location = '', fragment = attributeOf(link, 'xpointer')] = href.split('#');
    const found = (await this.finder.findLink(base, location))!;
    if ('reason' in found) {
      if (this.files.refusedForSize(found.reason, href)) return [];
      return this.report(link, {
        key: 'load-unresolved/rules',
        params: { location, reason: found.reason },
        hints: found.hints,
      });
    }
    const root = this.open(found);
    if (!root) return [];
    const target = fragment ? findById(root, fragment) : root;
    if (!target) return this.report(link, { key: 'schematron-reference/fragment', params: { href } });
    if (this.followed.has(target))
      return this.report(link, { key: 'schematron-cycle/include', params: { href } });
    if (tagOf(target) === undefined) {
      return this.report(link, {
        key: 'schematron-structure/included',
        params: { href, name: target.localName },
      });
    }
    if (this.seen.has(root) && !this.count(target.markup.length, href)) return [];
    this.seen.add(root);

    this.followed.add(target);
    const isContainer = tagOf(link) === 'extends' || CONTAINERS.has(tagOf(target)!);
    const elements = isLink(target)
      ? await this.follow(target, found.url, depth + 1)
      : [await this.expand(target, found.url, depth + 1)];
    this.followed.delete(target);
    return isContainer && !isLink(target) ? elements[0]!.children : elements;
  }

  private report({ position }: XmlElement, message: MessageDraft & Pick<DiagnosticDraft, 'hints'>): [] {
    this.context.diagnostics.push({ ...message, position });
    return [];
  }
}

function isLink(element: XmlElement): boolean {
  const tag = tagOf(element) ?? '';
  return LINKS.has(tag) && (tag !== 'extends' || attributeOf(element, 'href') !== undefined);
}

function findById(root: XmlElement, id: string): XmlElement | undefined {
  const pending = [root];
  for (const element of pending) {
    if (element.attributes.some(({ localName, value }) => localName === 'id' && value.trim() === id))
      return element;
    for (const child of element.children) pending.push(child);
  }
  return undefined;
}
