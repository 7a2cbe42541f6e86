/** The parts of a WSDL 1.1 description that lead to schemas. */
import { XSD_NAMESPACE } from '../model/names.js';
import type { XmlElement } from './documents.js';
import { childrenNamed } from './xml/nodes.js';

export const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';

export function isWsdl(root: XmlElement): boolean {
  return root.namespace === WSDL_NAMESPACE && root.localName === 'definitions';
}

export function embeddedSchemas(definitions: XmlElement): XmlElement[] {
  const types = childrenNamed(definitions, WSDL_NAMESPACE, 'types');
  return types.flatMap((element) => childrenNamed(element, XSD_NAMESPACE, 'schema'));
}

export function wsdlImports(definitions: XmlElement): XmlElement[] {
  return childrenNamed(definitions, WSDL_NAMESPACE, 'import');
}
