/** The parts of an element declaration that need types: its own, its value, and its substitution group. */
import { builtInSimpleType } from '../../model/builtins.js';
import type { ElementDeclaration, SimpleType, TypeDefinition } from '../../model/components.js';
import { derivationChain, isDerivedFrom, maySubstitute } from '../../model/derivation.js';
import { clarkName } from '../../model/names.js';
import { isEmptiable } from '../../model/particles.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { Writable, SchemaNode } from '../node.js';
import { checkNotationIsEnumerated } from './attribute.js';
import { buildType, resolveType } from './complex-type.js';
import { readValueConstraint, valueConstraintKind } from './literals.js';

export function completeElement(
  context: BuildContext,
  element: Writable<ElementDeclaration>,
  node: SchemaNode,
): void {
  const head = element.substitutionHead;
  const type = typeOf(context, element, node);
  if (type) element.type = type;
  if (!type || node.damaged || context.damaged.has(type)) {
    context.damaged.add(element);
    return;
  }
  if (type.kind === 'simpleType') checkNotationIsEnumerated(context, node, type);

  const kind = valueConstraintKind(node);
  if (kind) {
    const textType = textTypeOf(type);
    if (textType) element.valueConstraint = readValueConstraint(context, node, textType);
    else context.report(node, 'cos-valid-default.2', { attribute: kind }, kind);
    if (!element.valueConstraint) context.damaged.add(element);
  }
  if (head && !context.damaged.has(head)) joinSubstitutionGroups(context, element, node, head);
}

function typeOf(
  context: BuildContext,
  element: ElementDeclaration,
  node: SchemaNode,
): TypeDefinition | undefined {
  if (node.attributes.type !== undefined) return resolveType(context, node, 'type');
  const inline = node.children.find(({ name }) => name === 'complexType' || name === 'simpleType');
  if (inline) return buildType(context, inline, element);
  const head = element.substitutionHead;
  return head && context.damaged.has(head) ? undefined : (head ?? element).type;
}

/** What reads the text of an element that holds nothing else, if the type allows such an element. */
function textTypeOf(type: TypeDefinition): SimpleType | undefined {
  if (type.kind === 'simpleType') return type;
  const { content } = type;
  if (content.kind === 'simple') return content.type;
  return content.kind === 'mixed' && isEmptiable(content.particle) ? builtInSimpleType('string') : undefined;
}

function joinSubstitutionGroups(
  context: BuildContext,
  member: ElementDeclaration,
  node: SchemaNode,
  nearest: ElementDeclaration,
): void {
  if (!isDerivedFrom(member.type, nearest.type, nearest.final)) {
    const key = isDerivedFrom(member.type, nearest.type) ? 'e-props-correct.4/final' : 'e-props-correct.4';
    const params = { name: clarkName(member.name), head: clarkName(nearest.name) };
    context.report(node, key, params, 'substitutionGroup').related = relatedTo(
      nearest,
      'related/schema-declaration',
    );
    return;
  }
  if (member.abstract) return;
  const steps = derivationChain(member.type).length;
  for (let head: ElementDeclaration | undefined = nearest; head; head = head.substitutionHead) {
    context.spend(node, steps);
    if (maySubstitute(member, head)) (head.substitutes as ElementDeclaration[]).push(member);
  }
}
