/** The environment variables that affect loading, read as libxml2 and curl read them. */
import { existsSync } from 'node:fs';

/**
 * The catalogs in `XML_CATALOG_FILES`. Those that do not exist are left out, as environments such as conda's name
 * some just in case. The key of the schema cache holds this list, so one that appears later is noticed.
 */
export function environmentCatalogs(): string[] {
  const value = process.env.XML_CATALOG_FILES?.trim();
  if (!value) return [];
  // Spaces separate the entries, but a single path may well have some.
  return existsSync(value) ? [value] : value.split(/\s+/).filter(exists);
}

function exists(location: string): boolean {
  const isFileUrl = /^file:/i.test(location) && URL.canParse(location);
  return existsSync(isFileUrl ? new URL(location) : location);
}

/** Like `fetch`, through the proxy that the environment names for the URL. */
export async function fetchThroughProxy(url: string, init: RequestInit): Promise<Response> {
  const { proxyFetch } = await import('./proxy.js');
  return proxyFetch(url, init);
}
