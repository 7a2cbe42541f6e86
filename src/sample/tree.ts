/** A sample while it is being made. It remembers what is optional, so that parts can be taken out again. */
import type { Literal } from '../model/components.js';
import type { QName } from '../model/names.js';
import type { Form } from './costs.js';

/** An occurrence of a particle that the content model can do without. */
export interface Extra {
  readonly outer: Extra | undefined;
}

export interface SampleElement extends Form {
  readonly parent: SampleElement | undefined;
  /** The innermost one that holds it, within its parent. */
  extra: Extra | undefined;
  attributes: Slot[];
  children: SampleElement[];
  text?: Slot;
}

/** An attribute, or the text of an element. */
export interface Slot {
  readonly owner: SampleElement;
  readonly name: QName;
  readonly fixed: boolean;
  /** Without it, the element would be valid and have no such value. */
  readonly optional: boolean;
  /** It is left to the attribute's default, so it counts but is not written. */
  implied: boolean;
  value: Literal;
}

/** The element and all below it, level by level. */
export function descendantsOf(root: SampleElement): SampleElement[] {
  const elements = [root];
  for (const { children } of elements) for (const child of children) elements.push(child);
  return elements;
}

export function slotsOf({ attributes, text }: SampleElement): Slot[] {
  return text ? [...attributes, text] : attributes;
}

export function assign(slot: Slot, value: Literal): void {
  slot.value = value;
  slot.implied = false;
}

/** Takes out the smallest optional part that holds the slot or the element. False if there is none. */
export function remove(part: Slot | SampleElement): boolean {
  if ('owner' in part) {
    if (!part.optional) return remove(part.owner);
    part.owner.attributes = part.owner.attributes.filter((slot) => slot !== part);
    return true;
  }
  for (let element = part; element.parent; element = element.parent) {
    const { parent, extra } = element;
    if (!extra) continue;
    parent.children = parent.children.filter((child) => !isWithin(child.extra, extra));
    return true;
  }
  return false;
}

function isWithin(inner: Extra | undefined, outer: Extra): boolean {
  while (inner && inner !== outer) inner = inner.outer;
  return inner !== undefined;
}
