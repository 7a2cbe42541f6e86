/**
 * Conditional inclusion. XSD 1.1 defines it and recommends it to 1.0 processors, so that one document can
 * serve both: in XSD 1.0 an element marked `vc:minVersion="1.1"` is passed over, with all that it holds.
 */
import type { XmlAttribute, XmlElement } from './documents.js';
import { builtInSimpleType, builtInType } from '../model/builtins.js';
import type { XsdVersion } from '../model/components.js';
import { XSD_NAMESPACE } from '../model/names.js';
import { applicableFacets } from '../model/simple-types.js';

export const VERSIONING_NAMESPACE = 'http://www.w3.org/2007/XMLSchema-versioning';

/** Between them, these types take every facet. */
const FACET_BEARERS = ['string', 'decimal', 'date'].map(builtInSimpleType);

export function hasConditions({ attributes }: XmlElement): boolean {
  for (let index = 0; index < attributes.length; index++) {
    if (attributes[index]!.namespace === VERSIONING_NAMESPACE) return true;
  }
  return false;
}

export function isMeantFor(version: XsdVersion, xml: XmlElement): boolean {
  for (const attribute of xml.attributes) {
    if (attribute.namespace === VERSIONING_NAMESPACE && rulesOut(version, attribute, xml)) return false;
  }
  return true;
}

/** Whether the root of a document says `vc:minVersion="1.1"`. */
export function asksForXsd11(root: XmlElement): boolean {
  return root.attributes.some(
    ({ namespace, localName, value }) =>
      namespace === VERSIONING_NAMESPACE && localName === 'minVersion' && parseFloat(value) === 1.1,
  );
}

export const AVAILABILITY = /^(type|facet)(Available|Unavailable)$/;

function rulesOut(
  version: XsdVersion,
  { localName: condition, value }: XmlAttribute,
  xml: XmlElement,
): boolean {
  if (condition === 'minVersion') return Number(version) < parseFloat(value);
  if (condition === 'maxVersion') return Number(version) >= parseFloat(value);
  const [, kind, wanted] = AVAILABILITY.exec(condition) ?? [];
  if (!kind) return false;
  const areAvailable = (value.match(/[^ \t\n\r]+/g) ?? []).every((name) => {
    const colon = name.indexOf(':');
    if (xml.namespaces.get(name.slice(0, Math.max(colon, 0))) !== XSD_NAMESPACE) return false;
    const localName = name.slice(colon + 1);
    return kind === 'type' ? builtInType(localName, version) : isFacet(localName, version);
  });
  return areAvailable !== (wanted === 'Available');
}

function isFacet(name: string, version: XsdVersion): boolean {
  if (name === 'assertion') return version === '1.1';
  return FACET_BEARERS.some((type) => applicableFacets(type, version).some((facet) => facet === name));
}
