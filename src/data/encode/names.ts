/** From the names in data to declarations. */
import { clarkName, parseClarkName, type QName } from '../../model/names.js';
import { allowsNamespace } from '../../model/wildcards.js';
import type { LinkedMapping, LinkedElement, Tags } from '../linked-mapping.js';
import { isNcName } from './escape.js';
import { ShapeError, wrongType, type DataObject } from './shape-errors.js';
import { isDeclarable } from './namespaces.js';
import { placeIn, type Place } from './places.js';

/** An element to be written: a declared one, or only a name. */
export type Target =
  | LinkedElement
  | {
      readonly name: QName;
      readonly skipped: boolean;
      readonly type?: undefined;
      readonly bare?: undefined;
      readonly soapArray?: undefined;
    };

/** Nothing but a name may reach the markup. */
export function parseName(text: string, place?: Place): QName {
  const name = parseClarkName(text);
  if (isNcName(name.localName) && isUsable(name.namespace)) return name;
  throw new ShapeError({ key: 'data-name', params: { name: text } }, place);
}

export function isUsable(namespace: string): boolean {
  return isDeclarable('', namespace) || isDeclarable('xml', namespace);
}

/** A root that has no declaration can be valid by its `xsi:type` alone. */
export function rootTarget(key: string, mapping: LinkedMapping): Target {
  const note = mapping.roots.get(key);
  if (note) return mapping.element(note);
  if (!key.startsWith('{')) {
    throw new ShapeError({ key: 'data-root/unknown', params: { key, roots: [...mapping.roots.keys()] } });
  }
  const name = parseName(key);
  return mapping.globalElement(name) ?? { name, skipped: false };
}

export function taggedTarget(
  item: DataObject,
  tags: Tags,
  inSkipped: boolean,
  mapping: LinkedMapping,
  place: Place,
): Target {
  const { $name } = item;
  if (typeof $name !== 'string') throw wrongType('phrase/data-element-name', $name, placeIn(place, '$name'));
  const member = tags.elements.get($name);
  if (member) return member;

  const name = parseName($name, placeIn(place, '$name'));
  const wildcards = tags.wildcards.filter((wildcard) => allowsNamespace(wildcard, name.namespace));
  if (wildcards.length === 0) {
    const spelledOut = tags.elements.get(tags.names.get(clarkName(name)) ?? '');
    if (spelledOut) return spelledOut;
    const key = tags.elements.size ? 'data-name/unexpected' : 'data-name/namespace';
    throw new ShapeError(
      { key, params: { name: $name, names: [...tags.elements.keys()] } },
      placeIn(place, '$name'),
    );
  }
  // Where one wildcard skips and another does not, only the data can tell which matched.
  const skipped =
    inSkipped ||
    wildcards.every(({ skip }) => skip) ||
    (wildcards.some(({ skip }) => skip) && '$content' in item);
  return (skipped ? undefined : mapping.globalElement(name)) ?? { name, skipped };
}
