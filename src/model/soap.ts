/** The namespaces of SOAP 1.1 and 1.2. */
import type { QName } from './names.js';

export type SoapVersion = '1.1' | '1.2';

export const ENVELOPE_NAMESPACES: Readonly<Record<SoapVersion, string>> = {
  '1.1': 'http://schemas.xmlsoap.org/soap/envelope/',
  '1.2': 'http://www.w3.org/2003/05/soap-envelope',
};

export const ENCODING_NAMESPACES: Readonly<Record<SoapVersion, string>> = {
  '1.1': 'http://schemas.xmlsoap.org/soap/encoding/',
  '1.2': 'http://www.w3.org/2003/05/soap-encoding',
};

/** Undefined unless it is the name of an envelope. */
export function soapVersionOf({ namespace, localName }: QName): SoapVersion | undefined {
  if (localName !== 'Envelope') return undefined;
  if (namespace === ENVELOPE_NAMESPACES['1.1']) return '1.1';
  return namespace === ENVELOPE_NAMESPACES['1.2'] ? '1.2' : undefined;
}

export function isEncodingNamespace(namespace: string): boolean {
  return namespace === ENCODING_NAMESPACES['1.1'] || namespace === ENCODING_NAMESPACES['1.2'];
}
