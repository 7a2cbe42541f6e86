/** SOAP-encoded arrays. Each is first decoded as an object, and then split into its items and the rest. */
import { clarkName } from '../../model/names.js';
import type { LinkedSoapArray } from '../linked-mapping.js';
import type { Scope } from '../../xml/scope.js';
import type { DataObject } from './frame.js';

const ARRAY_TYPE = /^\s*(?:([^\s:[]+):)?([^\s:[]+)(\[.*?)\s*$/;

/** Drops from `soapenc:arrayType` what encoding can work out, and turns the rest into a Clark name. */
export function trimArrayType(object: DataObject, soapArray: LinkedSoapArray, scope: Scope): void {
  const { key } = soapArray.attribute;
  const written = object[key];
  const [, prefix = '', localName, ranks] = (typeof written === 'string' && ARRAY_TYPE.exec(written)) || [];
  const namespace = scope.get(prefix);
  if (!localName || namespace === undefined) return;
  const count = `[${(object[soapArray.items.key] as unknown[] | undefined)?.length}]`;
  const uncounted = ranks!.endsWith(count) ? `${ranks!.slice(0, -count.length)}[]` : ranks;
  const arrayType = clarkName({ namespace, localName }) + uncounted;
  if (arrayType === soapArray.arrayType) delete object[key];
  else object[key] = arrayType;
}

/** What is not an item is for the parent's `$extra`. */
export function splitSoapArray(
  object: DataObject,
  soapArray: LinkedSoapArray,
): [unknown, DataObject | undefined] {
  const { [soapArray.items.key]: items = [], ...rest } = object;
  return [items, Object.keys(rest).length ? rest : undefined];
}
