/** Finds the types that the chosen globals lead to. */
import type { TypeDefinition } from '../../model/components.js';
import { globalsOf, walk } from '../../model/walk.js';
import type { Draft } from './draft.js';
import { fillRecord } from './fill-record.js';
import { elementOf, recordOf, typeOf } from './references.js';
import type { RecordType } from './types.js';

export function indexTypes({ model, elementTypes, subtypes }: Draft): void {
  for (const component of walk(globalsOf(model))) {
    if (component.kind === 'element') elementTypes.add(component.type);
  }
  for (const type of model.types.values()) {
    if (type.kind !== 'complexType' || !type.base || type.base.builtIn) continue;
    if (!subtypes.has(type.base)) subtypes.set(type.base, []);
    subtypes.get(type.base)!.push(type);
  }
}

export function collectTypes(draft: Draft): void {
  const { model, plan, selected } = draft;
  for (const type of model.types.values()) if (selected.has(type)) typeOf(draft, type);
  for (const element of model.elements.values()) {
    if (!element.abstract && selected.has(element)) plan.roots.push(elementOf(draft, element));
  }
  const filled = new Set<RecordType>();
  // Filling a record adds those that it refers to, so the list grows under this loop.
  for (const record of plan.records) {
    const chain = [];
    for (let step: RecordType | undefined = record; step && !filled.has(step); step = step.base) {
      step.base = baseOf(draft, step);
      chain.push(step);
      filled.add(step);
    }
    for (const step of chain.reverse()) fillRecord(draft, step);
    if (draft.elementTypes.has(record.source)) {
      for (const type of descendantsOf(draft, record.source)) recordOf(draft, type);
    }
  }
}

export function linkDerived(draft: Draft): void {
  for (const record of draft.plan.records) {
    const descendants = descendantsOf(draft, record.source).filter(({ abstract }) => !abstract);
    record.derived = descendants.flatMap((type) => draft.records.get(type) ?? []);
    if (draft.settings.subclassing) record.derived = record.derived.filter((it) => buildsOn(it, record));
  }
}

function buildsOn({ base }: RecordType, ancestor: RecordType): boolean {
  while (base && base !== ancestor) base = base.base;
  return base !== undefined;
}

function descendantsOf({ subtypes }: Draft, type: TypeDefinition) {
  const found = [...(subtypes.get(type) ?? [])];
  for (const next of found) found.push(...(subtypes.get(next) ?? []));
  return found;
}

/** A record builds on another where it only adds fields, or where the language leaves it no choice. */
function baseOf(draft: Draft, { source, soapArray }: RecordType): RecordType | undefined {
  const { base, derivation, content } = source;
  if (base?.kind !== 'complexType' || base.builtIn || soapArray) return undefined;
  const widensMixedContent = content.kind === 'mixed' && base.content.kind === 'mixed';
  const onlyAdds = derivation === 'extension' && !widensMixedContent;
  if (!onlyAdds && !(draft.settings.subclassing && standsIn(draft, source))) return undefined;
  const record = recordOf(draft, base);
  return record.soapArray ? undefined : record;
}

function standsIn({ elementTypes }: Draft, type: TypeDefinition): boolean {
  for (let step = type.name && type.base; step && !step.builtIn; step = step.base) {
    if (elementTypes.has(step)) return true;
  }
  return false;
}
