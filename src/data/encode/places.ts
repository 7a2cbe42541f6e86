/** Places in the data, and the way back to them from faults in the XML that was written. */
import type { DiagnosticDraft } from '../../diagnostics/draft.js';

/** `parent.key`, or `parent.key[index]`. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: string;
  readonly index: number;
  /** The key is not in the data: the parent is a plain array, or this is all of the data. */
  isItem?: boolean;
  /** The key of a child that is not in the data either. */
  skippedKey?: string;
  /** The data has `null` here, which is written as `xsi:nil`. */
  isNull?: boolean;
}

/** An element that was written. */
export interface Trace {
  readonly place: Place;
  /** The keys of its attributes, by their names as written. */
  readonly attributes: ReadonlyMap<string, Place>;
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
const LESS_THAN = 0x3c;
const SLASH = 0x2f;
const QUESTION_MARK = 0x3f;

export function placeIn(parent: Place | undefined, key: string, index = -1): Place {
  return { parent, key, index };
}

/** As JavaScript would write it: `order.item[2]["xml:lang"]`. */
export function pathOf(place: Place | undefined): string {
  let path = '';
  for (; place; place = place.parent) {
    const { parent, key, index } = place;
    const step =
      place.isItem || parent?.skippedKey === key
        ? ''
        : IDENTIFIER.test(key)
          ? `${parent ? '.' : ''}${key}`
          : `[${JSON.stringify(key)}]`;
    path = `${step}${index < 0 ? '' : `[${index}]`}${path}`;
  }
  return path.replace(/^\./, '');
}

/** Returns what finds the place of a fault in `xml`. There is one trace for each start tag, in order. */
export function placeFinder(xml: string, traces: readonly Trace[]): (draft: DiagnosticDraft) => Place {
  const bytes = new TextEncoder().encode(xml);
  const starts: number[] = [];
  for (let at = bytes.indexOf(LESS_THAN); at >= 0; at = bytes.indexOf(LESS_THAN, at + 1)) {
    if (bytes[at + 1] !== SLASH && bytes[at + 1] !== QUESTION_MARK) starts.push(at);
  }
  return ({ position, path, attribute }) => {
    const { place, attributes } = traces[lastAtOrBefore(starts, position.offset)]!;
    // A fault at an end tag belongs to an ancestor of the last element that was started.
    const ancestry: Place[] = [];
    for (let step: Place | undefined = place; step; step = step.parent) ancestry.push(step);
    const owner = (path && ancestry.at(1 - path.split('/').length)) || place;
    return (owner === place && attribute && attributes.get(attribute)) || owner;
  };
}

function lastAtOrBefore(sorted: readonly number[], limit: number): number {
  let low = 0;
  for (let high = sorted.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (sorted[middle]! <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
