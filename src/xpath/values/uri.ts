// RFC 3986. `URL` is not used, because it escapes and normalizes what it is given.
const PARTS = /^([^:/?#]*:)?(\/\/[^/?#]*)?([^?#]*)(\?[^#]*)?(#.*)?$/s;
const SCHEME = /^[A-Za-z][A-Za-z0-9+.-]*:/;
const MALFORMED = /%(?![0-9A-Fa-f]{2})|#.*#/s;

export const isAbsoluteUri = (uri: string): boolean => SCHEME.test(uri);

export const isUriReference = (uri: string): boolean =>
  !MALFORMED.test(uri) && (isAbsoluteUri(uri) || PARTS.exec(uri)![1] === undefined);

/** Section 5.2. */
export function resolveUri(reference: string, base: string): string {
  if (isAbsoluteUri(reference)) return reference;
  const [, , authority, path = '', query, fragment = ''] = PARTS.exec(reference)!;
  const [, scheme = '', baseAuthority = '', basePath = '', baseQuery = ''] = PARTS.exec(base)!;
  if (authority) return scheme + authority + removeDotSegments(path) + (query ?? '') + fragment;
  if (path === '') return scheme + baseAuthority + basePath + (query ?? baseQuery) + fragment;
  const folder = baseAuthority && !basePath ? '/' : basePath.slice(0, basePath.lastIndexOf('/') + 1);
  const merged = path.startsWith('/') ? path : folder + path;
  return scheme + baseAuthority + removeDotSegments(merged) + (query ?? '') + fragment;
}

function removeDotSegments(path: string): string {
  const segments = path.split('/');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '..' && (kept.length > 1 || kept[0])) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
  }
  if (segments.at(-1) === '.' || segments.at(-1) === '..') kept.push('');
  return kept.join('/');
}
