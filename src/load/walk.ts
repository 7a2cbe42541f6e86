/**
 * Follows links from the entries until every document is found. Locations come first; an import that none
 * satisfied then takes whatever supplies its namespace: another document, a catalog, or a built-in schema.
 */
import type { MessageDraft } from '../diagnostics/draft.js';
import type { XsdVersion } from '../model/components.js';
import { clarkName, XML_NAMESPACE, XSD_NAMESPACE } from '../model/names.js';
import { builtInSchema, needsNoFile } from './built-in.js';
import { startOf, type LoadContext } from './context.js';
import { DocumentSet, type PendingDocument, type PendingLink } from './document-set.js';
import type { SchemaDocument, XmlElement } from './documents.js';
import type { Finder, NotFound } from './finder.js';
import * as rules from './link-rules.js';
import { SchemaFiles } from './schema-files.js';
import type { Source } from './sources.js';
import { isWsdl, readDescription } from './wsdl.js';
import { Descriptions } from './wsdl/descriptions.js';
import type { Service } from './wsdl/operations.js';
import { attributeOf } from './xml/nodes.js';
import type { XmlFile } from './xml/read-xml.js';

/** A document at one URL. Identical copies are one document, but each copy's links may lead elsewhere. */
interface Visit {
  readonly document: PendingDocument;
  readonly url: string;
  readonly from?: Visit;
}

const REFERS_TO_XML_ATTRIBUTE = /ref\s*=\s*["']\s*xml:/;

export class Walk {
  private readonly documents: DocumentSet;
  private readonly files: SchemaFiles;
  private readonly queue: Visit[] = [];
  private readonly urlsVisited = new Map<PendingDocument, Set<string>>();
  private readonly descriptions: Descriptions;
  /** Links that have led nowhere so far. */
  private readonly unresolved = new Map<PendingLink, { visit: Visit; failure?: NotFound }>();
  /** A chameleon's links are followed once for each namespace, but reported once. */
  private readonly reported = new Set<XmlElement>();
  private usesXmlAttributes = false;

  constructor(
    private readonly context: LoadContext,
    private readonly finder: Finder,
    xsdVersion: XsdVersion | undefined,
  ) {
    this.documents = new DocumentSet(xsdVersion ? [xsdVersion] : ['1.0', '1.1']);
    this.files = new SchemaFiles(context);
    const addBuiltIn = (source: Source) => this.addEntry(source, source.url);
    this.descriptions = new Descriptions(this.documents, context.diagnostics, addBuiltIn);
  }

  async addEntry(result: Source | NotFound, name: string): Promise<void> {
    if ('reason' in result) {
      if (this.files.refusedForSize(result.reason, name)) return;
      const params = { location: name, reason: result.reason };
      const hints = [...(result.hints ?? rules.vendorHint(result.reason))];
      if (name.trimStart().startsWith('<')) hints.push({ key: 'hint/load-text' });
      this.context.diagnostics.push({ key: 'load-not-found', params, hints, position: startOf(name) });
      return;
    }
    const pending = [{ url: result.url, file: this.files.open(result, name) }];
    for (const { url, file } of pending) {
      if (!file || this.descriptions.roots.has(file.root)) continue;
      const { root } = file;
      if (rules.isSchema(root)) {
        this.visit(file, root, rules.declaredNamespace(root), url);
      } else if (isWsdl(root)) {
        for (const element of this.addDescription(file, url)) {
          const source = await this.findWsdlImport(element, url);
          if (source) pending.push({ url: source.url, file: this.files.open(source) });
        }
      } else {
        this.report(root, { key: 'load-not-schema', params: { name: clarkName(root) } });
      }
    }
  }

  async finish(lax: boolean): Promise<{ documents: SchemaDocument[]; service?: Service }> {
    await this.followLocations();
    for (const [link, { visit, failure }] of this.unresolved) {
      if (this.files.overLimit) break;
      if (!link.target) await this.followNamespace(link, visit, failure);
      await this.followLocations();
    }
    if (this.usesXmlAttributes && !this.documents.firstIn(XML_NAMESPACE)) {
      const source = builtInSchema(XML_NAMESPACE)!;
      await this.addEntry(source, source.url);
    }
    const service = await this.descriptions.finish(lax);
    if (!this.files.overLimit) this.reportUnresolved();
    return { documents: this.documents.all, service };
  }

  /** Returns its imports. */
  private addDescription(file: XmlFile, url: string): XmlElement[] {
    const { schemas, imports, warnings } = readDescription(file.root);
    this.descriptions.roots.add(file.root);
    for (const schema of schemas) {
      this.descriptions.inlineSchemas.push(this.visit(file, schema, rules.declaredNamespace(schema), url));
    }
    for (const warning of warnings) this.context.diagnostics.push(warning);
    return imports;
  }

  private async findWsdlImport(element: XmlElement, base: string): Promise<Source | undefined> {
    const namespace = attributeOf(element, 'namespace') ?? '';
    const location = attributeOf(element, 'location') ?? attributeOf(element, 'schemaLocation');
    const result =
      (await this.finder.findLink(base, location, namespace)) ?? (await this.finder.findNamespace(namespace));
    if (result && 'content' in result) return result;
    const isSupplied = needsNoFile(namespace) || this.documents.firstIn(namespace);
    if (isSupplied && element.namespace === XSD_NAMESPACE) return undefined;
    this.descriptions.lacksImport = true;
    this.reportMissing({ kind: 'import', element, namespace }, result);
    return undefined;
  }

  private async followLocations(): Promise<void> {
    for (const visit of this.queue) {
      for (const link of visit.document.links) {
        if (this.files.overLimit) return;
        await this.followLocation(link, visit);
      }
    }
    this.queue.length = 0;
  }

  private async followLocation(link: PendingLink, visit: Visit): Promise<void> {
    const isImport = link.kind === 'import';
    // The builder reports the missing attribute.
    if (!isImport && link.location === undefined) return;
    const fault = rules.checkSrcImport1(link, visit.document.root);
    if (fault) return this.report(link.element, fault);

    const result = await this.finder.findLink(
      visit.url,
      link.location,
      isImport ? link.namespace : undefined,
    );
    if (result && 'content' in result) this.connect(link, result, visit);
    else if (!this.unresolved.has(link)) this.unresolved.set(link, { visit, failure: result });
  }

  private async followNamespace(link: PendingLink, visit: Visit, failure?: NotFound): Promise<void> {
    if (link.kind !== 'import' || this.documents.firstIn(link.namespace)) return;
    const result = (await this.finder.findNamespace(link.namespace)) ?? builtInSchema(link.namespace);
    if (result && 'content' in result) this.connect(link, result, visit);
    else this.unresolved.set(link, { visit, failure: result ?? failure });
  }

  private connect(link: PendingLink, source: Source, from: Visit): void {
    const file = this.files.open(source);
    if (!file) {
      // The file's own fault has been reported, so the link needs no warning.
      this.reported.add(link.element);
      return;
    }
    const { root, name } = file;
    const fault = rules.isSchema(root)
      ? rules.checkTargetNamespace(link, root, name)
      : { key: rules.NOT_A_SCHEMA[link.kind], params: { file: name, name: clarkName(root) } };
    if (fault) return this.report(link.element, fault);

    const edition = link.kind === 'import' ? this.documents.otherEditionOf(root, link.namespace) : undefined;
    if (edition && link.namespace !== XML_NAMESPACE) {
      this.report(
        link.element,
        { key: 'load-second-edition', params: { file: name, used: edition.file } },
        'warning',
      );
    }
    const target = edition ?? this.visit(file, root, link.namespace, source.url, from);
    link.target ??= target;
  }

  private visit(
    file: XmlFile,
    root: XmlElement,
    namespace: string,
    url: string,
    from?: Visit,
  ): PendingDocument {
    let document = this.documents.get(root, namespace);
    if (!document) {
      document = this.documents.add(file.name, root, namespace);
      if (document.chameleon) this.files.count(file.text.length, file.name);
      this.usesXmlAttributes ||= file.text.includes('xml:') && REFERS_TO_XML_ATTRIBUTE.test(file.text);
      this.urlsVisited.set(document, new Set([url]));
      this.queue.push({ document, url, from });
    } else if (this.isNewCopy(document, url, from)) {
      this.queue.push({ document, url, from });
    }
    return document;
  }

  private isNewCopy(document: PendingDocument, url: string, from?: Visit): boolean {
    const { sources } = this.context;
    const urls = this.urlsVisited.get(document)!;
    if (urls.has(url)) return false;
    const identity = sources.identify(url);
    const isSameFile = [...urls].some((other) => sources.identify(other) === identity);
    urls.add(url);
    // A copy that leads to another copy of itself is not followed. A server that answers every URL with the same
    // text would otherwise never let loading end.
    for (let outer = from; outer; outer = outer.from) if (outer.document === document) return false;
    return !isSameFile;
  }

  private reportUnresolved(): void {
    for (const [link, { failure }] of this.unresolved) {
      if (link.kind === 'import') link.target ??= this.documents.firstIn(link.namespace);
      const isSatisfied = link.target ?? (link.kind === 'import' && needsNoFile(link.namespace));
      if (!isSatisfied || failure?.reason.key === 'limit-schema-size') this.reportMissing(link, failure);
    }
  }

  private reportMissing(link: PendingLink, failure?: NotFound): void {
    const tried = failure && {
      location: this.context.locations.display(failure.url),
      reason: failure.reason,
      hints: failure.hints,
    };
    if (tried && this.files.refusedForSize(tried.reason, tried.location)) return;
    const draft = rules.missingTarget(link, tried);
    this.report(link.element, draft, draft.severity);
  }

  private report(element: XmlElement, message: MessageDraft, severity?: 'error' | 'warning'): void {
    if (this.reported.has(element)) return;
    this.reported.add(element);
    this.context.diagnostics.push({ ...message, position: element.position, severity: severity ?? 'error' });
  }
}
