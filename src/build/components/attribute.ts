/** Attribute declarations, and the uses of them. */
import { WSDL_NAMESPACE } from '../../load/wsdl.js';
import { anySimpleType, builtInSimpleType } from '../../model/builtins.js';
import type { AttributeDeclaration, AttributeUse, SimpleType } from '../../model/components.js';
import { clarkName, XSI_NAMESPACE, type QName } from '../../model/names.js';
import { relatedTo, type BuildContext } from '../context.js';
import { annotationOf, isTrue, type Writable, type SchemaNode } from '../node.js';
import { expandName, lookUp, referredName } from '../references.js';
import { keepsFixedValue, readValueConstraint } from './literals.js';
import { nameOfLocal } from './local-name.js';
import { simpleTypeOf } from './simple-type.js';

/** Every schema has declarations of these. */
const XSI_TYPES = new Map<string, SimpleType>([
  ['type', builtInSimpleType('QName')],
  ['nil', builtInSimpleType('boolean')],
  ['noNamespaceSchemaLocation', builtInSimpleType('anyURI')],
  [
    'schemaLocation',
    {
      ...anySimpleType,
      name: undefined,
      builtIn: false,
      base: anySimpleType,
      derivation: 'list',
      variety: 'list',
      itemType: builtInSimpleType('anyURI'),
      facets: { whiteSpace: builtInSimpleType('anyURI').facets.whiteSpace },
    },
  ],
]);

export function buildAttribute(
  context: BuildContext,
  node: SchemaNode,
  parent?: AttributeDeclaration['parent'],
): AttributeDeclaration {
  return context.define(node, () => {
    const name = parent ? nameOfLocal(context, node, parent) : context.globalName(node);
    if (name.localName === 'xmlns') context.report(node, 'no-xmlns', {}, 'name');
    if (name.namespace === XSI_NAMESPACE) context.report(node, 'no-xsi', {}, 'name');
    const attribute: Writable<AttributeDeclaration> = {
      kind: 'attribute',
      name,
      parent,
      type: anySimpleType,
      valueConstraint: undefined,
      ...annotationOf(node),
    };
    attribute.type = simpleTypeOf(context, node, 'type', attribute) ?? anySimpleType;
    checkNotationIsEnumerated(context, node, attribute.type);
    attribute.valueConstraint = readValueConstraint(context, node, attribute.type);
    if (isTrue(node.attributes.inheritable)) attribute.inheritable = true;
    return attribute;
  });
}

/** A local `xs:attribute`, even a prohibited one. */
export function buildAttributeUse(
  context: BuildContext,
  node: SchemaNode,
  parent: AttributeDeclaration['parent'],
): AttributeUse | undefined {
  const { name, ref, use = 'optional' } = node.attributes;
  if (node.attributes.default !== undefined && use !== 'optional')
    context.report(node, 'src-attribute.2', { use }, 'use');
  if (node.attributes.fixed !== undefined && use === 'prohibited' && context.isXsd11)
    context.report(node, 'src-attribute.5', {}, 'fixed');
  let declaration;
  if (ref !== undefined) declaration = resolveAttribute(context, node, referredName(context, node, 'ref'));
  else if (name !== undefined) declaration = buildAttribute(context, node, parent);
  if (!declaration) return undefined;

  const declared = declaration.valueConstraint;
  const own = ref === undefined ? undefined : readValueConstraint(context, node, declaration.type);
  if (own && !keepsFixedValue(context, own, declared)) {
    const params = { name: clarkName(declaration.name), value: declared!.text };
    context.report(node, 'au-props-correct.2', params, own.kind).related = relatedTo(
      declaration,
      'related/schema-declaration',
    );
  }
  const { inheritable } = node.attributes;
  const isInheritable = inheritable === undefined ? declaration.inheritable : isTrue(inheritable);
  return {
    kind: 'attributeUse',
    declaration,
    required: use === 'required',
    valueConstraint: own ?? declared,
    ...annotationOf(node),
    ...arrayTypeOf(context, node),
    ...(isInheritable && { inheritable: true }),
  };
}

/** WSDL 1.1, section 2.2. To XSD it is only an annotation, so a faulty one is no error. */
function arrayTypeOf(context: BuildContext, node: SchemaNode): Partial<AttributeUse> | undefined {
  const written = node.xml.attributes.find(
    ({ namespace, localName }) => namespace === WSDL_NAMESPACE && localName === 'arrayType',
  )?.value;
  if (written === undefined) return undefined;
  const [name, ...ranks] = written.replace(/\s/g, '').split('[');
  return {
    arrayItemType: expandName(context, node, name!),
    arrayRanks: ranks.map((rank) => `[${rank.replace(/[^,]/g, '')}]`),
  };
}

function resolveAttribute(
  context: BuildContext,
  node: SchemaNode,
  name: QName | undefined,
): AttributeDeclaration | undefined {
  if (!name) return undefined;
  const type = name.namespace === XSI_NAMESPACE ? XSI_TYPES.get(name.localName) : undefined;
  if (type) return { kind: 'attribute', name, type };
  const target = lookUp(context, node, 'ref', 'attribute', name);
  return target && buildAttribute(context, target);
}

export function checkNotationIsEnumerated(context: BuildContext, node: SchemaNode, type: SimpleType): void {
  if (context.isXsd11 && type.builtIn) return;
  if (type.primitive === 'NOTATION' && !type.facets.enumeration && !context.damaged.has(type)) {
    context.report(node, 'enumeration-required-notation', {}, 'type');
  }
}
