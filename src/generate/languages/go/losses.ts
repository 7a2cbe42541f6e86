/** What the generated code cannot keep or check. One warning of each kind is enough. */
import { allElementsOf, holdsNames, isValue } from '../../plan/queries.js';
import type { Element, GenerationContext } from '../../toolkit.js';
import { canBeEmpty } from './values.js';

export function warnOfLosses({ plan, options, warn }: GenerationContext): void {
  const elements = allElementsOf(plan);
  const warnOfElement = (key: 'generate-go-default' | 'generate-go-type', element?: Element) =>
    element && warn({ key, params: { element: element.label }, position: element.source.position });

  warnOfElement('generate-go-default', elements.find(isFilledIn));

  const extended = new Set<unknown>(
    plan.records.filter((it) => it.xmlName && !it.base).map(({ source }) => source.base),
  );
  warnOfElement(
    'generate-go-type',
    elements.find(({ type }) => isValue(type) && !type.builtIn && extended.has(type.source)),
  );

  const names = plan.values.find((type) => holdsNames(type) && type.constraints.patterns.length > 0);
  if (names && options.validation)
    warn({ key: 'generate-go-pattern', params: { type: names.label }, position: names.source.position });

  const family = plan.records.find(({ familyName }) => familyName);
  if (family && options.json)
    warn({ key: 'generate-go-json', params: { type: family.label }, position: family.source.position });
}

/** Whether it is read as its default when it is empty. */
function isFilledIn({ type, fixed, default: preset = fixed }: Element): boolean {
  const content = type.kind === 'record' ? type.fields.find((field) => field.kind === 'text')?.type : type;
  return Boolean(preset) && content !== undefined && isValue(content) && !canBeEmpty(content);
}
