import { anyType } from '../../model/builtins.js';
import type { AttributeGroupDefinition, ComplexType, GroupDefinition } from '../../model/components.js';
import type { QName } from '../../model/names.js';
import type { BuildContext } from '../context.js';
import { localNamespaceOf, type SchemaNode } from '../node.js';

/** The name of a local element or attribute. Only a restriction may declare one in another namespace. */
export function nameOfLocal(
  context: BuildContext,
  node: SchemaNode,
  parent: ComplexType | GroupDefinition | AttributeGroupDefinition,
): QName {
  const { targetNamespace, name } = node.attributes;
  const isForeign = targetNamespace !== undefined && targetNamespace !== node.document.targetNamespace;
  if (
    isForeign &&
    !(parent.kind === 'complexType' && parent.derivation === 'restriction' && parent.base !== anyType)
  ) {
    context.report(
      node,
      node.name === 'element' ? 'src-element.4.3' : 'src-attribute.6.3',
      {},
      'targetNamespace',
    );
  }
  return context.name(localNamespaceOf(node), name!);
}
