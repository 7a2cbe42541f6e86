import type { MessageDraft } from '../diagnostics/draft.js';
import { utf8Length } from '../xml/syntax.js';
import { startOf, type LoadContext } from './context.js';
import type { Content } from './options.js';
import type { Source } from './sources.js';
import type { XmlFile } from './xml/read-xml.js';

/** Parses each source of a schema once, within `maxSchemaSize`. */
export class SchemaFiles {
  /** Once set, nothing more is read. */
  overLimit = false;
  private readonly byUrl = new Map<string, { content: Content; file?: XmlFile }>();
  private size = 0;

  constructor(private readonly context: LoadContext) {}

  /** Undefined if it is too large or malformed, which has then been reported. */
  open({ url, content, charset }: Source, name?: string): XmlFile | undefined {
    const known = this.byUrl.get(url);
    if (known?.content === content) return known.file;
    const { xml, locations, diagnostics } = this.context;
    name ??= locations.display(url);
    const size = typeof content === 'string' ? utf8Length(content) : content.length;
    if (!this.count(size, name)) return undefined;
    const result = xml.read(content, name, charset);
    if (Array.isArray(result)) diagnostics.push(...result);
    const file = Array.isArray(result) ? undefined : result;
    this.byUrl.set(url, { content, file });
    return file;
  }

  /** Adds to the schema's size. If that passes the limit, it reports so once and returns false. */
  count(bytes: number, name: string): boolean {
    const limit = this.context.limits.maxSchemaSize;
    this.size += bytes;
    if (this.size > limit && !this.overLimit) {
      this.overLimit = true;
      this.context.diagnostics.push({ key: 'limit-schema-size', params: { limit }, position: startOf(name) });
    }
    return !this.overLimit;
  }

  /** Whether a file went unread because of its size, which is then reported. */
  refusedForSize(reason: MessageDraft, name: string): boolean {
    if (reason.key !== 'limit-schema-size') return false;
    return !this.count(Infinity, name);
  }
}
