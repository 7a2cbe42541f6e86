import { Mode } from '../../../assembly/layout/session.js';
import type { DiagnosticDraft, MessageDraft } from '../../diagnostics/draft.js';
import { clarkName } from '../../model/names.js';
import type { CompiledSchema } from '../../model/notes.js';
import type { Position } from '../../model/position.js';
import { declarationsOf, type TableElement } from '../parts/declarations.js';
import type { Reading, SessionOptions } from '../session.js';
import { LiteralForm } from './literal-form.js';
import { childrenOf, MessageTree } from './message-tree.js';

type Chunk = string | Uint8Array;

/** About how much memory a message takes, with its tree and its literal form. */
const MEMORY_PER_BYTE = 6;
const MEMORY_PER_NODE = 1024;
const PIECE_SIZE = 2 ** 18;

const START: Position = { line: 1, column: 1, offset: 0 };

/**
 * A message for a service that uses SOAP encoding. A reference may point anywhere, so a first pass only reads the
 * message, which Schematron rules see as it is. At its end a second pass validates the literal form.
 */
export class EncodedMessage implements Reading {
  readonly diagnostics: DiagnosticDraft[];
  readonly warnings: DiagnosticDraft[] | undefined;
  truncated = false;
  stopped = false;

  private readonly tree = new MessageTree();
  private readonly firstPass: Reading;
  /** For a message that turns out not to be encoded. */
  private readonly chunks: Chunk[] = [];
  private size = 0;

  constructor(
    private readonly open: (options: SessionOptions) => Reading,
    private readonly compiled: CompiledSchema,
    private readonly options: SessionOptions,
  ) {
    const declarations = declarationsOf(compiled);
    this.firstPass = open({
      ...options,
      settings: { ...options.settings, mode: options.settings.mode | Mode.Tape | Mode.TapePositions },
      part: { soap: true, rootType: declarations.type(declarations.skipType) },
      onTape: (words, text) => this.tree.read(words, text),
    });
    this.diagnostics = this.firstPass.diagnostics;
    this.warnings = this.firstPass.warnings;
  }

  write(chunk: Chunk, last: boolean): void {
    // In pieces, so that the limit is noticed before the memory is spent.
    for (let start = 0; start < chunk.length && !this.stopped; start += PIECE_SIZE) {
      const end = start + PIECE_SIZE;
      this.read(
        typeof chunk === 'string' ? chunk.slice(start, end) : new Uint8Array(chunk.subarray(start, end)),
      );
    }
    if (last && !this.stopped) this.read(new Uint8Array(), true);
    if (last && !this.stopped) this.finish();
  }

  close(): void {
    this.firstPass.close();
  }

  private read(chunk: Chunk, last = false): void {
    const { firstPass, tree } = this;
    const { maxMemory: limit } = this.options.limits;
    this.chunks.push(chunk);
    this.size += chunk.length;
    firstPass.write(chunk, last);
    this.stopped = firstPass.stopped;
    this.truncated = firstPass.truncated;
    if (this.stopped || this.size * MEMORY_PER_BYTE + tree.nodeCount * MEMORY_PER_NODE <= limit) return;
    this.stop({ key: 'limit-memory/encoded', params: { limit }, position: START });
  }

  private finish(): void {
    this.close();
    const root = clarkName(this.tree.root!);
    const envelope = this.options.part!.roots!.find(({ name }) => clarkName(name) === root);
    if (envelope && !this.isLiteral()) this.validateLiteralForm(envelope);
    else this.add(this.runSecondPass(this.chunks, this.options.onTape));
  }

  /** A service may have bindings of both kinds. */
  private isLiteral(): boolean {
    const body = childrenOf(this.tree.root!).find(({ localName }) => localName === 'Body');
    const [entry] = body ? childrenOf(body) : [];
    return (
      entry !== undefined && this.compiled.notes.soap!.encoding!.literalEntries.includes(clarkName(entry))
    );
  }

  private validateLiteralForm(envelope: TableElement): void {
    const { compiled, options } = this;
    const { file, limits, settings, onTape } = options;
    const form = new LiteralForm(
      this.tree,
      declarationsOf(compiled),
      compiled.notes.soap!,
      limits.maxEntityExpansion,
    );
    const literal = form.print(envelope);
    if (literal === undefined) return this.stop(form.faults.at(-1)!);

    const faults = settings.mode & Mode.Unreported ? [] : form.faults.map((fault) => this.inFile(fault));
    // Whoever reads the tape must not take any of it for valid after a reference has failed.
    const atStart = faults.slice(0, 1).map((fault) => ({ ...fault, position: START }));
    const result = this.runSecondPass(
      [literal],
      onTape && ((words, text, found) => onTape(words, text, [...atStart.splice(0), ...found])),
    );

    const relocate = <Placed extends { position: Position }>(placed: Placed): Placed =>
      placed.position.file === file
        ? this.inFile({ ...placed, position: form.printer.origins[placed.position.line - 1]! })
        : placed;
    const drafts = result.diagnostics.map((draft) => ({
      ...relocate(draft),
      related: draft.related?.map(relocate),
    }));
    const fatal = result.stopped && !result.truncated ? drafts.splice(-1) : [];
    // An element whose reference has failed is empty, which is no second mistake.
    const failed = new Set(faults.map(({ position }) => position.offset));
    const others = drafts.filter(({ position }) => !failed.has(position.offset));
    const inOrder = withoutRepeats([...faults, ...others]).sort(
      (a, b) => a.position.offset - b.position.offset,
    );
    this.add({ diagnostics: [...inOrder, ...fatal], stopped: result.stopped, truncated: result.truncated });
  }

  private runSecondPass(chunks: readonly Chunk[], onTape: SessionOptions['onTape']): Reading {
    const { settings } = this.options;
    const mode = settings.mode & ~Mode.Tree;
    const pass = this.open({ ...this.options, settings: { ...settings, mode }, rules: undefined, onTape });
    try {
      chunks.forEach((chunk, index) => pass.write(chunk, index === chunks.length - 1));
    } finally {
      pass.close();
    }
    return pass;
  }

  private add({
    diagnostics,
    stopped,
    truncated,
  }: Pick<Reading, 'diagnostics' | 'stopped' | 'truncated'>): void {
    const { maxErrors, settings } = this.options;
    const room = maxErrors - this.diagnostics.length;
    for (const draft of diagnostics.slice(0, room)) this.diagnostics.push(draft);
    this.truncated = truncated || diagnostics.length > room;
    this.stopped =
      stopped || this.truncated || (diagnostics.length > 0 && (settings.mode & Mode.Quiet) !== 0);
  }

  private stop(fault: MessageDraft & { position: Position }): void {
    this.diagnostics.push(this.inFile(fault));
    this.stopped = true;
  }

  private inFile<Placed extends { position: Position }>(placed: Placed): Placed {
    const { file } = this.options;
    return file === undefined ? placed : { ...placed, position: { file, ...placed.position } };
  }
}

/** A value that is referred to twice has its faults twice. */
function withoutRepeats(drafts: readonly DiagnosticDraft[]): DiagnosticDraft[] {
  const distinct = new Map<string, DiagnosticDraft>();
  for (const draft of drafts) {
    const identity = JSON.stringify([draft.position.offset, draft.key, draft.params]);
    if (!distinct.has(identity)) distinct.set(identity, draft);
  }
  return [...distinct.values()];
}
