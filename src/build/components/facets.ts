/** The facets of one restriction step. */
import { checkPattern, checkPatterns, isHarmless } from '../../compile/pattern/index.js';
import type { EnumerationMember, FacetName, Facets, Literal, SimpleType } from '../../model/components.js';
import { applicableFacets } from '../../model/simple-types.js';
import type { BuildContext } from '../context.js';
import { annotationOf, countOf, isTrue, positionOf, type Writable, type SchemaNode } from '../node.js';
import { expandName } from '../references.js';
import {
  checkFacetConsistency,
  isBound,
  isValidRestriction,
  type BoundName,
  type SingleFacetName,
} from '../rules/facets.js';
import { collapse } from '../structure/values.js';
import { whyInvalid, readLiteral } from './literals.js';

/** The model keeps assertions apart from the other facets. */
const NOT_FACETS = new Set([
  'simpleType',
  'attribute',
  'attributeGroup',
  'anyAttribute',
  'assert',
  'assertion',
]);

/** The facets in force for `owner`: its base's, and the valid ones among the node's children. */
export function restrictFacets(
  context: BuildContext,
  restriction: SchemaNode,
  owner: SimpleType,
  base: SimpleType,
): Facets {
  const facets: Writable<Facets> = { ...base.facets };
  const written = groupFacets(context, restriction, base);
  for (const [name, nodes] of written) {
    const [node] = nodes;
    const traits = { fixed: isTrue(node.attributes.fixed), owner, ...annotationOf(node) };
    if (name === 'pattern') {
      const value = readPatterns(context, nodes);
      if (value) facets.pattern = [...(facets.pattern ?? []), { value, ...traits }];
    } else if (name === 'enumeration') {
      const value = nodes.map((member) => readEnumerationMember(context, member, base));
      if (value.every((member) => member !== undefined)) facets.enumeration = { value, ...traits };
    } else {
      for (const extra of nodes.slice(1)) context.report(extra, 'src-single-facet-value', { facet: name });
      const value = readValue(context, node, name, base);
      if (value !== undefined && isValidRestriction(context, node, name, value, base)) {
        Object.assign(facets, { [name]: { value, ...traits } });
      }
    }
  }
  checkFacetConsistency(context, facets, base.facets, (name) => written.get(name)?.[0]);
  return facets;
}

type Nodes = [SchemaNode, ...SchemaNode[]];

function groupFacets(
  context: BuildContext,
  restriction: SchemaNode,
  base: SimpleType,
): Map<FacetName, Nodes> {
  const allowed = applicableFacets(base, context.version);
  const groups = new Map<FacetName, Nodes>();
  for (const node of restriction.children) {
    if (NOT_FACETS.has(node.name)) continue;
    const facet = node.name as FacetName;
    if (!allowed.includes(facet)) {
      context.report(node, allowed.length ? 'cos-applicable-facets' : 'cos-applicable-facets/none', {
        facet,
        allowed,
      });
    } else if (groups.has(facet)) {
      groups.get(facet)!.push(node);
    } else {
      groups.set(facet, [node]);
    }
  }
  return groups;
}

function readValue(context: BuildContext, node: SchemaNode, name: SingleFacetName, base: SimpleType) {
  if (isBound(name)) return readBound(context, node, name, base);
  return name === 'whiteSpace' || name === 'explicitTimezone'
    ? node.attributes.value!
    : countOf(node.attributes.value!);
}

function readBound(
  context: BuildContext,
  node: SchemaNode,
  name: BoundName,
  base: SimpleType,
): Literal | undefined {
  // An exclusive bound is no value of the type that it bounds, and yet may be repeated.
  const inherited = name.endsWith('Exclusive') ? base.facets[name]?.value : undefined;
  if (inherited) {
    const repeated = { ...inherited, text: node.attributes.value! };
    if (!whyInvalid(context, repeated) && context.options.datatypes.equal(repeated, inherited))
      return repeated;
  }
  return readLiteral(context, node, 'value', base, `${name}-valid-restriction`);
}

function readEnumerationMember(
  context: BuildContext,
  node: SchemaNode,
  base: SimpleType,
): EnumerationMember | undefined {
  const literal = readLiteral(context, node, 'value', base, 'enumeration-valid-restriction');
  if (literal && base.primitive === 'NOTATION') {
    const name = expandName(context, node, collapse(literal.text));
    if (!name || !context.symbols.spaces.notation.has(name)) {
      context.report(node, 'enumeration-valid-restriction/notation', { value: literal.text }, 'value');
    }
  }
  if (!literal) return undefined;
  // Code lists are long, and spreading is slow.
  const { text, type, namespaces } = literal;
  return {
    text,
    type,
    namespaces,
    position: node.xml.position,
    documentationMarkup: node.documentationMarkup,
  };
}

function readPatterns(context: BuildContext, nodes: Nodes): string[] | undefined {
  const { limits } = context.options;
  const sources = nodes.map((node) => node.attributes.value!);
  const isUsable = (node: SchemaNode, fault = checkPattern(node.attributes.value!, limits)) => {
    if (fault && isHarmless(fault)) {
      const draft = { ...fault, position: positionOf(node, 'value') };
      // XSD 1.1 allows a stray hyphen. Other validators of it take a needless escape too, and real schemas have some.
      if (!context.isXsd11) context.tolerate(draft);
      else if (fault.key !== 'load-invalid-pattern/stray-hyphen')
        context.add({ ...draft, severity: 'warning' });
    } else if (fault) {
      context.fail(node, fault.key, fault.params, 'value');
      return false;
    }
    return true;
  };
  if (nodes.filter((node) => !isUsable(node)).length > 0) return undefined;
  // They share one automaton, which may be too large though none of them is.
  const together = sources.length > 1 ? checkPatterns(sources, limits) : undefined;
  return together?.key.startsWith('limit-') && !isUsable(nodes[0], together) ? undefined : sources;
}
