/** What a document says about its namespaces and schemas, read from the core's tape without any schema. */
import { Mode } from '../../assembly/layout/session.js';
import { Event } from '../../assembly/layout/tape.js';
import { CorePool } from '../../bindings/pool.js';
import { POSITION_WORDS, readPosition } from '../../bindings/records.js';
import { ValidationError } from '../diagnostics/errors.js';
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { warnOfUnknownOptions } from '../diagnostics/unknown-options.js';
import { XSI_NAMESPACE, type QName } from '../model/names.js';
import type { Position } from '../model/position.js';
import { chunksOf, type XmlSource } from '../validate/input.js';
import { resolveOptions, STREAM_OPTIONS, type StreamOptions } from '../validate/options.js';
import { parsePath, stepsAfter, type Step } from '../validate/parts/path.js';
import { Session } from '../validate/session.js';
import { wellFormednessEngine } from './check-xml.js';

/** The options of `listNamespaces`. */
export type ScanOptions = Omit<StreamOptions, 'root' | 'maxErrors'>;
export type Chunk = string | Uint8Array;

/** So that finding the root reads little beyond it. */
const PIECE_SIZE = 4096;

/** The words that follow each event's code, and how many of the last ones are lengths of text. */
const EVENT_SIZES: Record<Event, [words: number, texts: number]> = {
  [Event.Start]: [4, 0],
  [Event.End]: [0, 0],
  [Event.Attribute]: [2, 0],
  [Event.Atom]: [2, 1],
  [Event.Items]: [1, 0],
  [Event.Invalid]: [1, 1],
  [Event.Default]: [0, 0],
  [Event.Text]: [1, 1],
  [Event.Namespace]: [2, 2],
  [Event.Name]: [2, 2],
  [Event.Position]: [POSITION_WORDS, 0],
};

export class DocumentScan {
  /** The root, or once it has come the first element of the part that is to be validated. */
  root?: QName;
  /** No later element can take the place of `root`. */
  isSettled = false;
  rootPosition: Position = { line: 1, column: 1, offset: 0 };
  /** Those declared, in order, and the empty string if an element has none. */
  readonly namespaces = new Set<string>();
  /** Namespace to location, from the root's, or the part's, `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`. */
  readonly hints = new Map<string, string>();
  private name: QName = { namespace: '', localName: '' };
  private position = this.rootPosition;
  private isInRootTag = false;
  /** For the document and each open element: the steps that a child could match. */
  private readonly nextSteps = [[0]];

  /** `steps` lead to the part. */
  constructor(private readonly steps: readonly Step[]) {}

  read(words: Int32Array, text: string): void {
    for (let at = 0, offset = 0; at < words.length;) {
      const event: Event = words[at]!;
      const [wordCount, textCount] = EVENT_SIZES[event];
      if (event === Event.Position) this.position = readPosition(words, at + 1);
      at += 1 + wordCount;
      const texts: string[] = [];
      for (let index = at - textCount; index < at; index++) {
        const end = offset + words[index]!;
        texts.push(text.slice(offset, end));
        offset = end;
      }
      const [first = '', second = ''] = texts;
      if (event === Event.Namespace && second) this.namespaces.add(second);
      else if (event === Event.Name) this.name = { namespace: second, localName: first.replace(/^.*:/, '') };
      else if (event === Event.Start) this.start();
      else if (event === Event.End) this.nextSteps.pop();
      else if (event === Event.Atom && this.isInRootTag) this.noteHints(first);
    }
  }

  private start(): void {
    const { name, steps, nextSteps } = this;
    if (name.namespace === '') this.namespaces.add('');
    this.isInRootTag = false;
    if (this.isSettled) return;
    const next = stepsAfter(name, nextSteps.at(-1)!, steps);
    nextSteps.push(next);
    this.isSettled = next.includes(steps.length);
    if (this.root && !this.isSettled) return;
    this.root = name;
    this.rootPosition = this.position;
    this.isInRootTag = true;
  }

  private noteHints(value: string): void {
    const { namespace, localName } = this.name;
    if (namespace !== XSI_NAMESPACE) return;
    if (localName === 'noNamespaceSchemaLocation' && value.trim()) this.hints.set('', value.trim());
    const parts = localName === 'schemaLocation' ? value.trim().split(/\s+/) : [];
    for (let i = 0; i + 1 < parts.length; i += 2) {
      if (!this.hints.has(parts[i]!)) this.hints.set(parts[i]!, parts[i + 1]!);
    }
  }
}

const pools = new WeakMap<object, CorePool>();

/**
 * Without `head`, reads the whole document. With it, reads as far as the start tag of the root or of the part, adds
 * the chunks that it took to `head`, and leaves the iterator open. Malformed input throws a `ValidationError`.
 */
export async function scanDocument(
  chunks: AsyncIterator<Chunk, void>,
  options: ScanOptions,
  head?: Chunk[],
): Promise<DocumentScan> {
  const engine = await wellFormednessEngine();
  const { tables, notes } = engine.compiled;
  if (!pools.has(engine)) pools.set(engine, new CorePool(engine.module, tables));
  const mode = Mode.WellFormedOnly | Mode.Tape | (head ? Mode.TapePositions : 0);
  const resolved = resolveOptions({ ...options, root: undefined }, mode, engine.limits, undefined);
  const found = new DocumentScan(
    parsePath((head && (options.soap ? '/Envelope/Body/*' : options.only)) ?? '/*'),
  );
  const reject = (diagnostics: DiagnosticDraft[]) =>
    new ValidationError(diagnostics.map((draft) => renderDiagnostic(draft, options.locale)));

  // A process can have only some thousands of cores, so none is taken before the first chunk has come.
  let next = await chunks.next();
  const session = new Session(pools.get(engine)!, notes, {
    ...resolved,
    onTape: (words, text) => found.read(words, text),
  });
  const isDone = () => session.stopped || (head !== undefined && found.isSettled);
  try {
    for (let size = 0; !next.done; next = await chunks.next()) {
      const chunk = next.value;
      for (let at = 0; at < chunk.length && !isDone(); at += PIECE_SIZE) {
        const end = at + PIECE_SIZE;
        session.write(typeof chunk === 'string' ? chunk.slice(at, end) : chunk.subarray(at, end), false);
      }
      // A source may use a chunk's memory again once it is asked for the next.
      head?.push(typeof chunk === 'string' || isDone() ? chunk : Uint8Array.from(chunk));
      if (isDone()) break;
      const limit = resolved.limits.maxTokenSize;
      size += chunk.length;
      if (head && size > limit) {
        const position = { ...found.rootPosition, file: options.name };
        throw reject([{ key: 'limit-token-size/head', params: { limit }, position }]);
      }
    }
    if (next.done) session.write(new Uint8Array(), true);
  } finally {
    session.close();
  }
  if (session.diagnostics.length && !(head && found.isSettled)) throw reject(session.diagnostics);
  return found;
}

/**
 * The namespaces that a document declares, in order, with `''` if an element is in none.
 * A malformed document rejects with a `ValidationError`.
 */
export async function listNamespaces(document: XmlSource, options: ScanOptions = {}): Promise<string[]> {
  warnOfUnknownOptions('listNamespaces', options, STREAM_OPTIONS);
  const chunks = chunksOf(document, options.signal);
  try {
    return [...(await scanDocument(chunks, options)).namespaces];
  } finally {
    await chunks.return();
  }
}
