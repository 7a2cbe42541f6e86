/** The namespaces of SOAP 1.1 and 1.2, and what their envelopes add to a schema. */
import type { AttributeUse, ComplexType, ElementDeclaration } from './components.js';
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

/** What a schema's WSDL says of all its messages. */
export interface SoapSettings {
  /** The version to write unless told otherwise. */
  readonly version: SoapVersion;
  /** The Clark names of the entries of each body that has several, in their order. */
  readonly orders: readonly (readonly string[])[];
  /** Present if messages use SOAP encoding. */
  readonly encoding?: {
    /** A message whose body starts with one of these Clark names does not. */
    readonly literalEntries: readonly string[];
    /** The Clark names of the elements that wrap encoded responses. */
    readonly responses: readonly string[];
  };
}

export interface Envelopes extends SoapSettings {
  /** One for each version. They are not global, so no document has them unless it is said to be a message. */
  readonly elements: readonly ElementDeclaration[];
  /** The types of headers, bodies and details, which hold global elements. Each has its local ones here. */
  readonly containers: Map<ComplexType, readonly ElementDeclaration[]>;
  /** The attributes that any child of such a type may have, whatever its own type says: `mustUnderstand`. */
  readonly childAttributes: Map<ComplexType, readonly AttributeUse[]>;
}

/** Undefined unless it is the name of an envelope. */
export function soapVersionOf({ namespace, localName }: QName): SoapVersion | undefined {
  if (localName !== 'Envelope') return undefined;
  if (namespace === ENVELOPE_NAMESPACES['1.1']) return '1.1';
  return namespace === ENVELOPE_NAMESPACES['1.2'] ? '1.2' : undefined;
}

export function isEncodingNamespace(namespace: string): boolean {
  return namespace === ENCODING_NAMESPACES['1.1'] || namespace === ENCODING_NAMESPACES['1.2'];
}
