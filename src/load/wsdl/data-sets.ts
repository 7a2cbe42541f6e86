/**
 * .NET describes a DataSet as `<xs:element ref="xs:schema"/><xs:any/>`, and sends an inline schema followed by a
 * diffgram of its rows. It declares neither element.
 */
import { XSD_NAMESPACE } from '../../model/names.js';
import type { XmlElement } from '../documents.js';
import { attributeOf } from '../xml/nodes.js';
import { componentsFrom, componentsIn, nameIn } from './names.js';

export interface DataSet {
  /** The wildcard for the rows, if it demands a declaration. */
  readonly strictWildcard?: XmlElement;
}

export function dataSetsIn(schema: XmlElement): DataSet[] {
  const dataSets: DataSet[] = [];
  for (const parent of componentsFrom(schema)) {
    const index = parent.children.findIndex(refersToSchemaElement);
    if (index < 0) continue;
    const siblings = componentsIn(parent);
    const next = siblings[siblings.indexOf(parent.children[index]!) + 1];
    const isStrict =
      next?.localName === 'any' && (attributeOf(next, 'processContents') ?? 'strict') === 'strict';
    dataSets.push({ strictWildcard: isStrict ? next : undefined });
  }
  return dataSets;
}

function refersToSchemaElement(element: XmlElement): boolean {
  const name = nameIn(element, 'ref');
  return name?.namespace === XSD_NAMESPACE && name.localName === 'schema';
}
