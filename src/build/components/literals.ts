/** Values written in a schema. The core checks them. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { Literal, SimpleType, ValueConstraint } from '../../model/components.js';
import { acceptsAnyString, isIdType } from '../../model/simple-types.js';
import type { BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';

/** Why the text is no value of its type, if it is not. */
export function whyInvalid(
  context: BuildContext,
  { type, text, namespaces }: Literal,
): MessageDraft | undefined {
  if (type.variety === 'atomic' && acceptsAnyString(type)) return undefined;
  return context.options.datatypes.check(type, text, namespaces);
}

/** The value of an attribute, or nothing after reporting `key`. */
export function readLiteral(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  type: SimpleType,
  key: MessageDraft['key'],
): Literal | undefined {
  const literal = { text: node.attributes[attribute]!, type, namespaces: node.xml.namespaces };
  const reason = whyInvalid(context, literal);
  if (!reason) return literal;
  context.fail(node, key, { attribute, facet: node.name, value: literal.text, reason }, attribute);
  return undefined;
}

export function valueConstraintKind({ attributes }: SchemaNode): ValueConstraint['kind'] | undefined {
  if (attributes.fixed !== undefined) return 'fixed';
  return attributes.default === undefined ? undefined : 'default';
}

/** The `default` or `fixed` of an element or an attribute. */
export function readValueConstraint(
  context: BuildContext,
  node: SchemaNode,
  type: SimpleType,
): ValueConstraint | undefined {
  const kind = valueConstraintKind(node);
  if (!kind) return undefined;
  const isElement = node.name === 'element';
  if (!context.isXsd11 && isIdType(type)) {
    context.fail(node, isElement ? 'e-props-correct.5' : 'a-props-correct.3', { attribute: kind }, kind);
    return undefined;
  }
  const literal = readLiteral(
    context,
    node,
    kind,
    type,
    isElement ? 'e-props-correct.2' : 'a-props-correct.2',
  );
  return literal && { kind, ...literal };
}

/** Whether `derived` keeps the value that `base` fixes, if it fixes one. */
export function keepsFixedValue(
  context: BuildContext,
  derived: ValueConstraint | undefined,
  base: ValueConstraint | undefined,
): boolean {
  if (base?.kind !== 'fixed' || derived === base) return true;
  if (derived?.kind !== 'fixed') return false;
  // `xs:anySimpleType` and mixed content have only text, so the derived type reads both.
  const isUntyped = base.type.variety === 'atomic' && base.type.primitive !== derived.type.primitive;
  const fixed = isUntyped ? { ...base, type: derived.type } : base;
  return !whyInvalid(context, fixed) && context.options.datatypes.equal(derived, fixed);
}
