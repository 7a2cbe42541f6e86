import { clarkName } from '../../model/names.js';
import type { Planner } from './planner.js';

/** Gives simple types the user's own types. */
export function mapTypes({ plan, settings, warnings }: Planner): void {
  const mappings = new Map(Object.entries(settings.mappings ?? {}));
  const unused = new Set(mappings.keys());
  for (const value of [...plan.builtIns, ...plan.values]) {
    const { xmlName, builtIn } = value;
    if (!xmlName) continue;
    const keys = [clarkName(xmlName), `${builtIn ? 'xs:' : ''}${xmlName.localName}`];
    const mapping = mappings.get(keys[0]!) ?? mappings.get(keys[1]!);
    value.mapping = typeof mapping === 'string' ? { type: mapping } : mapping;
    for (const key of keys) unused.delete(key);
  }
  for (const name of unused) warnings.push({ key: 'generate-unused/mapping', params: { name } });
}
