/** The data of documents that are no global element: parts of documents, and the entries of SOAP messages. */
import { clarkName, parseClarkName, type QName } from '../../model/names.js';
import { soapVersionOf } from '../../model/soap.js';
import type { Part } from '../../validate/parts/part.js';
import { newField, type LinkedField, type LinkedMapping } from '../linked-mapping.js';
import { bracedName } from '../shape/keys.js';
import { UNEXPECTED, type DataObject, type Frame } from './frame.js';

/** If `asElement` allows several elements, the root is tagged, as those that have no field are. */
export function rootField(note: number, name: QName, mapping: LinkedMapping, part?: Part): LinkedField {
  if (part?.rootType)
    return newField(clarkName(name), 0, false, mapping.elementOfType(name, part.rootType.note));
  if (part?.roots && part.roots.length > 1 && !part.soap) return UNEXPECTED;
  const element = note ? mapping.element(note) : undefined;
  return newField(mapping.rootKeys.get(note) ?? bracedName(name), 0, false, element);
}

/** With `asElement` the data is that of the element, as `decodeStream` yields it. */
export function dataOfDocument(document: DataObject, part: Part | undefined): unknown {
  if (!part?.roots) return document;
  if (part.soap) return messageOf(document);
  const [key, data] = Object.entries(document)[0]!;
  return key === UNEXPECTED.key ? (data as unknown[])[0] : data;
}

/** A message's data is that of its envelope. In lax decoding the document may have none, and is then the body. */
function messageOf(document: DataObject): DataObject {
  const [key, envelope] = Object.entries(document)[0]!;
  const version = soapVersionOf(parseClarkName(key));
  if (!version) return { headers: {}, body: document };
  const { $any, ...rest } = envelope as DataObject;
  const hasTrailers = Array.isArray($any) && $any.length > 0;
  return { version, headers: {}, ...rest, ...(hasTrailers && { $any }) };
}

/** How often each key has come in a header, a body or a detail. */
const entryCounts = new WeakMap<Frame, Map<string, number>>();

/** An entry has the key that it would have as a root. The second of its name is `name$2`. */
export function entryKey(container: Frame, note: number, name: QName, mapping: LinkedMapping): string {
  const localEntries = container.type.entries!;
  const rootKey = mapping.rootKeys.get(note);
  const isLocal = localEntries.get(name.localName) === note;
  const ownKey = rootKey === undefined || localEntries.has(rootKey) ? bracedName(name) : rootKey;
  const key = isLocal ? name.localName : ownKey;

  if (!entryCounts.has(container)) entryCounts.set(container, new Map());
  const counts = entryCounts.get(container)!;
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count > 1 ? `${key}$${count}` : key;
}
