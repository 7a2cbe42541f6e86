import { clarkName } from '../../model/names.js';
import type { NodeName } from '../../xpath/index.js';

type Attribute = readonly [name: NodeName, value: string];

/** The attributes that type alternatives can see. An inner one hides an outer one of its name until its scope closes. */
export class Inheritance {
  private readonly visible = new Map<string, Attribute>();
  private readonly hidden: [key: string, outer: Attribute | undefined][] = [];
  /** The length of `hidden` when each open scope began. */
  private readonly marks: number[] = [];

  get attributes(): Iterable<Attribute> {
    return this.visible.values();
  }

  open(): void {
    this.marks.push(this.hidden.length);
  }

  add(name: NodeName, value: string): void {
    const key = clarkName(name);
    this.hidden.push([key, this.visible.get(key)]);
    this.visible.set(key, [name, value]);
  }

  close(): void {
    for (const mark = this.marks.pop()!; this.hidden.length > mark;) {
      const [key, outer] = this.hidden.pop()!;
      if (outer) this.visible.set(key, outer);
      else this.visible.delete(key);
    }
  }

  clear(): void {
    while (this.marks.length > 0) this.close();
  }
}
