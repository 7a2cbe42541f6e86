/** The components that hold XPath expressions. The expressions are checked, and kept as text. */
import { testNoteOf } from '../../compile/tests.js';
import type { SchemaDocument } from '../../load/documents.js';
import type { Assertion, XPathExpression } from '../../model/components.js';
import type { TestNote } from '../../model/notes.js';
import type { BuildContext } from '../context.js';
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

export function readTest(context: BuildContext, node: SchemaNode): XPathExpression {
  const test = {
    xpath: node.attributes.test!,
    namespaces: node.xml.namespaces,
    defaultNamespace: xpathDefaultNamespaceOf(node),
    position: positionOf(node, 'test'),
  };
  const error = context.options.datatypes.xpath!.findStaticError(
    testNoteOf(test, node.name as TestNote['use']),
  );
  if (error) {
    const attribute = node.xml.attributes.find(
      ({ localName, namespace }) => localName === 'test' && !namespace,
    );
    context.add({ key: error.key, params: error.params, position: attribute!.positionInValue(error.offset) });
  }
  return test;
}

/** Whether building these documents as XSD 1.1 may need XPath. */
export function mayHaveTests(documents: readonly SchemaDocument[]): boolean {
  const elements = documents.map(({ root }) => root);
  for (let element; (element = elements.pop());) {
    if (['assert', 'assertion', 'alternative'].includes(element.localName)) return true;
    for (const child of element.children) elements.push(child);
  }
  return false;
}

/** The inherited assertions, and then the node's children called `name`. Nothing if there are none. */
export function addAssertions(
  context: BuildContext,
  inherited: readonly Assertion[] | undefined,
  node: SchemaNode,
  name: 'assert' | 'assertion',
): readonly Assertion[] | undefined {
  // One that lacks its test has been reported.
  const own = node.children
    .filter((child) => child.name === name && child.attributes.test !== undefined)
    .map((child) => buildAssertion(context, child));
  return own.length > 0 ? [...(inherited ?? []), ...own] : inherited;
}

function buildAssertion(context: BuildContext, node: SchemaNode): Assertion {
  const message = node.xml.attributes.find(
    ({ namespace, localName }) => localName === 'message' && MESSAGE_NAMESPACES.includes(namespace),
  );
  return { kind: 'assertion', test: readTest(context, node), message: message?.value, ...annotationOf(node) };
}
