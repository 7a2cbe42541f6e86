/** Finds the types that the chosen globals lead to. */
import type { TypeDefinition } from '../../model/components.js';
import { globalsOf, walk } from '../../model/walk.js';
import { fillRecord } from './fill-record.js';
import type { Planner } from './planner.js';
import { elementOf, recordOf, typeOf } from './references.js';
import type { RecordType } from './types.js';
import { endsWithWildcard } from './xsd11.js';

export function indexTypes({ model, elementTypes, subtypes }: Planner): void {
  for (const component of walk(globalsOf(model))) {
    if (component.kind === 'element') elementTypes.add(component.type);
  }
  for (const type of model.types.values()) {
    if (type.kind !== 'complexType' || !type.base || type.base.builtIn) continue;
    if (!subtypes.has(type.base)) subtypes.set(type.base, []);
    subtypes.get(type.base)!.push(type);
  }
}

export function collectTypes(planner: Planner): void {
  const { model, plan, selected } = planner;
  for (const type of model.types.values()) if (selected.has(type)) typeOf(planner, type);
  for (const element of model.elements.values()) {
    if (!element.abstract && selected.has(element)) plan.roots.push(elementOf(planner, element));
  }
  const filled = new Set<RecordType>();
  // Filling a record adds those that it refers to, so the list grows under this loop.
  for (const record of plan.records) {
    const chain = [];
    for (let step: RecordType | undefined = record; step && !filled.has(step); step = step.base) {
      step.base = baseOf(planner, step);
      chain.push(step);
      filled.add(step);
    }
    for (const step of chain.reverse()) fillRecord(planner, step);
    if (planner.elementTypes.has(record.source)) {
      for (const type of descendantsOf(planner, record.source)) recordOf(planner, type);
    }
  }
}

export function linkDerived(planner: Planner): void {
  for (const record of planner.plan.records) {
    const descendants = descendantsOf(planner, record.source).filter(({ abstract }) => !abstract);
    record.derived = descendants.flatMap((type) => planner.records.get(type) ?? []);
    if (planner.settings.subclassing)
      record.derived = record.derived.filter((it) => inheritsFrom(it, record));
  }
}

function inheritsFrom({ base }: RecordType, ancestor: RecordType): boolean {
  while (base && base !== ancestor) base = base.base;
  return base !== undefined;
}

function descendantsOf({ subtypes }: Planner, type: TypeDefinition) {
  const found = [...(subtypes.get(type) ?? [])];
  for (const next of found) found.push(...(subtypes.get(next) ?? []));
  return found;
}

/** A record has a base if it only adds fields to it, or if the language needs a subclass for `xsi:type`. */
function baseOf(planner: Planner, { source, soapArray }: RecordType): RecordType | undefined {
  const { base, derivation, content } = source;
  if (base?.kind !== 'complexType' || base.builtIn || soapArray) return undefined;
  const widensMixedContent = content.kind === 'mixed' && base.content.kind === 'mixed';
  const onlyAdds = derivation === 'extension' && !widensMixedContent && !endsWithWildcard(base);
  if (!onlyAdds && !(planner.settings.subclassing && mayReplaceDeclaredType(planner, source)))
    return undefined;
  const record = recordOf(planner, base);
  return record.soapArray ? undefined : record;
}

function mayReplaceDeclaredType({ elementTypes }: Planner, type: TypeDefinition): boolean {
  for (let step = type.name && type.base; step && !step.builtIn; step = step.base) {
    if (elementTypes.has(step)) return true;
  }
  return false;
}
