export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

/** An expanded name. The empty string stands for "no namespace". */
export interface QName {
  readonly namespace: string;
  readonly localName: string;
}

/** Prefix to namespace name. The empty prefix holds the default namespace. */
export type NamespaceContext = ReadonlyMap<string, string>;

/** `{namespace}localName`, or the bare local name when there is no namespace. */
export function clarkName({ namespace, localName }: QName): string {
  return namespace === '' ? localName : `{${namespace}}${localName}`;
}

export function parseClarkName(name: string): QName {
  const close = name.startsWith('{') ? name.lastIndexOf('}') : -1;
  return { namespace: close < 0 ? '' : name.slice(1, close), localName: name.slice(close + 1) };
}
