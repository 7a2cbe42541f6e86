/** From the data of a SOAP message to that of its `Envelope` element. */
import { parseClarkName } from '../../model/names.js';
import {
  ENCODING_NAMESPACES,
  ENVELOPE_NAMESPACES,
  type SoapSettings,
  type SoapVersion,
} from '../../model/soap.js';
import type { LinkedMapping } from '../linked-mapping.js';
import { isObject, type DataObject } from './shape-errors.js';

/** A key of a body, with the Clark name of the global element that it stands for. */
interface Entry {
  readonly key: string;
  readonly name: string;
}

/** It gets no `Header` if it has no headers, and says if its body is encoded. */
export function envelopeOf(
  { headers, body: given, ...rest }: DataObject,
  version: SoapVersion,
  { orders, encoding }: SoapSettings,
  mapping: LinkedMapping,
): DataObject {
  const hasHeaders = !isObject(headers) || Object.keys(headers).length > 0;
  const envelope = { ...rest, version: undefined, headers: hasHeaders ? headers : undefined, body: given };
  if (!isObject(given)) return envelope;

  const entries = entriesOf(given, mapping);
  const reordered = inOrderOfParts(entries, orders);
  const body = reordered
    ? { ...Object.fromEntries(reordered.map(({ key }) => [key, undefined])), ...given }
    : given;
  const [first] = reordered ?? entries;
  if (!first || !encoding || encoding.literalEntries.includes(first.name)) return { ...envelope, body };
  if (version === '1.1') return { encodingStyle: ENCODING_NAMESPACES[version], ...envelope, body };

  // SOAP 1.2 allows the attribute only from the body's entries down.
  const entry = given[first.key];
  if (!isObject(entry) || !isObject(entry.$attributes ?? {})) return { ...envelope, body };
  const style = { [`{${ENVELOPE_NAMESPACES[version]}}encodingStyle`]: ENCODING_NAMESPACES[version] };
  const $attributes = { ...style, ...(entry.$attributes as object) };
  return { ...envelope, body: { ...body, [first.key]: { ...entry, $attributes } } };
}

function entriesOf(body: DataObject, mapping: LinkedMapping): Entry[] {
  return Object.keys(body).flatMap((key) => {
    const note = mapping.roots.get(key);
    const element = note ? mapping.element(note) : mapping.globalElement(parseClarkName(key));
    return element && body[key] !== undefined ? { key, name: element.clarkName } : [];
  });
}

/** Two operations may have the same parts in different orders, so it returns nothing if one of them has this order. */
function inOrderOfParts(entries: Entry[], orders: SoapSettings['orders']): Entry[] | undefined {
  const fitting = orders.filter(
    (names) => names.length === entries.length && entries.every(({ name }) => names.includes(name)),
  );
  const [order] = fitting;
  if (!order || fitting.some((names) => entries.every(({ name }, index) => name === names[index])))
    return undefined;
  return entries.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
}
