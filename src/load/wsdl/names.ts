/** The QNames in the attributes of WSDL and schema elements. */
import { XML_NAMESPACE, XSD_NAMESPACE, type QName } from '../../model/names.js';
import type { XmlAttribute, XmlElement } from '../documents.js';
import { attributeOf } from '../xml/nodes.js';

const REFERRING_ATTRIBUTES = new Set([
  'base',
  'itemType',
  'memberTypes',
  'ref',
  'refer',
  'substitutionGroup',
  'type',
]);

/** Undefined if the prefix is not declared. */
export function expandName(element: XmlElement, written: string): QName | undefined {
  const colon = written.indexOf(':');
  const prefix = colon < 0 ? '' : written.slice(0, colon);
  const namespace = prefix === 'xml' ? XML_NAMESPACE : (element.namespaces.get(prefix) ?? '');
  return prefix && !namespace ? undefined : { namespace, localName: written.slice(colon + 1) };
}

export function nameIn(element: XmlElement, attribute: string): QName | undefined {
  const written = attributeOf(element, attribute);
  return written === undefined ? undefined : expandName(element, written);
}

/** The components that an attribute of a schema's element names. Most attributes name none. */
export function referencesIn(element: XmlElement, { namespace, localName, value }: XmlAttribute): QName[] {
  if (namespace || !REFERRING_ATTRIBUTES.has(localName)) return [];
  return (value.match(/\S+/g) ?? []).flatMap((written) => expandName(element, written) ?? []);
}

/** The children of a schema's element, without annotations. */
export function componentsIn({ children }: XmlElement): XmlElement[] {
  return children.filter((child) => child.namespace === XSD_NAMESPACE && child.localName !== 'annotation');
}

/** An element of a schema and all inside it, in document order, without annotations. */
export function* componentsFrom(root: XmlElement): Generator<XmlElement, void> {
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    yield element;
    for (const child of componentsIn(element).reverse()) pending.push(child);
  }
}
