/** What XSD 1.1 adds, and what generated code cannot keep or check of it. */
import { shapeOf } from '../../data/shape/index.js';
import type {
  Assertion,
  ComplexType,
  Content,
  ElementDeclaration,
  TypeDefinition,
} from '../../model/components.js';
import { errorType } from '../../model/builtins.js';
import { openContentOf } from '../../model/content.js';
import { contentParticle } from '../../model/particles.js';
import type { Planner } from './planner.js';

/** Interleaved open content has a last field, but may be read before any other. */
export function isUnordered(content: Content): boolean {
  return contentParticle(content)?.term.kind === 'all' || openContentOf(content)?.mode === 'interleave';
}

/** Whether its last field is for a wildcard that must stay last, so that an extension cannot add its own after it. */
export function endsWithWildcard({ content }: ComplexType): boolean {
  const term = contentParticle(content)?.term;
  const isOpenAll = term?.kind === 'all' && term.particles.some((it) => it.term.kind === 'wildcard');
  return isOpenAll || openContentOf(content) !== undefined;
}

/** Whether an alternative may give the element a type whose content the declared one cannot hold. */
export function hasWiderAlternative({ type: declared, alternatives = [] }: ElementDeclaration): boolean {
  const isAbstract = declared.kind === 'complexType' && declared.abstract;
  return alternatives.some(({ type }) => type !== errorType && (isAbstract || !restricts(type, declared)));
}

function restricts(type: TypeDefinition, declared: TypeDefinition): boolean {
  if (type.kind === 'simpleType') return declared.kind === 'simpleType';
  if (type === declared) return true;
  return type.derivation === 'restriction' && type.base !== undefined && restricts(type.base, declared);
}

/** Decoded data has an `$order` for these, which fields cannot hold. One warning of each kind is enough. */
const LOST_ORDERS = { interleave: 'generate-open-content', all: 'generate-all-order' } as const;

export function warnOfXsd11Losses({ plan, elements, settings, warnings }: Planner): void {
  // Such a language validates with the core.
  if (settings.decodedTypeOf) return;
  const seen = new Set<Assertion>();
  for (const { label: type, source } of [...plan.values, ...plan.records]) {
    for (const assertion of source.assertions?.filter((it) => !seen.has(it)) ?? []) {
      seen.add(assertion);
      const params = { type, test: assertion.test.xpath };
      warnings.push({ key: 'generate-assertion', params, position: assertion.position });
    }
  }
  for (const { label: element, source } of elements.values()) {
    if (!source.alternatives?.length) continue;
    const key = hasWiderAlternative(source) ? 'generate-alternatives/untyped' : 'generate-alternatives';
    warnings.push({ key, params: { element }, position: source.position });
  }
  for (const [order, key] of Object.entries(LOST_ORDERS)) {
    const record = plan.records.find(({ source }) => shapeOf(source).looseOrder === order);
    if (record) warnings.push({ key, params: { type: record.label }, position: record.source.position });
  }
}
