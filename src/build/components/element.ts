/** The parts of an element declaration that need types: its own, its value, its alternatives and its substitution group. */
import { builtInSimpleType, errorType } from '../../model/builtins.js';
import type {
  ElementDeclaration,
  SimpleType,
  TypeAlternative,
  TypeDefinition,
} from '../../model/components.js';
import { derivationChain, isDerivedFrom, maySubstitute } from '../../model/derivation.js';
import { clarkName } from '../../model/names.js';
import { isEmptiable } from '../../model/particles.js';
import { relatedTo, type BuildContext } from '../context.js';
import { annotationOf, type SchemaNode, type Writable } from '../node.js';
import { checkNotationIsEnumerated } from './attribute.js';
import { buildType, resolveType } from './complex-type.js';
import { readValueConstraint, valueConstraintKind } from './literals.js';
import { readTest } from './xpath.js';

export function completeElement(
  context: BuildContext,
  element: Writable<ElementDeclaration>,
  node: SchemaNode,
): void {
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
  if (context.isXsd11) buildAlternatives(context, element, node);
  if (element.substitutionHead) joinSubstitutionGroups(context, element, node);
}

function typeOf(
  context: BuildContext,
  element: ElementDeclaration,
  node: SchemaNode,
): TypeDefinition | undefined {
  if (node.attributes.type !== undefined || node.children.some(isTypeNode))
    return writtenTypeOf(context, element, node);
  const head = element.substitutionHead;
  return head && context.damaged.has(head) ? undefined : (head ?? element).type;
}

function writtenTypeOf(
  context: BuildContext,
  element: ElementDeclaration,
  node: SchemaNode,
): TypeDefinition | undefined {
  if (node.attributes.type !== undefined) return resolveType(context, node, 'type');
  const inline = node.children.find(isTypeNode);
  return inline && buildType(context, inline, element);
}

function isTypeNode({ name }: SchemaNode): boolean {
  return name === 'complexType' || name === 'simpleType';
}

/** What reads the text of an element that holds nothing else, if the type allows such an element. */
function textTypeOf(type: TypeDefinition): SimpleType | undefined {
  if (type.kind === 'simpleType') return type;
  const { content } = type;
  if (content.kind === 'simple') return content.type;
  return content.kind === 'mixed' && isEmptiable(content.particle) ? builtInSimpleType('string') : undefined;
}

function buildAlternatives(
  context: BuildContext,
  element: Writable<ElementDeclaration>,
  node: SchemaNode,
): void {
  const nodes = node.children.filter(({ name }) => name === 'alternative');
  const alternatives = nodes.flatMap((child): TypeAlternative[] => {
    const hasTest = child.attributes.test !== undefined;
    if (!hasTest && child !== nodes.at(-1)) context.report(child, 'src-element.5');
    if (child.attributes.type === undefined && child.children.length === 0)
      context.report(child, 'src-type-alternative/no-type');
    const type = writtenTypeOf(context, element, child);
    if (!type || context.damaged.has(type)) return [];
    if (type !== errorType && !isDerivedFrom(type, element.type, element.block, context.version)) {
      context.report(child, 'e-props-correct.7', { name: clarkName(element.name) }, 'type');
    }
    return [
      {
        kind: 'alternative',
        test: hasTest ? readTest(context, child) : undefined,
        type,
        ...annotationOf(child),
      },
    ];
  });
  if (alternatives.length > 0) element.alternatives = alternatives;
}

function joinSubstitutionGroups(context: BuildContext, member: ElementDeclaration, node: SchemaNode): void {
  const { version } = context;
  for (const head of member.substitutionHeads) {
    if (context.damaged.has(head)) return;
    if (isDerivedFrom(member.type, head.type, head.final, version)) continue;
    const key = isDerivedFrom(member.type, head.type, undefined, version)
      ? 'e-props-correct.4/final'
      : 'e-props-correct.4';
    const params = { name: clarkName(member.name), head: clarkName(head.name) };
    context.report(node, key, params, 'substitutionGroup').related = relatedTo(
      head,
      'related/schema-declaration',
    );
    return;
  }
  if (member.abstract && !context.isXsd11) return;
  const steps = derivationChain(member.type).length;
  const heads = new Set(member.substitutionHeads);
  for (const head of heads) {
    context.spend(node, steps);
    for (const next of head.substitutionHeads) heads.add(next);
    if (!maySubstitute(member, head, version)) continue;
    if (member.abstract) context.addAbstractSubstitute(head, member);
    else (head.substitutes as ElementDeclaration[]).push(member);
  }
}
