/** Finds the root element in the data. Usually that is its one key; the options for parts and SOAP change this. */
import { clarkName } from '../../model/names.js';
import type { SoapNote } from '../../model/notes.js';
import { soapVersionOf } from '../../model/soap.js';
import type { TableElement } from '../../validate/parts/declarations.js';
import type { Part } from '../../validate/parts/part.js';
import type { LinkedMapping } from '../linked-mapping.js';
import { bracedName } from '../shape/keys.js';
import { envelopeOf } from './envelope.js';
import { Extras } from './extras.js';
import { parseName, rootTarget, type Target } from './names.js';
import { placeIn, type Place } from './places.js';
import { isObject, objectAt, ShapeError, wrongType } from './shape-errors.js';

export interface Root {
  readonly target: Target;
  readonly data: unknown;
  readonly place: Place;
  readonly extras?: Extras;
  /** Its data has a `$name`. */
  readonly tagged?: boolean;
  readonly isEnvelope?: boolean;
}

export function findRoot(data: unknown, mapping: LinkedMapping, part?: Part, soap?: SoapNote): Root {
  if (part?.soap) return envelopeRoot(data, mapping, part.roots!, soap!);
  if (part?.roots) return elementRoot(data, mapping, part.roots);

  const document = objectAt(data);
  const keys = Object.keys(document).filter((key) => key !== '$extra' && document[key] !== undefined);
  if (keys.length !== 1) throw new ShapeError({ key: 'data-root', params: { count: keys.length } });
  const place = placeIn(undefined, keys[0]!);
  const extras = document.$extra === undefined ? undefined : new Extras(document.$extra, undefined);
  const target = part?.rootType
    ? mapping.elementOfType(parseName(place.key, place), part.rootType.note)
    : rootTarget(place.key, mapping, place);
  return { target, data: document[place.key], place, extras };
}

/** The place of data that stands for the root element itself, under no key. */
function wholeData(): Place {
  return { ...placeIn(undefined, ''), isItem: true };
}

function elementRoot(data: unknown, mapping: LinkedMapping, elements: readonly TableElement[]): Root {
  const place = wholeData();
  const $name = isObject(data) ? data.$name : undefined;
  if ($name === undefined && elements.length === 1) {
    const target = mapping.element(elements[0]!.note);
    // The data may also be under the element's name, as that of a whole document is.
    const { localName } = target.name;
    const isWrapped = isObject(data) && Object.keys(data).join() === localName;
    if (!isWrapped || mapping.type(target.type).byKey.has(localName)) return { target, data, place };
    return { target, data: data[localName], place: placeIn(undefined, localName) };
  }
  if (typeof $name !== 'string') throw wrongType('phrase/data-element-name', $name, placeIn(place, '$name'));
  const element = elements.find(({ name }) => $name === name.localName || $name === bracedName(name));
  if (element) return { target: mapping.element(element.note), data, place, tagged: true };
  const params = { name: $name, names: elements.map(({ name }) => clarkName(name)) };
  throw new ShapeError({ key: 'data-name/unexpected', params }, placeIn(place, '$name'));
}

/** Data without a `body` is itself the body. */
function envelopeRoot(
  data: unknown,
  mapping: LinkedMapping,
  envelopes: readonly TableElement[],
  soap: SoapNote,
): Root {
  const given = objectAt(data);
  const isWhole = given.body !== undefined || given.headers !== undefined;
  const message = isWhole ? given : { body: given };
  const place: Place = { ...wholeData(), skippedKey: isWhole ? undefined : 'body' };

  // If the option names a version, that is the only envelope.
  const wanted =
    envelopes.length === 1 ? soapVersionOf(envelopes[0]!.name) : (message.version ?? soap.version);
  const envelope = envelopes.find(({ name }) => soapVersionOf(name) === wanted);
  if (!envelope) throw wrongType('phrase/data-soap-version', wanted, placeIn(place, 'version'));
  const object = envelopeOf(message, soapVersionOf(envelope.name)!, soap, mapping);
  return { target: mapping.element(envelope.note), data: object, place, isEnvelope: true };
}
