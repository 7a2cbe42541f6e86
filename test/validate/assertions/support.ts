import { compileSchema } from '../../../src/node.js';
import { XS } from '../../support/replay.js';

export const escape = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

export const schemaOf = (body, attributes = '') => `<xs:schema ${XS} ${attributes}>${body}</xs:schema>`;

export const compile = (body, options = {}) => compileSchema(schemaOf(body), options);

export const asserts = (...tests) => tests.map((test) => `<xs:assert test="${escape(test)}"/>`).join('');

/** A global element with an anonymous complex type. */
export const element = (name, content, attributes = '') =>
  `<xs:element name="${name}"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;

export const sequence = (...particles) => `<xs:sequence>${particles.join('')}</xs:sequence>`;

export const many = (name) => `<xs:element ref="${name}" minOccurs="0" maxOccurs="unbounded"/>`;

export const attribute = (name, type, more = '') => `<xs:attribute name="${name}" type="${type}" ${more}/>`;

export const restriction = (name, base, ...tests) =>
  `<xs:simpleType name="${name}"><xs:restriction base="${base}">${tests
    .map((test) => `<xs:assertion test="${escape(test)}"/>`)
    .join('')}</xs:restriction></xs:simpleType>`;

export const ANY_CHILDREN = sequence('<xs:any processContents="lax" minOccurs="0" maxOccurs="unbounded"/>');

export const RANGE = element(
  'range',
  attribute('min', 'xs:int') + attribute('max', 'xs:int') + asserts('@min le @max'),
);
