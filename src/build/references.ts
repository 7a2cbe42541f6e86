/** QName resolution: from a name in an attribute to the definition that it means. */
import type { MessageDraft } from '../diagnostics/draft.js';
import { builtInType } from '../model/builtins.js';
import type { TypeDefinition } from '../model/components.js';
import { clarkName, XML_NAMESPACE, XSD_NAMESPACE, type QName } from '../model/names.js';
import type { BuildContext } from './context.js';
import type { SchemaNode } from './node.js';
import { builtInHint, suggestionFor } from './suggestions.js';
import type { SymbolSpace } from './symbols.js';

const CIRCULARITY_RULES: Partial<Record<string, MessageDraft['key']>> = {
  simpleType: 'st-props-correct.2',
  complexType: 'ct-props-correct.3',
  element: 'e-props-correct.6',
  group: 'mg-props-correct.2',
  attributeGroup: 'src-attribute_group.3',
};

/** Nothing, if the prefix is not declared. */
export function expandName(context: BuildContext, node: SchemaNode, written: string): QName | undefined {
  const colon = written.indexOf(':');
  const prefix = colon < 0 ? '' : written.slice(0, colon);
  const namespace = prefix === 'xml' ? XML_NAMESPACE : (node.xml.namespaces.get(prefix) ?? '');
  if (namespace === '' && prefix !== '') return undefined;
  const { chameleon, targetNamespace } = node.document;
  return context.name(namespace === '' && chameleon ? targetNamespace : namespace, written.slice(colon + 1));
}

/** The name in an attribute, if its document may refer to it. */
export function referredName(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  written = node.attributes[attribute]!,
): QName | undefined {
  const name = expandName(context, node, written);
  if (!name) {
    context.fail(node, 'src-qname', { name: written, prefix: written.split(':')[0]! }, attribute);
    return undefined;
  }
  const { namespace } = name;
  const { visibleNamespaces } = context.symbols;
  if (visibleNamespaces.get(node.document)!.has(namespace)) return name;
  // Inside `xs:override`, the imports of the overridden document count too.
  if (visibleNamespaces.get(node.schema!.document)!.has(namespace)) return name;
  const key = namespace === '' ? 'src-resolve.4.1' : 'src-resolve.4.2';
  const draft = context.fail(node, key, { name: written, namespace }, attribute);
  if (builtInType(name.localName, context.version)) draft.hints = [builtInHint(name)];
  return undefined;
}

/** The definition that an attribute names. A failure has been reported. */
export function lookUp(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  space: SymbolSpace,
  name: QName | undefined = referredName(context, node, attribute),
): SchemaNode | undefined {
  if (!name) return undefined;
  const { selfReferences, spaces } = context.symbols;
  const target = selfReferences.has(node) ? selfReferences.get(node) : spaces[space].get(name);
  if (!target) {
    if (selfReferences.has(node)) context.markDamaged();
    else reportUnresolved(context, node, attribute, space, name);
    return undefined;
  }
  // XSD 1.1 lets attribute groups refer to each other.
  if (!context.isOpen(target) || (space === 'attributeGroup' && context.isXsd11)) return target;
  context.fail(node, CIRCULARITY_RULES[target.name]!, { name: clarkName(name) }, attribute);
  return undefined;
}

/** A built-in type, or the definition of another. */
export function lookUpType(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  written?: string,
): TypeDefinition | SchemaNode | undefined {
  const name = referredName(context, node, attribute, written);
  if (!name) return undefined;
  const builtIn = name.namespace === XSD_NAMESPACE ? builtInType(name.localName, context.version) : undefined;
  return builtIn ?? lookUp(context, node, attribute, 'type', name);
}

export function supplyHint(location: string): MessageDraft {
  return { key: /^https?:/i.test(location) ? 'hint/schema-supply-url' : 'hint/schema-supply-file' };
}

export function reportUnresolved(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  space: SymbolSpace | 'key',
  name: QName,
): void {
  const params = { kind: { key: `phrase/kind-${space}` } as const, name: clarkName(name) };
  if (space === 'type' && name.namespace === XSD_NAMESPACE && builtInType(name.localName, '1.1')) {
    context.blameVersion(context.fail(node, 'src-resolve', params, attribute));
    return;
  }
  const link = context.symbols.brokenLinks.get(name.namespace);
  if (!link) {
    const draft = context.fail(node, 'src-resolve', params, attribute);
    const hint = space !== 'key' && suggestionFor(name, space, context.symbols);
    if (hint) draft.hints = [hint];
    return;
  }
  const { location } = link;
  const draft =
    location === undefined
      ? context.fail(node, 'src-resolve/no-location', params, attribute)
      : context.fail(node, 'src-resolve/not-loaded', { ...params, location }, attribute);
  draft.hints = [location === undefined ? { key: 'hint/schema-supply-namespace' } : supplyHint(location)];
  draft.related = [{ key: 'related/schema-link', position: link.element.position }];
}
