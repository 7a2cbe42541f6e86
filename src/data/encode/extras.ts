import { isObject, ShapeError, objectAt, type DataObject } from './shape-errors.js';
import { placeIn, type Place } from './places.js';

/** The entries of one `$extra`. Each must be claimed by a child, or it would be dropped. */
export class Extras {
  private readonly place: Place;
  private readonly entries: Map<string, unknown>;

  constructor($extra: unknown, owner: Place | undefined) {
    this.place = placeIn(owner, '$extra');
    this.entries = new Map(Object.entries(objectAt($extra, this.place)));
  }

  claim({ key, index }: Place): DataObject | undefined {
    const name = index < 0 ? key : `${key}[${index}]`;
    const extra = this.entries.get(name);
    return isObject(extra) && !('$value' in extra) && this.entries.delete(name) ? extra : undefined;
  }

  reportUnclaimed(errors: ShapeError[]): void {
    for (const key of this.entries.keys()) {
      errors.push(new ShapeError({ key: 'data-key/extra', params: { key } }, placeIn(this.place, key)));
    }
  }
}
