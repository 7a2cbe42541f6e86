/** SOAP 1.1, section 5.4.2: an array type restricts `soapenc:Array`, and says what its items are. */
import { soapArrayOf } from '../../data/shape/index.js';
import { anyType, builtInType } from '../../model/builtins.js';
import type {
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  SchemaModel,
  TypeDefinition,
} from '../../model/components.js';
import { clarkName, XSD_NAMESPACE, type QName } from '../../model/names.js';
import { contentParticle } from '../../model/particles.js';
import { walk } from '../../model/walk.js';
import { namingOf } from './planner.js';

export const SOAP_ENCODING_NAMESPACE = 'http://schemas.xmlsoap.org/soap/encoding/';

/** Each level of nesting is a type of its own. Below this many, items are kept untyped. */
const MAX_RANKS = 8;

/** The items have the type that `wsdl:arrayType` names, or else that of the declared child, or else any. */
export function soapItemOf(
  model: SchemaModel,
  array: ComplexType,
): { element: ElementDeclaration; typeName: QName; ranks: string; isFlattened: boolean } | undefined {
  const { base, derivation, content, attributeUses } = array;
  const isArray = base?.name?.namespace === SOAP_ENCODING_NAMESPACE && base.name.localName === 'Array';
  if (!isArray || derivation !== 'restriction') return undefined;
  const particle = contentParticle(content);
  const declared = particle && [...walk(particle)].find((part) => part.kind === 'element');
  const use = attributeUses.find(({ arrayItemType }) => arrayItemType);
  const named = use && typeNamed(model, use.arrayItemType!);
  const innerRanks = (named && use.arrayRanks?.slice(0, -1)) ?? [];
  let type = named ?? declared?.type ?? anyType;
  const typeName = type.name ?? anyType.name!;
  if (innerRanks.length > MAX_RANKS) type = anyType;
  else if (declared && soapArrayOf(array)?.anyName) type = declared.type;
  else if (innerRanks.length > 0) type = rowOf(array, { ...use!, arrayRanks: innerRanks });
  const element = declare(declared?.name ?? { namespace: '', localName: 'item' }, type, declared?.nillable);
  const isFlattened = use?.arrayRanks?.at(-1)?.includes(',') ?? false;
  return { element, typeName, ranks: innerRanks.join(''), isFlattened };
}

/** The items of `int[][]` are `int[]`, a type that the schema does not define. */
function rowOf(array: ComplexType, use: AttributeUse): ComplexType {
  const { namespace, label } = namingOf(array);
  return {
    ...array,
    name: undefined,
    parent: declare({ namespace, localName: `${label} row` }, array),
    documentation: undefined,
    content: { kind: 'empty' },
    attributeUses: [use],
  };
}

function declare(name: QName, type: TypeDefinition, nillable = true): ElementDeclaration {
  return {
    kind: 'element',
    name,
    type,
    nillable,
    abstract: false,
    substitutionHeads: [],
    substitutes: [],
    identityConstraints: [],
    final: new Set(),
    block: new Set(),
  };
}

function typeNamed(model: SchemaModel, name: QName) {
  return name.namespace === XSD_NAMESPACE ? builtInType(name.localName) : model.types.get(clarkName(name));
}

/** `soapenc:int` is an `xs:int` that another element may refer to. Generated code follows no such references. */
export function soapScalarOf(type: TypeDefinition): TypeDefinition | undefined {
  const isOfSoap = type.kind === 'complexType' && type.name?.namespace === SOAP_ENCODING_NAMESPACE;
  return isOfSoap && type.content.kind === 'simple' ? type.content.type : undefined;
}
