/** Which types are SOAP-encoded arrays (SOAP 1.1, section 5.4.2), whose data is a plain list. */
import { anyType } from '../../model/builtins.js';
import type { AttributeUse, ElementDeclaration, TypeDefinition } from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { contentParticle } from '../../model/particles.js';
import { slotsOf, type Slot } from './slots.js';

const SOAP_ENCODING = '{http://schemas.xmlsoap.org/soap/encoding/}';

export interface SoapArray {
  /** Where all its children go. */
  readonly slot: Slot;
  readonly item: ElementDeclaration;
  /** Its items may have other names than that of `item`. */
  readonly anyName: boolean;
  /** The use of `soapenc:arrayType`. */
  readonly use: AttributeUse;
  /** The value of that without a count, and with a Clark name: `{urn:shop}Item[]`. */
  readonly arrayType: string;
}

/** An array whose content is anything but one repeated element is an object like any other. */
export function soapArrayOf(type: TypeDefinition): SoapArray | undefined {
  if (type.kind === 'simpleType' || type.derivation !== 'restriction') return undefined;
  if (!isEncoding(type.base?.name, 'Array') || type.content.kind !== 'elements') return undefined;
  const use = type.attributeUses.find(({ declaration }) => isEncoding(declaration.name, 'arrayType'));
  const [slot, ...others] = slotsOf(contentParticle(type.content)!, false);
  if (!use || !slot?.repeats || others.length > 0) return undefined;

  const [item, other, ...rest] = slot.leaves.map(({ term }) => term);
  // Only the builder makes this content: in a schema it would be ambiguous.
  const anyName = other?.kind === 'wildcard' && other.except && other.namespaces.length + rest.length === 0;
  if (item?.kind !== 'element' || !(slot.kind === 'element' || (anyName && use.arrayItemType)))
    return undefined;
  const name = use.arrayItemType ?? item.type.name ?? anyType.name!;
  const innerRanks = use.arrayRanks?.slice(0, -1).join('') ?? '';
  const arrayType = `${clarkName(name)}${innerRanks}[]`;
  return { slot: { ...slot, kind: 'element', element: item }, item, anyName, use, arrayType };
}

function isEncoding(name: QName | undefined, localName: string): boolean {
  return name?.localName === localName && clarkName(name) === SOAP_ENCODING + localName;
}
