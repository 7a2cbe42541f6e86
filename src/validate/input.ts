/** The forms that a document may come in. */
import { isDom, serializeDom, type DomInput } from '../xml/dom.js';
import { discardRest, isRequest, type FetchMessage } from './request-body.js';

/** Text, bytes in any supported encoding, or a W3C DOM `Document` or `Element`. */
export type XmlInput = string | Uint8Array | ArrayBuffer | DomInput;

/** A web stream, a Node stream, any iterable of chunks, or an HTTP request, also as Fastify and Hono wrap it. */
export type XmlSource =
  | ReadableStream<XmlInput>
  | AsyncIterable<XmlInput>
  | Iterable<XmlInput>
  | XmlInput
  | FetchMessage
  | { readonly raw: FetchMessage | AsyncIterable<XmlInput> };

export function toChunk(input: XmlInput): string | Uint8Array {
  if (typeof input === 'string' || input instanceof Uint8Array) return input;
  const view: unknown = input;
  // These tests also pass for objects of another realm, such as a test runner's sandbox.
  if (ArrayBuffer.isView(view)) return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  if (isBuffer(input)) return new Uint8Array(input);
  if (isDom(input)) return serializeDom(input);
  throw new TypeError(
    `Expected XML as a string, as bytes, or as a DOM document or element, but got ${tagOf(input)}.`,
  );
}

function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isBuffer(value: unknown): value is ArrayBuffer {
  return tagOf(value).endsWith('ArrayBuffer');
}

interface Reader {
  next(): Promise<IteratorResult<XmlInput, unknown>> | IteratorResult<XmlInput, unknown>;
  return?(): unknown;
  /** Stops a source that may never yield again. */
  abort?(): unknown;
}

/**
 * The chunks of a source. Leaving early closes it, and so does the signal, even while it is silent.
 * A request is left open for its answer.
 */
export async function* chunksOf(
  source: XmlSource,
  signal?: AbortSignal,
): AsyncGenerator<string | Uint8Array, void> {
  if (typeof source === 'object' && source !== null && 'raw' in source && isRequest(source.raw))
    source = source.raw;
  const reader = readerOf(source);
  let abort = (): void => undefined;
  const onAbort = () => abort();
  signal?.addEventListener('abort', onAbort);
  let finished = false;
  try {
    while (!finished) {
      signal?.throwIfAborted();
      const pending = reader.next();
      const result = await (signal
        ? new Promise<IteratorResult<XmlInput, unknown>>((resolve, reject) => {
            abort = () => reject(signal.reason as Error);
            Promise.resolve(pending).then(resolve, reject);
          })
        : pending);
      if (result.done) finished = true;
      else yield toChunk(result.value);
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    if (!finished) {
      const closed = isRequest(source) ? discardRest(source, reader) : close(reader, signal);
      if (!signal?.aborted) await closed;
    }
  }
}

async function close(reader: Reader, signal: AbortSignal | undefined): Promise<void> {
  try {
    if (signal?.aborted) reader.abort?.();
    await reader.return?.();
  } catch {
    // A source that fails to close has nothing to add to the result.
  }
}

function readerOf(source: XmlSource): Reader {
  if (
    typeof source !== 'object' ||
    source === null ||
    ArrayBuffer.isView(source) ||
    isBuffer(source) ||
    isDom(source)
  ) {
    return [source][Symbol.iterator]();
  }
  // Not every browser's streams are iterable.
  if ('getReader' in source) {
    const reader = source.getReader();
    return { next: () => reader.read(), return: () => reader.cancel() };
  }
  if (Symbol.asyncIterator in source) {
    const iterator = source[Symbol.asyncIterator]();
    return {
      next: () => iterator.next(),
      return: () => iterator.return?.(),
      abort: () => (source as { destroy?(): void }).destroy?.(),
    };
  }
  if (Symbol.iterator in source) return source[Symbol.iterator]();
  if ('body' in source && 'bodyUsed' in source) return readerOf(source.body ?? '');
  throw new TypeError(`Expected XML as a stream or an iterable of chunks, but got ${tagOf(source)}.`);
}
