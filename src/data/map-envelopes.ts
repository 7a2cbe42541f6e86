/** The mapping of SOAP's envelopes. A header, a body and a fault's detail hold elements by the keys of roots. */
import type { ElementDeclaration, TypeDefinition } from '../model/components.js';
import { ENVELOPE_NAMESPACES, type Envelopes } from '../model/soap.js';
import type { DataMapping } from './mapping.js';

const ENVELOPE_KEYS: Record<string, string> = { Header: 'headers', Body: 'body' };

/** `mapping` has them already, as it would have any elements. */
export function mapEnvelopes(
  mapping: DataMapping,
  envelopes: Envelopes,
  noteOf: (component: ElementDeclaration | TypeDefinition) => number,
): void {
  const { types, prefixes } = mapping;
  for (const { type } of envelopes.elements) {
    for (const field of types[noteOf(type)]!.fields!) field.key = ENVELOPE_KEYS[field.key] ?? field.key;
  }
  for (const [type, localEntries] of envelopes.containers) {
    types[noteOf(type)] = { entries: localEntries.map((entry) => [entry.name.localName, noteOf(entry)]) };
  }
  for (const namespace of Object.values(ENVELOPE_NAMESPACES)) prefixes.push([namespace, 'soap']);
}
