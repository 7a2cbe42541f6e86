/**
 * `xs:redefine`. A redefinition takes over its name everywhere, even in the redefined document. Only where
 * it names itself (as its base, or in a group reference) does the name still mean the original.
 */
import type { SchemaDocument } from '../load/documents.js';
import { clarkName, type QName } from '../model/names.js';
import type { BuildContext } from './context.js';
import { countOf, type SchemaNode } from './node.js';
import { expandName, supplyHint } from './references.js';
import { symbolSpaceOf } from './symbols.js';

export function applyRedefinitions(context: BuildContext, schemas: readonly SchemaNode[]): void {
  const redefines = schemas.flatMap(({ children }) =>
    children.filter((node) => node.name === 'redefine' && node.children.length > 0),
  );
  if (redefines.length === 0) return;

  const definitionsByName = new Map<QName, SchemaNode[]>();
  for (const node of context.symbols.definitions) {
    const name = context.globalName(node);
    const others = definitionsByName.get(name);
    if (others) others.push(node);
    else definitionsByName.set(name, [node]);
  }

  for (const redefine of redefines) {
    const link = redefine.document.links.find(({ element }) => element === redefine.xml);
    const location = redefine.attributes.schemaLocation!;
    if (!link?.target) {
      context.report(redefine, 'src-redefine.1/not-loaded', { location }, 'schemaLocation').hints = [
        supplyHint(location),
      ];
    }
    const distances = documentsOf(link?.target, redefine.document);
    for (const node of redefine.children) {
      const name = context.globalName(node);
      context.spend(node, distances.size + definitionsByName.get(name)!.length);
      const [original] = definitionsByName
        .get(name)!
        .filter((other) => other.name === node.name && distances.has(other.document))
        .sort((a, b) => distances.get(a.document)! - distances.get(b.document)!);
      if (original) {
        context.symbols.replaced.add(original);
      } else if (link?.target) {
        context.report(
          node,
          'src-redefine/no-original',
          { kind: node.name, name: clarkName(name), location },
          'name',
        );
      }
      if (symbolSpaceOf(node) === 'type') redefineType(context, node, original);
      else redefineGroup(context, node, original);
    }
  }
}

/** The documents that make up a redefined schema, numbered from the nearest. */
function documentsOf(
  start: SchemaDocument | undefined,
  redefining: SchemaDocument,
): Map<SchemaDocument, number> {
  const found = new Map(start && start !== redefining ? [[start, 0]] : []);
  for (const { links } of found.keys()) {
    for (const { kind, target } of links) {
      if (kind !== 'import' && target && target !== redefining && !found.has(target))
        found.set(target, found.size);
    }
  }
  return found;
}

function redefineType(context: BuildContext, type: SchemaNode, original: SchemaNode | undefined): void {
  const derivation = type.name === 'simpleType' ? type.children[0] : type.children[0]?.children[0];
  if (derivation && namesItself(context, type, derivation, 'base')) {
    context.symbols.selfReferences.set(derivation, original);
  } else if (!type.damaged) {
    context.report(derivation ?? type, 'src-redefine.5', { name: type.attributes.name! }, 'base');
  }
}

function redefineGroup(context: BuildContext, group: SchemaNode, original: SchemaNode | undefined): void {
  const referencesIn = (node: SchemaNode): SchemaNode[] =>
    node.children.flatMap((child) => {
      if (child.name === group.name) return namesItself(context, group, child, 'ref') ? [child] : [];
      return child.name === 'element' ? [] : referencesIn(child);
    });
  const references = referencesIn(group);
  const params = { name: group.attributes.name! };
  if (references.length === 0 && original) context.symbols.restrictions.set(group, original);
  if (references[1]) {
    context.report(references[1], group.name === 'group' ? 'src-redefine.6.1.1' : 'src-redefine.7.1', params);
  }
  for (const reference of references) {
    context.symbols.selfReferences.set(reference, original);
    const { minOccurs = '1', maxOccurs = '1' } = reference.attributes;
    if (countOf(minOccurs) !== 1 || countOf(maxOccurs) !== 1)
      context.report(reference, 'src-redefine.6.1.2', params);
  }
}

function namesItself(
  context: BuildContext,
  definition: SchemaNode,
  node: SchemaNode,
  attribute: string,
): boolean {
  const written = node.attributes[attribute];
  return written !== undefined && expandName(context, node, written) === context.globalName(definition);
}
