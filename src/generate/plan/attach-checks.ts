import { clarkName } from '../../model/names.js';
import type { Planner } from './planner.js';
import type { RecordType, ValueType } from './types.js';

/** Gives each named type the user's check for it. A simple type has those of the types that it restricts too. */
export function attachChecks({ plan, settings, warnings }: Planner): void {
  const checks = new Map(Object.entries(settings.checks ?? {}));
  if (checks.size === 0) return;
  const unused = new Set(checks.keys());

  function checkOf({ name, builtIn }: (RecordType | ValueType)['source']) {
    const key = name && !builtIn && [clarkName(name), name.localName].find((it) => checks.has(it));
    if (!key) return [];
    unused.delete(key);
    const check = checks.get(key)!;
    return [{ ...(typeof check === 'string' ? { function: check } : check), typeName: name }];
  }

  for (const value of plan.values) {
    for (let step = value.source; !step.builtIn; step = step.base as ValueType['source'])
      value.checks = [...checkOf(step), ...(value.checks ?? [])];
  }
  for (const record of plan.records) record.checks = checkOf(record.source);
  for (const name of unused) warnings.push({ key: 'generate-unused/check', params: { name } });
}
