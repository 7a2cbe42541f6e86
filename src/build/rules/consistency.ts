/** Element Declarations Consistent, in a walk that also finds where attribution could be in doubt. */
import type {
  ElementDeclaration,
  ModelGroup,
  OpenContent,
  Particle,
  Wildcard,
} from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { allowsName, disallows } from '../../model/wildcards.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { haveSameAlternatives } from './element-restriction.js';

/** Returns a test for the names that two particles could compete for, if there are any. */
export function checkDeclarationsConsistent(
  context: BuildContext,
  node: SchemaNode,
  root: Particle,
  seen: Set<ModelGroup>,
  openContent?: OpenContent,
): ((name: QName) => boolean) | undefined {
  const declarations = new Map<QName, ElementDeclaration>();
  const repeated = new Set<QName>();
  const wildcards: Wildcard[] = [];

  const meet = (element: ElementDeclaration, particle: Particle) => {
    const first = declarations.get(element.name);
    if (!first) {
      declarations.set(element.name, element);
      return;
    }
    repeated.add(element.name);
    if (context.damaged.has(first) || context.damaged.has(element)) return;
    if (first.type === element.type && haveSameAlternatives(first, element)) return;
    context.add({
      key: first.type === element.type ? 'cos-element-consistent/alternatives' : 'cos-element-consistent',
      params: { name: clarkName(element.name) },
      position: particle.position!,
      related: relatedTo(first, 'related/schema-other'),
    });
    // One report is enough for a declaration, however many types include it.
    context.damaged.add(element);
  };

  const visit = (particle: Particle) => {
    const { term } = particle;
    if (term.kind === 'wildcard') {
      wildcards.push(term);
    } else if (term.kind === 'element') {
      context.spend(node, term.substitutes.length);
      if (!context.isXsd11) meet(term, particle);
      for (const member of context.isXsd11 ? context.substitutionGroupOf(term) : term.substitutes)
        meet(member, particle);
    } else {
      context.spend(node, term.particles.length);
      if (term.definition) seen.add(term);
      term.particles.forEach(visit);
    }
  };

  visit(root);
  if (context.isXsd11)
    checkAgainstGlobals(
      context,
      node,
      declarations,
      openContent ? [...wildcards, openContent.wildcard] : wildcards,
    );
  if (wildcards.length > 0) return () => true;
  return repeated.size > 0 ? (name) => repeated.has(name) : undefined;
}

/** In XSD 1.1 a wildcard can bring in a global element beside a local one of its name. */
function checkAgainstGlobals(
  context: BuildContext,
  node: SchemaNode,
  declarations: ReadonlyMap<QName, ElementDeclaration>,
  wildcards: readonly Wildcard[],
): void {
  const validating = wildcards.filter(
    (wildcard) =>
      wildcard.processContents !== 'skip' &&
      !disallows(wildcard, '##defined') &&
      !disallows(wildcard, '##definedSibling'),
  );
  if (validating.length === 0) return;
  context.spend(node, declarations.size * validating.length);
  for (const [name, local] of declarations) {
    const global = context.globalElement(name);
    if (
      !global ||
      haveSameAlternatives(local, global) ||
      !validating.some((wildcard) => allowsName(wildcard, name))
    )
      continue;
    context.add({
      key: 'cos-element-consistent/alternatives',
      params: { name: clarkName(name) },
      position: local.position!,
      related: relatedTo(global, 'related/schema-other'),
    });
  }
}
