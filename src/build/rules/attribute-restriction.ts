/** Derivation Valid (Restriction, Complex), clauses 2 to 4: the attributes. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type {
  Annotated,
  AttributeGroupDefinition,
  AttributeUse,
  ComplexType,
  Wildcard,
} from '../../model/components.js';
import { derivationChain, isDerivedFrom } from '../../model/derivation.js';
import { clarkName } from '../../model/names.js';
import { allowsName, disallows, isWildcardSubset } from '../../model/wildcards.js';
import { keepsFixedValue } from '../components/literals.js';
import { isLaxerThan } from '../components/wildcard.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';

type Owner = ComplexType | AttributeGroupDefinition;

export function checkAttributeRestriction(
  context: BuildContext,
  node: SchemaNode,
  derived: Owner,
  base: Owner,
): void {
  if (derived.attributeUses === base.attributeUses && !derived.attributeWildcard) return;
  const report = (
    key: MessageDraft['key'],
    at: Annotated | undefined,
    inBase: Annotated,
    params?: MessageDraft['params'],
  ) => {
    const position = at?.position ?? node.xml.position;
    context.add({ key, params, position, related: relatedTo(inBase, 'related/schema-base') });
  };

  const unmatched = new Map(base.attributeUses.map((use) => [use.declaration.name, use]));
  for (const use of derived.attributeUses) {
    const { name } = use.declaration;
    const inherited = unmatched.get(name);
    unmatched.delete(name);
    if (inherited === use) continue;
    context.spend(
      node,
      derivationChain(use.declaration.type).length + (base.attributeWildcard?.namespaces.length ?? 0),
    );
    const key = inherited
      ? ruleBrokenByUse(context, use, inherited)
      : ruleBrokenByNewUse(context, use, base.attributeWildcard);
    if (key)
      report(key, use, inherited ?? base, {
        name: clarkName(name),
        value: inherited?.valueConstraint?.text ?? '',
      });
  }
  for (const [name, use] of unmatched) {
    if (use.required) report('derivation-ok-restriction.3', undefined, use, { name: clarkName(name) });
  }

  const wildcard = derived.attributeWildcard;
  const key = wildcard && ruleBrokenByWildcard(wildcard, base.attributeWildcard);
  if (key) report(key, wildcard, base.attributeWildcard ?? base);
}

function ruleBrokenByUse(
  context: BuildContext,
  use: AttributeUse,
  inherited: AttributeUse,
): MessageDraft['key'] | undefined {
  if (inherited.required && !use.required) return 'derivation-ok-restriction.2.1.1';
  if (!isDerivedFrom(use.declaration.type, inherited.declaration.type, undefined, context.version))
    return 'derivation-ok-restriction.2.1.2';
  if (!keepsFixedValue(context, use.valueConstraint, inherited.valueConstraint))
    return 'derivation-ok-restriction.2.1.3';
  return use.inheritable === inherited.inheritable ? undefined : 'derivation-ok-restriction.3/inheritable';
}

function ruleBrokenByNewUse(
  context: BuildContext,
  { declaration: { name } }: AttributeUse,
  wildcard: Wildcard | undefined,
): MessageDraft['key'] | undefined {
  const isAllowed =
    wildcard &&
    allowsName(wildcard, name) &&
    !(disallows(wildcard, '##defined') && context.symbols.spaces.attribute.has(name));
  return isAllowed ? undefined : 'derivation-ok-restriction.2.2';
}

function ruleBrokenByWildcard(
  wildcard: Wildcard,
  inherited: Wildcard | undefined,
): MessageDraft['key'] | undefined {
  if (!inherited) return 'derivation-ok-restriction.4.1';
  if (!isWildcardSubset(wildcard, inherited)) return 'derivation-ok-restriction.4.2';
  return isLaxerThan(wildcard, inherited) ? 'derivation-ok-restriction.4.3' : undefined;
}
