/**
 * `xs:override`. It includes a document with some definitions replaced, there and in all that the document includes
 * or overrides in turn. Where two overrides on that way name the same definition, the outer one wins.
 */
import type { SchemaDocument } from '../load/documents.js';
import type { BuildContext } from './context.js';
import type { SchemaNode } from './node.js';

/** The children of `xs:override` that are in force, by their element's name and their own. */
type Replacements = ReadonlyMap<string, SchemaNode>;

const keyOf = ({ name, attributes }: SchemaNode) => `${name} ${attributes.name}`;

/** The schemas with their definitions replaced. One that is reached with conflicting overrides has both results. */
export function applyOverrides(context: BuildContext, schemas: readonly SchemaNode[]): readonly SchemaNode[] {
  const overrides = schemas.flatMap(({ children }) => children.filter(({ name }) => name === 'override'));
  if (overrides.length === 0) return schemas;

  const replacementsByDocument = followLinks(context, schemas);
  const results = schemas.map((schema) =>
    replaceChildren(context, schema, schema, replacementsByDocument.get(schema.document)!),
  );
  for (const override of overrides) checkOverride(context, override, schemas);
  return results;
}

/** Each set of replacements that each document is read with. */
function followLinks(
  context: BuildContext,
  schemas: readonly SchemaNode[],
): Map<SchemaDocument, Replacements[]> {
  const byDocument = new Map(schemas.map((schema) => [schema.document, schema]));
  const found = new Map<SchemaDocument, Replacements[]>();
  const links = schemas.flatMap(({ document }) => document.links);
  const parts = new Set(links.filter(({ kind }) => kind !== 'import').map(({ target }) => target));

  // What is only ever included is not read on its own as well. Nor is an import of what has been overridden.
  for (const start of [...schemas.filter(({ document }) => !parts.has(document)), ...schemas]) {
    if (found.has(start.document)) continue;
    const pending: [SchemaNode, Replacements][] = [[start, new Map()]];
    for (const [schema, replacements] of pending) {
      const known = found.get(schema.document) ?? [];
      context.spend(schema, (known.length + schema.children.length) * (replacements.size + 1));
      if (known.some((other) => areSame(other, replacements))) continue;
      found.set(schema.document, [...known, replacements]);
      for (const { kind, element, target } of schema.document.links) {
        const node = schema.children.find(({ xml }) => xml === element);
        const next = target && byDocument.get(target);
        if (!node || !next || kind === 'import') continue;
        if (kind === 'override') {
          const own = node.children.map((child) => [keyOf(child), child] as const);
          pending.push([next, new Map([...own, ...replacements])]);
        } else {
          pending.push([next, kind === 'include' ? replacements : new Map()]);
        }
      }
    }
  }
  return found;
}

function areSame(a: Replacements, b: Replacements): boolean {
  return a.size === b.size && [...a].every(([key, node]) => b.get(key) === node);
}

function replaceChildren(
  context: BuildContext,
  parent: SchemaNode,
  schema: SchemaNode,
  variants: readonly Replacements[],
): SchemaNode {
  const children = parent.children.flatMap((child) => {
    if (child.name === 'redefine') return replaceChildren(context, child, schema, variants);
    const results = new Set(variants.map((replacements) => replacements.get(keyOf(child)) ?? child));
    return [...results].map((result) => (result === child ? child : moveInto(context, schema, result)));
  });
  return { ...parent, children };
}

/** A replacement is read as if it were written in the overridden document, with that document's defaults. */
function moveInto(context: BuildContext, schema: SchemaNode, node: SchemaNode): SchemaNode {
  context.spend(node, 1);
  return { ...node, schema, children: node.children.map((child) => moveInto(context, schema, child)) };
}

function checkOverride(context: BuildContext, override: SchemaNode, schemas: readonly SchemaNode[]): void {
  const { target } = override.document.links.find(({ element }) => element === override.xml) ?? {};
  const reached = new Set(target && [target]);
  for (const { links } of reached) {
    for (const link of links)
      if (link.target && (link.kind === 'include' || link.kind === 'override')) reached.add(link.target);
  }
  const definitions = schemas
    .filter(({ document }) => reached.has(document))
    .flatMap(({ children }) =>
      children.flatMap((child) => (child.name === 'redefine' ? child.children : child)),
    );
  context.spend(override, schemas.length + definitions.length);
  const originals = new Set(definitions.map(keyOf));

  const seen = new Set<string>();
  for (const node of override.children) {
    const params = {
      kind: node.name,
      name: node.attributes.name!,
      location: override.attributes.schemaLocation!,
    };
    if (seen.has(keyOf(node))) context.report(node, 'src-override/twice', params, 'name');
    else if (target && !originals.has(keyOf(node))) {
      context.add({ key: 'load-idle-override', params, position: node.xml.position, severity: 'warning' });
    }
    seen.add(keyOf(node));
  }
}
