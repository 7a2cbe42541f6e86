import type { MessageDraft } from '../diagnostics/draft.js';
import { concatBytes } from '../xml/transcoder.js';
import { isRemote, resolveUrl } from './locations.js';
import type { RemoteOptions } from './options.js';

export interface Download {
  /** After redirects. The file's own links resolve against this. */
  readonly url: string;
  readonly content: Uint8Array;
  readonly charset?: string;
}

const DEFAULT_TIMEOUT = 30_000;
const DEFAULT_MAX_SIZE = 16 * 2 ** 20;
const DEFAULT_MAX_REDIRECTS = 5;
/** `setTimeout` fires at once for anything longer. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** The file, or why there is none. */
export async function download(url: string, options: RemoteOptions): Promise<Download | MessageDraft> {
  const { timeout = DEFAULT_TIMEOUT } = options;
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  // A race, since a caller's `fetch` may ignore the signal.
  const deadline = new Promise<MessageDraft>((resolve) => {
    const reason: MessageDraft = { key: 'phrase/load-timeout', params: { timeout } };
    timer = setTimeout(() => resolve(reason), Math.min(timeout, LONGEST_TIMEOUT));
  });
  try {
    return await Promise.race([followRedirects(url, options, controller.signal), deadline]);
  } catch (error) {
    return { key: 'phrase/load-network', params: { detail: describeError(error) } };
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

async function followRedirects(
  url: string,
  options: RemoteOptions,
  signal: AbortSignal,
): Promise<Download | MessageDraft> {
  const {
    fetch = globalThis.fetch,
    maxRedirects = DEFAULT_MAX_REDIRECTS,
    maxSize = DEFAULT_MAX_SIZE,
  } = options;
  for (let redirects = 0; redirects <= maxRedirects; redirects++) {
    let response = await fetch(url, { redirect: 'manual', signal });
    if (response.type === 'opaqueredirect') {
      // A browser hides where a redirect leads, so it has to follow them itself, within its own limit.
      if (maxRedirects === 0) break;
      response = await fetch(url, { signal });
    }
    const location = REDIRECT_STATUSES.includes(response.status) ? response.headers.get('location') : null;
    if (location === null) {
      if (!response.ok) return { key: 'phrase/load-status', params: { status: response.status } };
      const content = await readBody(response, maxSize, signal);
      if (!content) return { key: 'phrase/load-remote-size', params: { limit: maxSize } };
      return { url: isRemote(response.url) ? response.url : url, content, charset: charsetOf(response) };
    }
    const next = resolveUrl(location, url);
    if (next === undefined || !isRemote(next))
      return { key: 'phrase/load-redirect-target', params: { location } };
    url = next;
  }
  return { key: 'phrase/load-redirects', params: { limit: maxRedirects } };
}

/**
 * RFC 7303 gives the `charset` of an XML media type authority over the declaration. That of another type is
 * ignored: servers that send every file as `text/plain; charset=utf-8` know nothing of its encoding.
 */
function charsetOf(response: Response): string | undefined {
  const contentType = response.headers.get('content-type') ?? '';
  if (!/^[^;]*[/+]xml\s*;/i.test(contentType)) return undefined;
  return /;\s*charset\s*=\s*["']?([^\s"';,]+)/i.exec(contentType)?.[1];
}

/** Undefined if it is too large. */
async function readBody(
  response: Response,
  maxSize: number,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  const chunks: Uint8Array[] = [];
  const reader = response.body?.getReader();
  let size = 0;
  while (reader && !signal.aborted) {
    const { done, value } = await reader.read();
    if (done) break;
    size += value.length;
    if (size > maxSize) return undefined;
    chunks.push(value);
  }
  return concatBytes(chunks);
}

/** Node's `fetch` says only "fetch failed", and keeps the reason in `cause`. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return (error.cause instanceof Error && error.cause.message) || error.message;
}
