import { deepStrictEqual } from 'node:assert';
import { compileSchema, ValidationError } from '../../src/node.js';

export const XS = 'xmlns:xs="http://www.w3.org/2001/XMLSchema"';
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
export const IN_NAMESPACE =
  'targetNamespace="urn:t" xmlns="urn:t" xmlns:t="urn:t" elementFormDefault="qualified"';

export const schemaOf = (body, attributes = '', options = {}) =>
  compileSchema(`<xs:schema ${XS} ${attributes}>${body}</xs:schema>`, options);

export const element = (name, type = 'xs:int', more = '') =>
  `<xs:element name="${name}" type="${type}" ${more}/>`;
export const attribute = (name, type = 'xs:int', more = '') =>
  `<xs:attribute name="${name}" type="${type}" ${more}/>`;
export const sequence = (body, more = '') => `<xs:sequence ${more}>${body}</xs:sequence>`;
export const choice = (body, more = '') => `<xs:choice ${more}>${body}</xs:choice>`;
export const restriction = (name, base, facets = '') =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${facets}</xs:restriction></xs:simpleType>`;
export const ANY_NUMBER = 'minOccurs="0" maxOccurs="unbounded"';

/** The global element `r`, with this inside its complex type. */
export const root = (body, more = '') =>
  `<xs:element name="r"><xs:complexType ${more}>${body}</xs:complexType></xs:element>`;

export const write = (schema, data, options = {}) => schema.encode(data, { declaration: false, ...options });

/** The document decodes to `data`, which comes back from being encoded, directly and by way of JSON. */
export function assertData(schema, xml, data, options = {}) {
  deepStrictEqual(schema.decode(xml, options), data);
  deepStrictEqual(schema.decode(schema.encode(data), options), data);
  const json = JSON.stringify(schema.decode(xml, { ...options, json: true }));
  deepStrictEqual(schema.decode(schema.encode(JSON.parse(json), { indent: 1 }), options), data);
}

export function diagnosticsOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof ValidationError) return error.diagnostics;
    throw error;
  }
  throw new Error('Nothing was thrown.');
}

export const faultsOf = (action) => diagnosticsOf(action).map(({ code, path }) => `${code} ${path}`);

export function* inPieces(text, size) {
  for (let at = 0; at < text.length; at += size) yield text.slice(at, at + size);
}

export async function collect(iterable, into = []) {
  for await (const item of iterable) into.push(item);
  return into;
}
