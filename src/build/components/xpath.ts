/** The components that hold XPath expressions. The expressions are kept as text here. */
import type { Assertion, XPathExpression } from '../../model/components.js';
import { annotationOf, positionOf, type SchemaNode } from '../node.js';

/** Xerces and Saxon each take a `message` attribute in a namespace of their own. */
const MESSAGE_NAMESPACES = ['http://xerces.apache.org', 'http://saxon.sf.net/'];

/** What `xpathDefaultNamespace` says, on the node or else on its `xs:schema`. */
export function xpathDefaultNamespaceOf(node: SchemaNode): string {
  const written =
    node.attributes.xpathDefaultNamespace ?? node.schema?.attributes.xpathDefaultNamespace ?? '##local';
  if (written === '##defaultNamespace') return node.xml.namespaces.get('') ?? '';
  if (written === '##targetNamespace') return node.document.targetNamespace;
  return written === '##local' ? '' : written;
}

export function readTest(node: SchemaNode): XPathExpression {
  return {
    xpath: node.attributes.test!,
    namespaces: node.xml.namespaces,
    defaultNamespace: xpathDefaultNamespaceOf(node),
    position: positionOf(node, 'test'),
  };
}

/** The inherited assertions, and then the node's children called `name`. Nothing if there are none. */
export function addAssertions(
  inherited: readonly Assertion[] | undefined,
  node: SchemaNode,
  name: 'assert' | 'assertion',
): readonly Assertion[] | undefined {
  const own = node.children.filter((child) => child.name === name).map(buildAssertion);
  return own.length > 0 ? [...(inherited ?? []), ...own] : inherited;
}

function buildAssertion(node: SchemaNode): Assertion {
  const message = node.xml.attributes.find(
    ({ namespace, localName }) => localName === 'message' && MESSAGE_NAMESPACES.includes(namespace),
  );
  return { kind: 'assertion', test: readTest(node), message: message?.value, ...annotationOf(node) };
}
