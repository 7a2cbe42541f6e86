/** From the names in data to declarations. */
import { memoize } from '../../diagnostics/memoize.js';
import { clarkName, parseClarkName, type QName } from '../../model/names.js';
import { allowsNamespace } from '../../model/wildcards.js';
import {
  newField,
  type LinkedElement,
  type LinkedField,
  type LinkedMapping,
  type LinkedType,
  type Tags,
} from '../linked-mapping.js';
import { bracedName } from '../shape/keys.js';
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
      readonly alternatives?: undefined;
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
export function rootTarget(key: string, mapping: LinkedMapping, place: Place): Target {
  const note = mapping.roots.get(key);
  if (note) return mapping.element(note);
  if (!key.startsWith('{')) {
    throw new ShapeError(
      { key: 'data-root/unknown', params: { key, roots: [...mapping.roots.keys()] } },
      place,
    );
  }
  const name = parseName(key, place);
  return mapping.globalElement(name) ?? { name, skipped: false };
}

/** In a SOAP header, body or detail. */
export function entryTarget(container: LinkedType, mapping: LinkedMapping, place: Place): Target {
  const key = place.key.replace(/\$\d+$/, '');
  const local = container.entries!.get(key);
  return local ? mapping.element(local) : rootTarget(key, mapping, place);
}

/** For what lax decoding put in `$unexpected`: an element of any field of the type, or of any other name. */
export const unexpectedFieldOf = memoize(({ byKey }: LinkedType): LinkedField => {
  const declared = [...byKey.values()].flatMap((field) =>
    field.kind === 'field' ? (field.element ?? [...field.tags!.elements.values()]) : [],
  );
  return newField('$unexpected', Infinity, true, undefined, {
    elements: new Map(declared.map((element) => [bracedName(element.name), element])),
    names: new Map(),
    wildcards: [{ except: true, namespaces: [], skip: false }],
    mixed: false,
  });
});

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
