/**
 * Conditional inclusion. XSD 1.1 defines it and recommends it to 1.0 processors, so that one document can
 * serve both: an element marked `vc:minVersion="1.1"` is passed over, with all that it holds.
 * `xs:schema` itself is always read, since editors mark it so whether or not it needs 1.1.
 */
import type { XmlAttribute, XmlElement } from '../../load/documents.js';
import { builtInSimpleType, builtInType } from '../../model/builtins.js';
import { XSD_NAMESPACE } from '../../model/names.js';
import { applicableFacets } from '../../model/simple-types.js';
import { tokensOf } from '../node.js';
import { collapse } from './values.js';

const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';
const VERSION = 1.0;
const FACETS = new Set<string>(['string', 'decimal'].map(builtInSimpleType).flatMap(applicableFacets));

export function isMeantForThisVersion(xml: XmlElement): boolean {
  for (const attribute of xml.attributes) {
    if (attribute.namespace === VERSIONING_NAMESPACE && rulesOut(attribute, xml)) return false;
  }
  return true;
}

function rulesOut({ localName: condition, value }: XmlAttribute, xml: XmlElement): boolean {
  if (condition === 'minVersion') return VERSION < parseFloat(value);
  if (condition === 'maxVersion') return VERSION >= parseFloat(value);
  const [, kind, wanted] = /^(type|facet)(Available|Unavailable)$/.exec(condition) ?? [];
  if (!kind) return false;
  const areAvailable = tokensOf(collapse(value)).every((name) => {
    const colon = name.indexOf(':');
    if (xml.namespaces.get(name.slice(0, Math.max(colon, 0))) !== XSD_NAMESPACE) return false;
    const localName = name.slice(colon + 1);
    return kind === 'type' ? builtInType(localName) : FACETS.has(localName);
  });
  return areAvailable !== (wanted === 'Available');
}
