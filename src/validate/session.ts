import { Fault, Mode, type Report, type Settings } from '../../assembly/layout/session.js';
import type { Core, CoreListener } from '../../bindings/core.js';
import type { CorePool } from '../../bindings/pool.js';
import type { Words } from '../../bindings/records.js';
import { isEcho } from '../diagnostics/faults/attributes.js';
import { describeFault } from '../diagnostics/faults/index.js';
import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import type { QName } from '../model/names.js';
import type { SchemaNotes } from '../model/notes.js';
import { parseDoctype } from '../xml/doctype.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/limits.js';
import type { DocumentXPath, SchemaXPath } from './assertions/support.js';
import { declareDoctype } from './doctype.js';
import { readFaultReport } from './fault-reports.js';
import { InputDecoder, type Utf8Consumer } from './input-decoder.js';
import { selectPart, type Part } from './parts/part.js';
import { Recording } from './tree/recording.js';
import type { CheckOptions, DocumentRules } from './tree/rules.js';

export interface SessionOptions {
  settings: Words<Settings>;
  limits: Limits;
  maxErrors: number;
  file?: string;
  root?: QName;
  part?: Part;
  encoding?: string;
  /** With `Mode.Tape`, hears of each window's events. The words last only as long as the call. */
  onTape?: (words: Int32Array, text: string, faults: readonly DiagnosticDraft[]) => DiagnosticDraft[] | void;
  /** With `Mode.Tree`, they check the document once it has been read to its end. */
  rules?: { list: readonly DocumentRules[] } & Pick<CheckOptions, 'locale' | 'limits'>;
}

export interface TapeReader {
  /** The `Mode`s that it needs. */
  readonly mode: number;
  /** Gets a window's events and faults, and returns the faults that it finds itself. */
  read(words: Int32Array, text: string, faults: readonly DiagnosticDraft[]): DiagnosticDraft[];
}

/** What the callers of an engine see of a document on its way. */
export type Reading = Pick<Session, 'diagnostics' | 'warnings' | 'truncated' | 'stopped' | 'write' | 'close'>;

/** One document on its way through a core. */
export class Session implements CoreListener, Utf8Consumer {
  readonly diagnostics: DiagnosticDraft[] = [];
  /** Only rules give warnings, so without rules there is no list. */
  readonly warnings: DiagnosticDraft[] | undefined;
  /** There was a fault beyond `maxErrors`. */
  truncated = false;
  /** The core has stopped before the end, and wants no more input. */
  stopped = false;
  readonly xpath: DocumentXPath | undefined;

  private core: Core | undefined;
  private readonly recording: Recording | undefined;
  private errorCount = 0;
  /** What the host knows of the fault that the core is about to report. */
  private cause: MessageDraft | undefined;
  private readonly decoder: InputDecoder;

  constructor(
    private readonly pool: CorePool,
    private readonly notes: SchemaNotes,
    private readonly options: SessionOptions,
    xpath?: SchemaXPath,
  ) {
    this.warnings = options.rules && [];
    this.recording = options.rules && new Recording(options.limits.maxTreeNodes);
    this.core = pool.take();
    this.decoder = new InputDecoder(this, this.core.transcoder, options.encoding);
    this.xpath = xpath?.open(this.core, options.limits, options.file);
    this.core.begin(options.settings, this);
    if (options.part) selectPart(this.core, options.part);
  }

  write(chunk: string | Uint8Array, last: boolean): void {
    this.decoder.write(chunk, last);
  }

  /** Gives the core back. Whoever made the session must call this, however it ends. */
  close(): void {
    if (!this.core) return;
    this.xpath?.close();
    this.pool.giveBack(this.core);
    this.core = undefined;
  }

  feed(utf8: Uint8Array, last: boolean, fault: MessageDraft | undefined): void {
    const input = this.recording ? new Uint8Array(utf8) : utf8;
    this.cause = fault;
    const known = this.diagnostics.length;
    this.stopped = !this.core!.feed(utf8, last, fault !== undefined);
    if (this.options.onTape) {
      const { words, text } = this.core!.takeTape();
      const found = this.options.onTape(words, text, this.diagnostics.slice(known));
      for (const draft of found ?? []) this.addDiagnostic(draft, known);
    }
    if (this.recording && !this.stopped) this.record(this.recording, input, last);
  }

  private record(recording: Recording, input: Uint8Array, last: boolean): void {
    const { file, rules, maxErrors, settings } = this.options;
    if (!recording.add(input, this.core!.takeNodeTape())) {
      const position = { file, line: 1, column: 1, offset: 0 };
      this.diagnostics.push({ key: 'limit-tree-nodes/size', params: { limit: recording.maxSize }, position });
      this.stopped = true;
    }
    const { list, locale, limits } = rules!;
    for (const checker of last ? list : []) {
      if (this.stopped) return;
      // One past the limit shows that the list is cut.
      const enoughErrors = settings.mode & Mode.Quiet ? 1 : maxErrors - this.errorCount + 1;
      for (const draft of checker.check(recording, { file, locale, limits, enoughErrors })) {
        if (draft.severity === 'warning') this.warnings!.push(draft);
        else this.addDiagnostic(draft, this.diagnostics.length);
      }
    }
  }

  /** Inserts a fault that the core did not find, by its offset, among the diagnostics from index `first` on. */
  private addDiagnostic(draft: DiagnosticDraft, first: number): void {
    const { diagnostics, options } = this;
    if (options.settings.mode & Mode.Quiet) {
      this.stopped = true;
      return;
    }
    this.errorCount++;
    if (this.errorCount > options.maxErrors) {
      this.stopped = true;
      this.truncated = true;
      return;
    }
    let index = diagnostics.length;
    // The fault that stopped the core stays last.
    if (this.stopped && index > first) index--;
    while (index > first && diagnostics[index - 1]!.position.offset > draft.position.offset) index--;
    diagnostics.splice(index, 0, draft);
  }

  onFault(record: Words<Report>): boolean {
    const { maxErrors, file, root, part } = this.options;
    const report = readFaultReport(this.core!, record, this.notes, file);
    report.root = root;
    report.part = part;
    const draft = describeFault(report, this.xpath?.describe(report) ?? this.causeOf(report.fault));
    if (isEcho(draft, this.diagnostics)) return true;
    this.errorCount++;
    this.truncated = this.errorCount > maxErrors;
    if (!this.truncated) this.diagnostics.push(draft);
    return !this.truncated && !this.xpath?.isOverLimit;
  }

  private causeOf(fault: Fault): MessageDraft | undefined {
    const { limits } = this.options;
    switch (fault) {
      case Fault.UndecodableInput:
      case Fault.Doctype:
        return this.cause;
      case Fault.DepthLimit:
        return { key: 'limit-depth', params: { limit: limits.maxDepth } };
      case Fault.AttributeLimit:
        return { key: 'limit-attributes', params: { limit: limits.maxAttributes } };
      case Fault.TokenLimit:
        return { key: 'limit-token-size', params: { limit: limits.maxTokenSize } };
      case Fault.ExpansionLimit:
        return { key: 'limit-entity-expansion', params: { limit: limits.maxEntityExpansion } };
      case Fault.EntityDepthLimit:
        return { key: 'limit-entity-expansion/depth' };
      case Fault.IdentityLimit:
        return { key: 'limit-identity-entries', params: { limit: limits.maxIdentityEntries } };
      case Fault.AmbiguityLimit:
        return { key: 'limit-automaton-size/ambiguity' };
      default:
        return undefined;
    }
  }

  onDoctype(text: string, standalone: boolean): number {
    if (this.options.part?.soap) {
      this.cause = { key: 'soap-doctype' };
      return 0;
    }
    const doctype = parseDoctype(text, {
      standalone,
      isXml11: this.decoder.isXml11,
      limits: this.options.limits,
    });
    if ('fault' in doctype) {
      this.cause = doctype.fault;
      return new TextEncoder().encode(text.slice(0, doctype.index)).length;
    }
    declareDoctype(this.core!, doctype);
    return -1;
  }

  onOutOfMemory(): void {
    const { file, limits } = this.options;
    const canBeRaised = limits.maxMemory < DEFAULT_LIMITS.maxMemory;
    this.diagnostics.push({
      key: canBeRaised ? 'limit-memory/option' : 'limit-memory',
      params: { limit: limits.maxMemory },
      position: { file, line: 1, column: 1, offset: 0 },
    });
  }
}
