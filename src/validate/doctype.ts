import { EntityKind } from '../../assembly/layout/session.js';
import type { Core } from '../../bindings/core.js';
import type { Doctype } from '../xml/doctype.js';

const KINDS = { internal: EntityKind.Internal, external: EntityKind.External, unparsed: EntityKind.Unparsed };

/** Tells the core what the internal subset declares. */
export function declareDoctype(core: Core, { entities, attributes, incomplete }: Doctype): void {
  if (incomplete) core.declareIncomplete();
  for (const [name, entity] of entities) {
    core.declareEntity(name, KINDS[entity.kind], entity.kind === 'internal' ? entity.text : '');
  }
  for (const [element, definitions] of attributes) {
    for (const { name, cdata, default: value } of [...definitions].reverse()) {
      core.declareAttribute(element, name, cdata, value);
    }
  }
}
