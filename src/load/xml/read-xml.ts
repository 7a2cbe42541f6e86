/** From a file's content to its tree: decoding, the core's well-formedness check, the DOCTYPE, the tags. */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';
import { parseDoctype, type Doctype } from '../../xml/doctype.js';
import { hasUtf8Mark, toUtf8 } from '../../xml/encoding.js';
import type { Limits } from '../../xml/limits.js';
import { ExpansionBudget, type EntityScope } from '../../xml/references.js';
import { XmlFault } from '../../xml/syntax.js';
import type { XmlElement } from '../documents.js';
import type { LoadHost } from '../host.js';
import type { Content } from '../options.js';
import { expandContent } from './entities.js';
import { endOfDoctype, endOfMisc } from '../../xml/markup.js';
import { NameCache } from './names.js';
import { outlineOf } from './outline.js';
import { SourceText } from './source-text.js';
import { TagReader } from './tag-reader.js';
import { TreeBuilder } from './tree-builder.js';

export interface XmlFile {
  /** The name that diagnostics show. */
  readonly name: string;
  readonly text: string;
  readonly root: XmlElement;
}

const STANDALONE = /^<\?xml\s[^>]*standalone\s*=\s*["']yes/;
const XML_1_1 = /^<\?xml\s+version\s*=\s*["']1\.1["']/;
const decoder = new TextDecoder();

/** Reads the files of one load. Files with the same text give the same object, whatever their encoding. */
export class XmlReader {
  private readonly byText = new Map<string, XmlFile>();
  private readonly names = new NameCache();

  private constructor(
    private readonly host: LoadHost,
    private readonly tags: TagReader,
    private readonly limits: Limits,
  ) {}

  static async create(host: LoadHost, limits: Limits): Promise<XmlReader> {
    return new XmlReader(host, await TagReader.of(await host.saxModule()), limits);
  }

  read(content: Content, name: string, charset?: string): XmlFile | DiagnosticDraft[] {
    const { utf8, fault } = toUtf8(content, charset);
    const text = decoder.decode(utf8);
    const isAscii = text.length === utf8.length;
    const source = new SourceText(name, text, hasUtf8Mark(utf8) ? 3 : 0, isAscii);
    if (fault) return [{ ...fault, position: source.positionAt(text.length) }];
    const diagnostics = this.host.checkWellFormed(utf8, name, this.limits);
    if (diagnostics.some(({ severity }) => severity !== 'warning')) return diagnostics;

    const known = this.byText.get(text);
    if (known) return known;
    const root = this.parse(source);
    if ('key' in root) return [root];
    const file = { name, text, root };
    this.byText.set(text, file);
    return file;
  }

  private parse(source: SourceText): XmlElement | DiagnosticDraft {
    const { text } = source;
    const start = endOfMisc(text);
    if (!text.startsWith('<!DOCTYPE', start)) return this.parseElements(source, start);
    const end = endOfDoctype(text, start);
    const options = { standalone: STANDALONE.test(text), isXml11: XML_1_1.test(text), limits: this.limits };
    const doctype = parseDoctype(text.slice(start, end), options);
    if ('fault' in doctype) return { ...doctype.fault, position: source.positionAt(start + doctype.index) };
    return this.parseElements(source, endOfMisc(text, end), doctype);
  }

  private parseElements(
    original: SourceText,
    start: number,
    doctype?: Doctype,
  ): XmlElement | DiagnosticDraft {
    const scope: EntityScope = {
      entities: doctype?.entities ?? new Map(),
      budget: new ExpansionBudget(this.limits.maxEntityExpansion),
      isXml11: XML_1_1.test(original.text),
      // Leaving it out, as XML allows, would silently change a pattern or a namespace.
      onUndeclared(name) {
        throw new XmlFault('load-unread-entity', { name });
      },
    };
    let { text } = original;
    let positionAt = (index: number) => original.positionAt(index);
    let builder: TreeBuilder | undefined;
    try {
      if (scope.entities.size > 0) {
        const expanded = expandContent(text, start, scope);
        text = expanded.text;
        positionAt = (index) => original.positionAt(expanded.originalIndex(index));
      }
      const outline = outlineOf(text, start, Boolean(doctype?.attributes.size));
      const source = { text, positionAt, mayHaveMixedContent: outline.mayHaveMixedContent };
      builder = new TreeBuilder(source, scope, doctype?.attributes, this.limits, this.names);
      this.tags.read(outline, start, builder);
      return builder.root ?? { key: 'load-no-root', position: original.positionAt(start) };
    } catch (error) {
      if (error instanceof XmlFault) return { ...error.draft, position: positionAt(builder?.index ?? start) };
      throw error;
    }
  }
}
