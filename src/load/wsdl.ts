/** The parts of a WSDL 1.1 description that lead to schemas. */
import { XSD_NAMESPACE } from '../model/names.js';
import type { XmlElement } from './documents.js';
import { attributeOf, childrenNamed } from './xml/nodes.js';

export const WSDL_NAMESPACE = 'http://schemas.xmlsoap.org/wsdl/';

export function isWsdl(root: XmlElement): boolean {
  return root.namespace === WSDL_NAMESPACE && root.localName === 'definitions';
}

export function embeddedSchemas(definitions: XmlElement): XmlElement[] {
  const types = childrenNamed(definitions, WSDL_NAMESPACE, 'types');
  return types.flatMap((element) => childrenNamed(element, XSD_NAMESPACE, 'schema'));
}

/** Whether there is a `ref` to the element `xs:schema` anywhere in it. */
export function refersToSchemaElement(schema: XmlElement): boolean {
  const elements = [schema];
  for (const element of elements) {
    const name = /^(?:(.+):)?schema$/.exec(attributeOf(element, 'ref') ?? '');
    if (name && element.namespaces.get(name[1] ?? '') === XSD_NAMESPACE) return true;
    for (const child of element.children) elements.push(child);
  }
  return false;
}

export function wsdlImports(definitions: XmlElement): XmlElement[] {
  return childrenNamed(definitions, WSDL_NAMESPACE, 'import');
}
