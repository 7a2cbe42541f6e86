/** `xs:key`, `xs:keyref` and `xs:unique`. */
import type {
  ElementDeclaration,
  IdentityConstraint,
  IdentityExpression,
  NameTest,
} from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { relatedTo, type BuildContext } from '../context.js';
import { annotationOf, childNamed, positionOf, type Writable, type SchemaNode } from '../node.js';
import { referredName, reportUnresolved } from '../references.js';
import { parseIdentityPaths } from './identity-path.js';
import { xpathDefaultNamespaceOf } from './xpath.js';

/** Gives every element its constraints, and returns them all by name. */
export function buildIdentityConstraints(context: BuildContext): Map<QName, IdentityConstraint> {
  const named = new Map<QName, IdentityConstraint>();
  const keyrefs = new Map<Writable<IdentityConstraint>, SchemaNode>();
  const paths = new Map<IdentityExpression, SchemaNode>();
  const references: [ElementDeclaration, SchemaNode][] = [];
  for (const [element, { children }] of context.elements) {
    for (const node of children) {
      if (node.name !== 'key' && node.name !== 'keyref' && node.name !== 'unique') continue;
      if (node.attributes.ref !== undefined) references.push([element, node]);
      if (node.attributes.name === undefined) continue;
      if (context.isXsd11) checkIsComplete(context, node);
      const constraint = buildConstraint(context, node, element, paths);
      (element.identityConstraints as IdentityConstraint[]).push(constraint);
      if (node.attributes.refer !== undefined) keyrefs.set(constraint, node);
      const first = named.get(constraint.name);
      if (!first) {
        named.set(constraint.name, constraint);
        continue;
      }
      const params = { kind: { key: 'phrase/kind-key' } as const, name: clarkName(constraint.name) };
      context.report(node, 'sch-props-correct.2', params, 'name').related = relatedTo(
        first,
        'related/schema-first',
      );
    }
  }
  if (named.size > 0) warnOfMissingPrefixes(context, paths);
  for (const [keyref, node] of keyrefs) keyref.referencedKey = resolveKey(context, keyref, node, named);
  for (const [element, node] of references) addReferredConstraint(context, element, node, named);
  return named;
}

/** The grammar of XSD 1.1 makes these parts optional, since a reference has none of them. */
function checkIsComplete(context: BuildContext, node: SchemaNode): void {
  if (node.damaged) return;
  const missing = ['selector', 'field'].find((name) => !childNamed(node, name));
  if (missing) context.report(node, 's4s-elt-must-match', { element: node.name, expected: [missing] });
  if (node.name === 'keyref' && node.attributes.refer === undefined) {
    context.report(node, 's4s-att-must-appear', { element: node.name, attribute: 'refer' });
  }
}

function addReferredConstraint(
  context: BuildContext,
  element: ElementDeclaration,
  node: SchemaNode,
  named: ReadonlyMap<QName, IdentityConstraint>,
): void {
  const name = referredName(context, node, 'ref');
  if (!name) return;
  const constraint = named.get(name);
  if (!constraint) {
    reportUnresolved(context, node, 'ref', 'key', name);
  } else if (constraint.kind !== node.name) {
    context.report(
      node,
      'src-identity-constraint.5',
      { name: clarkName(name), kind: constraint.kind },
      'ref',
    );
  } else if (!element.identityConstraints.includes(constraint)) {
    (element.identityConstraints as IdentityConstraint[]).push(constraint);
  }
}

function buildConstraint(
  context: BuildContext,
  node: SchemaNode,
  parent: ElementDeclaration,
  paths: Map<IdentityExpression, SchemaNode>,
): IdentityConstraint {
  const expressions = (name: string) =>
    node.children
      .filter((child) => child.name === name)
      .map((child) => {
        const expression = readExpression(context, child);
        paths.set(expression, child);
        return expression;
      });
  const constraint: IdentityConstraint = {
    kind: node.name as IdentityConstraint['kind'],
    name: context.globalName(node),
    parent,
    selector: expressions('selector')[0] ?? { xpath: '', paths: [] },
    fields: expressions('field'),
    ...annotationOf(node),
  };
  if (node.damaged) context.damaged.add(constraint);
  return constraint;
}

function readExpression(context: BuildContext, node: SchemaNode): IdentityExpression {
  const xpath = node.attributes.xpath!;
  const isField = node.name === 'field';
  const result = parseIdentityPaths(xpath, isField, node.xml.namespaces, xpathDefaultNamespaceOf(node));
  if (Array.isArray(result)) return { xpath, paths: result };
  context.report(node, isField ? 'c-fields-xpaths' : 'c-selector-xpath', { xpath, reason: result }, 'xpath');
  return { xpath, paths: [] };
}

/** A step without a prefix never matches an element in a namespace. That is legal, but the constraint then checks nothing. */
function warnOfMissingPrefixes(
  context: BuildContext,
  expressions: ReadonlyMap<IdentityExpression, SchemaNode>,
): void {
  const declared = new Set([...context.elements.keys()].map(({ name }) => name));
  for (const [{ xpath, paths }, node] of expressions) {
    const namespace = node.document.targetNamespace;
    const lacksPrefix = ({ namespace: written, localName = '' }: NameTest) =>
      written === '' &&
      !declared.has(context.name('', localName)) &&
      declared.has(context.name(namespace, localName));
    const name = paths.flatMap(({ steps }) => steps).find(lacksPrefix)?.localName;
    if (name === undefined) continue;
    const position = positionOf(node, 'xpath');
    context.add({ key: 'load-idle-path', params: { name, xpath, namespace }, position, severity: 'warning' });
  }
}

function resolveKey(
  context: BuildContext,
  keyref: IdentityConstraint,
  node: SchemaNode,
  named: ReadonlyMap<QName, IdentityConstraint>,
): IdentityConstraint | undefined {
  const referred = referredName(context, node, 'refer');
  if (!referred) return undefined;
  const key = named.get(referred);
  const name = clarkName(referred);
  if (!key) {
    reportUnresolved(context, node, 'refer', 'key', referred);
  } else if (key.kind === 'keyref') {
    context.report(node, 'c-props-correct.1', { name }, 'refer');
  } else if (key.fields.length !== keyref.fields.length && !node.damaged && !context.damaged.has(key)) {
    const params = { name, count: keyref.fields.length, expected: key.fields.length };
    context.report(node, 'c-props-correct.2', params).related = relatedTo(key, 'related/schema-declaration');
  }
  return key;
}
