/** Enters the top-level definitions in the symbol table. */
import { builtInType } from '../model/builtins.js';
import { clarkName, XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../model/names.js';
import { relatedTo, type BuildContext } from './context.js';
import type { SchemaNode } from './node.js';
import { applyRedefinitions } from './redefine.js';
import { symbolSpaceOf } from './symbols.js';

/** Their components need no import. */
const BUILT_IN_NAMESPACES = [XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE];

export function declareDefinitions(context: BuildContext, schemas: readonly SchemaNode[]): void {
  const { symbols } = context;
  for (const schema of schemas) {
    const { targetNamespace, links } = schema.document;
    const imported = links.filter(({ kind }) => kind === 'import').map(({ namespace }) => namespace);
    symbols.visibleNamespaces.set(
      schema.document,
      new Set([targetNamespace, ...BUILT_IN_NAMESPACES, ...imported]),
    );
    for (const link of links) {
      const known = symbols.brokenLinks.get(link.namespace);
      if (!link.target && known?.location === undefined) symbols.brokenLinks.set(link.namespace, link);
    }
    for (const node of schema.children) {
      if (node.name === 'redefine') node.children.forEach((child) => symbols.definitions.push(child));
      else if (node.attributes.name !== undefined && !restatesBuiltIn(context, node))
        symbols.definitions.push(node);
    }
  }
  applyRedefinitions(context, schemas);
  for (const node of symbols.definitions) if (!symbols.replaced.has(node)) declare(context, node);
}

/** The schema for schemas spells out the built-in types, which no other schema could define. */
function restatesBuiltIn(context: BuildContext, node: SchemaNode): boolean {
  if (node.document.targetNamespace !== XSD_NAMESPACE || symbolSpaceOf(node) !== 'type') return false;
  return builtInType(node.attributes.name!, context.version) !== undefined;
}

function declare(context: BuildContext, node: SchemaNode): void {
  const space = symbolSpaceOf(node);
  const name = context.globalName(node);
  const first = context.symbols.spaces[space].get(name);
  if (!first) {
    context.symbols.spaces[space].set(name, node);
    return;
  }
  const params = { kind: { key: `phrase/kind-${space}` } as const, name: clarkName(name) };
  context.report(node, 'sch-props-correct.2', params, 'name').related = relatedTo(
    first.xml,
    'related/schema-first',
  );
}
