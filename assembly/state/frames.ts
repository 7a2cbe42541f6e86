/** A frame is an open element with what validation knows of it. */
import { Mode } from '../layout/session';
import { Content, TypeRecord, ValueRecord } from '../layout/tables';
import { settings } from '../settings';
import {
  initializeOpenElements,
  OpenElement,
  openElements,
  recordInside,
  resetOpenElements,
} from '../xml/open-elements';
import { schema } from './schema';
import { noStep, Point, Step } from './steps';

/** The low bits of a frame's flags are its `Content`. A field that has a flag means nothing without it. */
export const enum FrameFlag {
  /** `xsi:nil` is true, so its content is empty whatever its type says. */
  Nil = 1 << 4,
  /** Its text is needed at its end: if it may have none, to tell whether a default applies. */
  HoldsText = 1 << 5,
  HasText = 1 << 6,
  /** Text or a child that it may not have has been reported. */
  Faulted = 1 << 7,
  /** Its name does not fit a template. */
  HasLongName = 1 << 8,
  /** The host has chosen a part of the document, which may start at one of its children. */
  OutsidePart = 1 << 9,
  HasBindings = 1 << 10,
  HasTemporaryStep = 1 << 11,
  HasContentMemory = 1 << 12,
  /** Identity constraints have seen it start, and must see it end. */
  Watched = 1 << 13,
  /** A selector or a field has reached it, and may go on to one of its children. */
  WatchesChildren = 1 << 14,
  Taped = 1 << 15,
  /** Its start has effects beyond itself: it opens a scope of keys, has an IDREF by default, or concerns XPath. */
  StartsWithWork = 1 << 16,
  /** It and all that it holds go on the node tape. */
  InTree = 1 << 17,
  HasIdOwnerNumber = 1 << 18,
  /** The IDs or IDREFs of some of its children are still to be looked up. */
  HasPendingIds = 1 << 19,
  /** It has assertions, or is inside an element that has, so it goes on the assertion tape. */
  Asserted = 1 << 24,
  /** The type alternatives of its descendants may see some of its attributes. */
  PassesOnAttributes = 1 << 25,
  /** Its text has passed its `maxLength`, and is no longer held. */
  Overlong = 1 << 26,
}

export const CONTENT_FLAGS: u32 = Content.Empty | Content.Simple | Content.Elements | Content.Mixed;

@unmanaged
export class Frame extends OpenElement {
  /** How the element was reached, and where its own content has got to. */
  step: Step;
  point: Point;
  tally: u32;
  type: TypeRecord;
  /** How much white space came last time before a child's start tag at this depth, and before the end tag. */
  childIndent: usize;
  endIndent: usize;

  temporaryStep: Step;
  /** A `ContentMemory`. */
  contentMemory: usize;
  /** The sizes of the stacks of identity constraints when it began. */
  childCursorMark: usize;
  descendantCursorMark: usize;
  /** Tells it from all other elements that IDs identify. */
  idOwnerNumber: u32;
  outerConcerns: u32;

  @inline get parent(): Frame {
    return changetype<Frame>(this.outer);
  }

  @inline get child(): Frame | null {
    return changetype<Frame | null>(this.inner);
  }

  /** The default or fixed value of its declaration. */
  @inline get valueConstraint(): ValueRecord | null {
    const element = this.step.element;
    return element ? element.value : null;
  }
}

/** The stack of open elements, seen as frames. */
@unmanaged
class Frames {
  /** The document's point before its root element. */
  start: Point;

  /** The innermost open element, or the document. */
  @inline get frame(): Frame {
    return changetype<Frame>(openElements.innermost);
  }

  @inline set frame(frame: Frame) {
    openElements.innermost = frame;
  }

  @inline get document(): Frame {
    return changetype<Frame>(openElements.document);
  }
}

export const open = changetype<Frames>(memory.data(offsetof<Frames>(), 8));

export function initializeFrames(start: Point): void {
  initializeOpenElements(offsetof<Frame>());
  open.start = start;
}

export function resetFrames(): void {
  resetOpenElements();
  const document = open.document;
  document.flags |= Content.Elements | (settings.mode & Mode.Tape ? FrameFlag.Taped : 0);
  if (settings.mode & Mode.Tree) document.flags |= FrameFlag.InTree;
  document.step = noStep;
  document.type = schema.documentType;
  document.point = open.start;
  document.tally = 0;
}

export function hasSeenRoot(): bool {
  return open.document.point != open.start;
}

/** @inline */
export function childFrameOf(parent: Frame): Frame {
  return changetype<Frame>(recordInside(parent));
}

/** @inline */
export function enterFrame(frame: Frame, step: Step, tag: usize): void {
  frame.flags = step.frameFlags;
  frame.name = step.writtenName;
  frame.step = step;
  frame.point = step.inside;
  frame.tally = 0;
  frame.type = step.type;
  frame.tag = tag;
}
