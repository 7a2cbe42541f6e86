import { clarkName } from '../../model/names.js';
import type { Draft } from './draft.js';

/** Gives simple types the user's own types. */
export function mapTypes({ plan, settings }: Draft): void {
  const mappings = new Map(Object.entries(settings.mappings ?? {}));
  for (const value of [...plan.builtIns, ...plan.values]) {
    const { xmlName, builtIn } = value;
    if (!xmlName) continue;
    value.mapping =
      mappings.get(clarkName(xmlName)) ?? mappings.get(`${builtIn ? 'xs:' : ''}${xmlName.localName}`);
  }
}
