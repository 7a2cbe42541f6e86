/** The user's renames. They change labels, so the results still become legal and unique names. */
import type { Rename } from '../shape/shaping.js';
import type { Planner } from './planner.js';
import type { Named } from './types.js';

type Kind = NonNullable<Rename['kinds']>[number];

export function rename({ plan, elements, settings: { renames = [] }, warnings }: Planner): void {
  if (renames.length === 0) return;
  const fields = plan.records.flatMap(({ ownFields }) => ownFields);
  const parts: Record<Kind, Named[]> = {
    type: [...plan.records, ...plan.values, ...plan.choices],
    element: [
      ...elements.values(),
      ...plan.choices.flatMap(({ members }) => members),
      ...fields.filter((field) => field.kind === 'element' || (field.kind === 'choice' && field.choice.head)),
    ],
    attribute: fields.filter(({ kind }) => kind === 'attribute'),
    value: plan.values.flatMap((value) => (value.kind === 'enum' ? value.members : [])),
  };
  for (const { match, replace, kinds = ['type', 'element', 'attribute'] as const } of renames) {
    const flags = typeof match === 'string' ? 'u' : match.flags.replace('g', '');
    const regex = new RegExp(match, `${flags}g`);
    const replacement = withJavaScriptGroups(replace);
    let isUsed = false;
    for (const kind of new Set(kinds)) {
      for (const part of parts[kind]) {
        // In `OrderType item`, only the first word is an XML name.
        const stem = kind === 'type' ? part.label.split(' ')[0]! : part.label;
        isUsed ||= stem.search(regex) >= 0;
        part.label = (stem.replace(regex, replacement) || stem) + part.label.slice(stem.length);
      }
    }
    if (!isUsed) warnings.push({ key: 'generate-unused/rename', params: { pattern: regex.source } });
  }
}

/** `${1}` and `${name}` are how Go, Java and .NET refer to groups. `$01` cannot run into a digit after it. */
function withJavaScriptGroups(replacement: string): string {
  return replacement.replace(/\$\$|\$\{(\w+)\}/g, (whole, group: string | undefined) => {
    if (group === undefined) return whole;
    if (!/^\d+$/.test(group)) return `$<${group}>`;
    return Number(group) === 0 ? '$&' : `$${group.padStart(2, '0')}`;
  });
}
