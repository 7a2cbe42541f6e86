/** `xs:complexType`: its base, its content and its attributes. */
import { anyAtomicType, anySimpleType, anyType } from '../../model/builtins.js';
import type {
  AttributeUse,
  ComplexType,
  Content,
  Derivation,
  ElementDeclaration,
  ModelGroup,
  Particle,
  TypeDefinition,
} from '../../model/components.js';
import { openContentOf } from '../../model/content.js';
import { isDerivedFrom } from '../../model/derivation.js';
import { isEmptiable } from '../../model/particles.js';
import { relatedTo, type BuildContext } from '../context.js';
import { childNamed, derivationsOf, isTrue, positionOf, type Writable, type SchemaNode } from '../node.js';
import { lookUpType } from '../references.js';
import { addAttributes } from './attribute-set.js';
import { openContentFor } from './open-content.js';
import { buildParticle } from './particle.js';
import { buildSimpleType, deriveByRestriction, draftSimpleType } from './simple-type.js';
import { addAssertions } from './xpath.js';

const DERIVATIONS: readonly Derivation[] = ['extension', 'restriction'];
const PARTICLES = new Set(['sequence', 'choice', 'all', 'group']);
const EMPTY: Content = { kind: 'empty' };

export function buildType(
  context: BuildContext,
  node: SchemaNode,
  parent?: ElementDeclaration,
): TypeDefinition | undefined {
  if (node.name === 'simpleType') return buildSimpleType(context, node, parent);
  return context.define(node, () => buildComplexType(context, node, parent));
}

export function resolveType(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
): TypeDefinition | undefined {
  const found = lookUpType(context, node, attribute);
  return found && 'xml' in found ? buildType(context, found) : found;
}

function buildComplexType(context: BuildContext, node: SchemaNode, parent?: ElementDeclaration): ComplexType {
  const wrapper = childNamed(node, 'simpleContent') ?? childNamed(node, 'complexContent');
  // Without a wrapper, the type is short for a restriction of `xs:anyType`.
  const body = wrapper?.children[0] ?? node;
  const base = body === node ? anyType : resolveType(context, body, 'base');
  const attributeUses: AttributeUse[] = [];
  const type: Writable<ComplexType> = {
    kind: 'complexType',
    name: parent || context.symbols.replaced.has(node) ? undefined : context.globalName(node),
    parent,
    builtIn: false,
    base: base ?? anyType,
    derivation: body.name === 'extension' ? 'extension' : 'restriction',
    abstract: isTrue(node.attributes.abstract),
    content: EMPTY,
    attributeUses,
    attributeWildcard: undefined,
    final: derivationsOf(node, 'final', DERIVATIONS),
    block: derivationsOf(node, 'block', DERIVATIONS),
    position: node.xml.position,
    documentationMarkup: node.documentationMarkup,
  };
  context.complexTypes.set(type, body);
  if (base?.final.has(type.derivation)) {
    const key = type.derivation === 'extension' ? 'cos-ct-extends.1.1' : 'derivation-ok-restriction.1';
    context.report(body, key, { derivation: type.derivation }, 'base').related = relatedTo(
      base,
      'related/schema-final',
    );
  }

  if (wrapper?.name === 'simpleContent') {
    if (base && body !== node) type.content = simpleContent(context, body, type, base);
  } else {
    type.content = explicitContent(
      context,
      body,
      type,
      isTrue(wrapper?.attributes.mixed ?? node.attributes.mixed),
    );
    if (base?.kind === 'simpleType') context.fail(body, 'src-ct.1', { name: body.attributes.base! }, 'base');
    else if (base && type.derivation === 'extension')
      type.content = extendContent(context, body, base, type.content);
  }
  const complexBase = base?.kind === 'complexType' ? base : undefined;
  const takesDefaults =
    node.schema?.attributes.defaultAttributes && isTrue(node.attributes.defaultAttributesApply ?? 'true');
  addAttributes(context, body, type, complexBase, takesDefaults ? node.schema : undefined);
  if (context.isXsd11) {
    checkMixed(context, node, wrapper);
    if (wrapper?.name !== 'simpleContent') type.content = withOpenContent(context, body, type.content);
    const assertions = addAssertions(context, complexBase?.assertions, body, 'assert');
    if (assertions) type.assertions = assertions;
  }
  return type;
}

function checkMixed(context: BuildContext, node: SchemaNode, wrapper: SchemaNode | undefined): void {
  const { mixed } = node.attributes;
  if (mixed === undefined || !wrapper) return;
  if (wrapper.name === 'simpleContent') {
    if (isTrue(mixed)) context.report(node, 'src-ct.1/mixed', {}, 'mixed');
  } else if (isTrue(wrapper.attributes.mixed ?? mixed) !== isTrue(mixed)) {
    context.report(wrapper, 'src-ct.5/mixed', {}, 'mixed');
  }
}

function withOpenContent(context: BuildContext, body: SchemaNode, content: Content): Content {
  if (content.kind === 'simple') return content;
  if (
    body.name === 'restriction' &&
    childNamed(body, 'openContent') &&
    !body.children.some(({ name }) => PARTICLES.has(name))
  ) {
    context.report(body, 's4s-elt-must-match', { element: body.name, expected: [...PARTICLES] });
  }
  const inherited = openContentOf(content);
  const openContent = openContentFor(context, body, content.kind === 'empty', inherited);
  if (openContent === inherited) return content;
  if (content.kind === 'empty')
    return { kind: 'elements', particle: groupOf(context, body, 'sequence', []), openContent };
  return { ...content, openContent };
}

function simpleContent(
  context: BuildContext,
  body: SchemaNode,
  type: ComplexType,
  base: TypeDefinition,
): Content {
  const inherited: Content = base.kind === 'simpleType' ? { kind: 'simple', type: base } : base.content;
  const refuse = (key: `src-ct.2.${'1' | '1/restriction' | '2'}`) => {
    if (!context.damaged.has(base)) context.fail(body, key, { name: body.attributes.base! }, 'base');
    return EMPTY;
  };
  if (type.derivation === 'extension') return inherited.kind === 'simple' ? inherited : refuse('src-ct.2.1');
  if (base.kind === 'simpleType') return refuse('src-ct.2.1/restriction');

  const inline = childNamed(body, 'simpleType');
  let start = inline && buildSimpleType(context, inline, type);
  if (inherited.kind === 'simple') {
    if (start && !isDerivedFrom(start, inherited.type, undefined, context.version))
      context.fail(inline!, 'derivation-ok-restriction.5.2.2.1');
    if (!inline) start = inherited.type;
  } else if (inherited.kind !== 'mixed' || !isEmptiable(inherited.particle)) {
    return refuse('src-ct.2.1');
  } else if (!inline) {
    return refuse('src-ct.2.2');
  }
  if (!start) return EMPTY;
  if (context.isXsd11 && (start === anySimpleType || start === anyAtomicType)) {
    context.fail(body, 'cos-st-restricts.1.1/content', { name: start.name!.localName }, 'base');
  }
  const hasFacets = body.children.some(
    ({ name, attributes }) => attributes.value !== undefined || name === 'assertion',
  );
  return {
    kind: 'simple',
    type: hasFacets ? deriveByRestriction(context, body, draftSimpleType(body, type), start) : start,
  };
}

/** The content that the type itself writes. */
function explicitContent(
  context: BuildContext,
  body: SchemaNode,
  type: ComplexType,
  isMixed: boolean,
): Content {
  const node = body.children.find(({ name }) => PARTICLES.has(name));
  const particle = node && buildParticle(context, node, type);
  const isBlank =
    node?.name !== 'group' &&
    node?.children.length === 0 &&
    (node.name !== 'choice' || particle?.minOccurs === 0);
  if (particle && !isBlank) return { kind: isMixed ? 'mixed' : 'elements', particle };
  return isMixed ? { kind: 'mixed', particle: groupOf(context, body, 'sequence', []) } : EMPTY;
}

function extendContent(context: BuildContext, body: SchemaNode, base: ComplexType, added: Content): Content {
  const inherited = base.content;
  if (!('particle' in added)) {
    // XSD 1.0 lets complex content add only attributes to simple content, and real schemas do.
    if (inherited.kind === 'simple' && context.isXsd11)
      context.tolerate({ key: 'cos-ct-extends.1.4', position: positionOf(body, 'base') });
    return inherited;
  }
  if (inherited.kind === 'empty' || context.damaged.has(base)) return added;
  if (inherited.kind === 'simple') {
    context.fail(body, 'cos-ct-extends.1.4', {}, 'base');
    return added;
  }
  if (inherited.kind !== added.kind)
    context.fail(body, `cos-ct-extends.1.4.3.2.2.1/${inherited.kind}`, {}, 'base');
  return {
    ...inherited,
    kind: added.kind,
    particle: extendParticle(context, body, inherited.particle, added.particle),
  };
}

function extendParticle(
  context: BuildContext,
  body: SchemaNode,
  inherited: Particle,
  added: Particle,
): Particle {
  const parts = [inherited, added];
  const membersOf = ({ term }: Particle) => (term as ModelGroup).particles;
  const allGroups = parts.filter(({ term }) => term.kind === 'all');
  if (allGroups.length === 0) return groupOf(context, body, 'sequence', parts);
  if (allGroups.length === 2 && context.isXsd11 && membersOf(added).length > 0) {
    if (inherited.minOccurs !== added.minOccurs) context.fail(body, 'cos-particle-extend.3.1');
    return { ...groupOf(context, body, 'all', parts.flatMap(membersOf)), minOccurs: added.minOccurs };
  }
  const filled = parts.filter((part) => membersOf(part).length > 0);
  // XSD 1.1 wraps even an empty base and the added group in a sequence, where `all` may not stand.
  const isAllowed = context.isXsd11 ? membersOf(added).length === 0 : filled.length < 2;
  if (isAllowed) return filled[0] ?? added;
  context.fail(
    body,
    context.isXsd11 ? 'cos-all-limited.1.2/mixed-extension' : 'cos-all-limited.1.2/extension',
  );
  return groupOf(context, body, 'sequence', parts);
}

function groupOf(
  context: BuildContext,
  body: SchemaNode,
  kind: ModelGroup['kind'],
  particles: Particle[],
): Particle {
  const { position } = body.xml;
  const term: ModelGroup = {
    kind,
    particles,
    definition: undefined,
    position,
    documentationMarkup: undefined,
  };
  context.limitExpansion(
    body,
    term,
    particles.map((particle) => particle.term),
  );
  return { kind: 'particle', minOccurs: 1, maxOccurs: 1, term, position, documentationMarkup: undefined };
}
