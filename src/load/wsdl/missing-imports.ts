/** XSD lets a schema refer only to the namespaces that it imports (src-resolve.4). Inline schemas often forget. */
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../../model/names.js';
import type { SchemaDocument, XmlElement } from '../documents.js';
import { componentsFrom, referencesIn } from './names.js';

/** Each namespace that a schema uses without an import, with the first element that does. */
export function missingImportsOf({ root, targetNamespace, links }: SchemaDocument): Map<string, XmlElement> {
  const imported = links.map(({ namespace }) => namespace);
  const visible = new Set([targetNamespace, XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE, ...imported]);
  const missing = new Map<string, XmlElement>();
  for (const element of componentsFrom(root)) {
    for (const attribute of element.attributes) {
      for (const { namespace } of referencesIn(element, attribute)) {
        if (!visible.has(namespace) && !missing.has(namespace)) missing.set(namespace, element);
      }
    }
  }
  return missing;
}
