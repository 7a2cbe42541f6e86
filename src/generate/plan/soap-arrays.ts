/** SOAP 1.1, section 5.4.2: an array type restricts `soapenc:Array`, and says what its items are. */
import { anyType, builtInType } from '../../model/builtins.js';
import type { AttributeUse, ComplexType, ElementDeclaration, SchemaModel } from '../../model/components.js';
import { clarkName, XSD_NAMESPACE, type QName } from '../../model/names.js';
import { contentParticle } from '../../model/particles.js';
import { walk } from '../../model/walk.js';

export const SOAP_ENCODING_NAMESPACE = 'http://schemas.xmlsoap.org/soap/encoding/';

/** The items have the type that `wsdl:arrayType` names, or else that of the declared child, or else any. */
export function soapItemOf(
  model: SchemaModel,
  { base, derivation, content, attributeUses }: ComplexType,
): { element: ElementDeclaration; typeName: QName } | undefined {
  const isArray = base?.name?.namespace === SOAP_ENCODING_NAMESPACE && base.name.localName === 'Array';
  if (!isArray || derivation !== 'restriction') return undefined;
  const particle = contentParticle(content);
  const declared = particle && [...walk(particle)].find((part) => part.kind === 'element');
  const uses: readonly (AttributeUse & { arrayItemType?: QName })[] = attributeUses;
  const named = uses.find((use) => use.arrayItemType)?.arrayItemType;
  const type = (named && typeNamed(model, named)) ?? declared?.type ?? anyType;
  const element: ElementDeclaration = {
    kind: 'element',
    name: declared?.name ?? { namespace: '', localName: 'item' },
    type,
    nillable: declared?.nillable ?? true,
    abstract: false,
    substitutes: [],
    identityConstraints: [],
    final: new Set(),
    block: new Set(),
  };
  return { element, typeName: type.name ?? anyType.name! };
}

function typeNamed(model: SchemaModel, name: QName) {
  return name.namespace === XSD_NAMESPACE ? builtInType(name.localName) : model.types.get(clarkName(name));
}
