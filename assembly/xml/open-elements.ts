/**
 * The stack of open elements, as far as XML knows them: their names and places. A record is made once for
 * each depth, and used again. The validator adds its own fields to it, and has the other bits of its flags.
 */
import { Position } from '../layout/session';
import { Text } from '../layout/tables';
import { allocateLearned } from '../memory/heap';
import { settings } from '../settings';
import { locate } from './position';

/** A field that has a flag means nothing without it. */
export const enum OpenFlag {
  HasPosition = 1 << 29,
  HasPath = 1 << 30,
}

@unmanaged
export class OpenElement {
  flags: u32;
  /** As written. */
  name: Text;
  /** Its start tag, while that is in the window. */
  tag: usize;
  outer: OpenElement;
  /** The record for the next depth, if that has been made. */
  inner: OpenElement | null;
  depth: u32;
  position: Position;
  /** A `Path`. */
  path: usize;
}

@unmanaged
class Stack {
  /** The innermost open element, or the document. */
  innermost: OpenElement;
  document: OpenElement;
  deepest: OpenElement;
  recordSize: usize;
}

export const openElements = changetype<Stack>(memory.data(offsetof<Stack>(), 8));

export function initializeOpenElements(recordSize: usize): void {
  openElements.recordSize = recordSize;
  openElements.document = openElements.deepest = newRecord();
}

export function resetOpenElements(): void {
  openElements.innermost = openElements.document;
  openElements.document.flags = OpenFlag.HasPosition;
  // The fast path opens an element only where a record exists, so this holds it to the limit.
  while (openElements.deepest.depth > settings.maxDepth) {
    openElements.deepest = openElements.deepest.outer;
    openElements.deepest.inner = null;
  }
}

function newRecord(): OpenElement {
  const size = openElements.recordSize;
  const record = changetype<OpenElement>(allocateLearned(size + offsetof<Position>()));
  record.position = changetype<Position>(changetype<usize>(record) + size);
  return record;
}

export function recordInside(outer: OpenElement): OpenElement {
  if (!outer.inner) {
    const record = newRecord();
    record.outer = outer;
    record.depth = outer.depth + 1;
    outer.inner = openElements.deepest = record;
  }
  return outer.inner!;
}

export function positionOf(element: OpenElement): Position {
  if (!(element.flags & OpenFlag.HasPosition)) locateUpTo(element);
  return element.position;
}

/** Call this before start tags leave the window. */
export function locateOpenElements(): void {
  locateUpTo(openElements.innermost);
}

/** Works from the outside in, which is the order in which lines are counted. */
function locateUpTo(last: OpenElement): void {
  let element = last;
  while (!(element.flags & OpenFlag.HasPosition)) element = element.outer;
  while (element != last) {
    element = element.inner!;
    locate(element.tag, element.position);
    element.flags |= OpenFlag.HasPosition;
  }
}
