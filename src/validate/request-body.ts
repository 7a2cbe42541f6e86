/**
 * HTTP requests as sources. Many clients send the whole body before they read the answer, so if a server just stopped
 * reading, they would never learn what was wrong. What is left of a request is therefore read and dropped.
 */

/** A `Request` or `Response` of the Fetch API. */
export interface FetchMessage {
  readonly body: ReadableStream<Uint8Array> | null;
}

/** Node's `IncomingMessage` or `Http2ServerRequest`. In a client's response, `method` is null. */
interface NodeMessage {
  readonly httpVersion?: string;
  readonly method?: string | null;
  readonly headers?: { connection?: string };
}

interface Reader {
  next(): PromiseLike<IteratorResult<unknown, unknown>> | IteratorResult<unknown, unknown>;
  return?(): unknown;
}

/** Past this the client is cut off. */
const MAX_DISCARDED_BYTES = 256 * 2 ** 20;
/** The answer waits for the end of the body no longer than this, nor for a client that has paused. */
const MAX_WAIT_MILLISECONDS = 5000;
const MAX_PAUSE_MILLISECONDS = 250;

export function isRequest(source: unknown): source is NodeMessage {
  return typeof (source as NodeMessage | null)?.method === 'string';
}

/** Resolves when the request may be answered. The discarding may go on after that. */
export async function discardRest(request: NodeMessage, reader: Reader): Promise<void> {
  let lastReadAt = Date.now();
  const discarded = discard(reader, () => {
    lastReadAt = Date.now();
  });
  if (staysOpenAfterAnswer(request)) return;

  const deadline = Date.now() + MAX_WAIT_MILLISECONDS;
  let timer: ReturnType<typeof setInterval> | undefined;
  const timedOut = new Promise<void>((resolve) => {
    timer = setInterval(() => {
      if (Date.now() >= Math.min(deadline, lastReadAt + MAX_PAUSE_MILLISECONDS)) resolve();
    }, MAX_PAUSE_MILLISECONDS / 2);
  });
  await Promise.race([discarded, timedOut]);
  clearInterval(timer);
}

/** Node's server goes on reading a kept-alive connection after it has answered. Other servers may close it. */
function staysOpenAfterAnswer({ httpVersion, headers }: NodeMessage): boolean {
  return httpVersion !== undefined && httpVersion !== '1.0' && !/close/i.test(headers?.connection ?? '');
}

async function discard(reader: Reader, onRead: () => void): Promise<void> {
  try {
    let size = 0;
    while (size <= MAX_DISCARDED_BYTES) {
      const result = await reader.next();
      if (result.done) return;
      size += (result.value as ArrayLike<unknown>).length;
      onRead();
    }
    await reader.return?.();
  } catch {
    // A client that has gone needs no answer.
  }
}
