/** `http_proxy`, `https_proxy`, `all_proxy` and `no_proxy`, in either case. Node's own `fetch` ignores them. */
import type { RequestInit as UndiciInit } from 'undici';

type Environment = Record<string, string | undefined>;

export async function proxyFetch(url: string, init: RequestInit): Promise<Response> {
  const proxy = proxyFor(new URL(url), process.env);
  if (!proxy) return fetch(url, init);
  const undici = await import('undici');
  // Many proxies allow a tunnel only to the port of https, so http is asked for plainly.
  const dispatcher = new undici.ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  init.signal?.addEventListener('abort', () => void dispatcher.destroy());
  try {
    return (await undici.fetch(url, { ...(init as UndiciInit), dispatcher })) as unknown as Response;
  } catch (error) {
    // The host alone, since the URL may hold a password. The loader would show a `cause` in place of this.
    // eslint-disable-next-line preserve-caught-error
    throw new Error(`through the proxy ${proxy.host}: ${innermostMessage(error as Error)}`);
  }
}

function innermostMessage(error: Error): string {
  return (error.cause instanceof Error && innermostMessage(error.cause)) || error.message;
}

export function proxyFor(url: URL, environment: Environment): URL | undefined {
  const nameInUse = (name: string) => [name, name.toUpperCase()].find((spelling) => environment[spelling]);
  const name = nameInUse(`${url.protocol.slice(0, -1)}_proxy`) ?? nameInUse('all_proxy');
  if (!name) return undefined;
  const exceptions = environment[nameInUse('no_proxy') ?? '']?.toLowerCase().split(/[\s,]+/);
  if (exceptions?.some((exception) => covers(exception, url))) return undefined;

  const value = environment[name]!.trim();
  const proxy = value.includes('://') ? value : `http://${value}`;
  if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return new URL(proxy);
  throw new Error(`${name} is not the URL of an http or https proxy`);
}

/** An entry of `no_proxy` is `*`, or a host or domain with an optional port. */
function covers(exception: string, { hostname, port, protocol }: URL): boolean {
  if (exception === '*' || `[${exception}]` === hostname) return true;
  const [, domain, onlyPort] = /^\*?\.?(.*?)(?::(\d+))?$/.exec(exception)!;
  const actualPort = port || (protocol === 'https:' ? '443' : '80');
  if (!domain || (onlyPort && onlyPort !== actualPort)) return false;
  return hostname === domain || hostname.endsWith(`.${domain}`);
}
