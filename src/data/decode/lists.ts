/** SOAP-encoded arrays. Each is decoded as an object, and then gives up its items. */
import { clarkName } from '../../model/names.js';
import type { LinkedList } from '../linked-mapping.js';
import type { Scope } from '../scope.js';
import type { DataObject } from './frame.js';

const ARRAY_TYPE = /^\s*(?:([^\s:[]+):)?([^\s:[]+)(\[.*?)\s*$/;

/** Drops from `soapenc:arrayType` what encoding can work out, and frees the rest from its prefix. */
export function trimArrayType(object: DataObject, list: LinkedList, scope: Scope): void {
  const { key } = list.attribute;
  const written = object[key];
  const [, prefix = '', localName, ranks] = (typeof written === 'string' && ARRAY_TYPE.exec(written)) || [];
  const namespace = scope.get(prefix);
  if (!localName || namespace === undefined) return;
  const count = `[${(object[list.items.key] as unknown[] | undefined)?.length}]`;
  const uncounted = ranks!.endsWith(count) ? `${ranks!.slice(0, -count.length)}[]` : ranks;
  const arrayType = clarkName({ namespace, localName }) + uncounted;
  if (arrayType === list.arrayType) delete object[key];
  else object[key] = arrayType;
}

/** What is not an item is for the parent's `$extra`. */
export function splitList(object: DataObject, list: LinkedList): [unknown, DataObject | undefined] {
  const { [list.items.key]: items = [], ...rest } = object;
  return [items, Object.keys(rest).length ? rest : undefined];
}
