/** The stack of open elements. Frames are made once for each depth, and used again. */
import { ContentMemory } from '../content/children';
import { Mode, Position } from '../layout/session';
import { Content, TypeRecord } from '../layout/tables';
import { keep } from '../memory/heap';
import { schema, settings } from '../schema';
import { locate } from '../xml/position';
import { Path } from './paths';
import { noStep, Point, startPointOf, Step } from './steps';

/** The low bits of a frame's flags are its `Content`. A field that has a flag means nothing without it. */
export const enum FrameFlag {
  /** `xsi:nil` is true, so its content is empty whatever its type says. */
  Nil = 1 << 4,
  /** Its text is needed at its end. */
  HoldsText = 1 << 5,
  HasText = 1 << 6,
  /** Text or a child that it may not have has been reported. */
  Faulted = 1 << 7,
  Located = 1 << 8,
  HasPath = 1 << 9,
  HasBindings = 1 << 10,
  HasPassingStep = 1 << 11,
  HasContentMemory = 1 << 12,
  /** Identity constraints have seen it start, and must see it end. */
  Watched = 1 << 13,
  WatchesChildren = 1 << 14,
  Taped = 1 << 15,
  /** Its own declaration gives its start effects beyond itself. */
  Observed = 1 << 16,
}

export const CONTENT_FLAGS: u32 = Content.Empty | Content.Simple | Content.Elements | Content.Mixed;

@unmanaged
export class Frame {
  flags: u32;
  /** How the element was reached, and where its own content has got to. */
  step: Step;
  point: Point;
  tally: u32;
  type: TypeRecord;
  /** Its start tag, while that is in the window. */
  tag: usize;
  parent: Frame;
  child: Frame | null;
  depth: u32;

  position: Position;
  path: Path;
  passingStep: Step;
  content: ContentMemory;
  /** The sizes of the identity stacks when it began. */
  cursorMark: usize;
  roamerMark: usize;
}

@unmanaged
class Stack {
  /** The innermost open element, or the document. */
  frame: Frame;
  document: Frame;
  deepest: Frame;
  /** The document's point before its root element. */
  start: Point;
}

export const open = changetype<Stack>(memory.data(offsetof<Stack>(), 8));

export function initializeFrames(): void {
  open.document = open.deepest = newFrame();
  open.start = startPointOf(schema.documentType);
}

export function hasSeenRoot(): bool {
  return open.document.point != open.start;
}

export function resetFrames(): void {
  const document = (open.frame = open.document);
  document.flags = Content.Elements | FrameFlag.Located | (settings.mode & Mode.Tape ? FrameFlag.Taped : 0);
  document.step = noStep;
  document.type = schema.documentType;
  document.point = open.start;
  document.tally = 0;
  // The fast path opens an element only where a frame exists, so this holds it to the limit.
  while (open.deepest.depth > settings.maxDepth) (open.deepest = open.deepest.parent).child = null;
}

function newFrame(): Frame {
  const frame = changetype<Frame>(keep(offsetof<Frame>() + offsetof<Position>()));
  frame.position = changetype<Position>(changetype<usize>(frame) + offsetof<Frame>());
  return frame;
}

export function childFrameOf(parent: Frame): Frame {
  if (!parent.child) {
    const frame = (parent.child = open.deepest = newFrame());
    frame.parent = parent;
    frame.depth = parent.depth + 1;
  }
  return parent.child!;
}

/** @inline */
export function enterFrame(frame: Frame, step: Step, tag: usize): void {
  frame.flags = step.frameFlags;
  frame.step = step;
  frame.point = step.inside;
  frame.tally = 0;
  frame.type = step.type;
  frame.tag = tag;
}

export function positionOf(frame: Frame): Position {
  if (!(frame.flags & FrameFlag.Located)) locateUpTo(frame);
  return frame.position;
}

/** Call this before start tags leave the window. */
export function locateOpenElements(): void {
  locateUpTo(open.frame);
}

/** Works from the outside in, which is the order in which lines are counted. */
function locateUpTo(last: Frame): void {
  let frame = last;
  while (!(frame.flags & FrameFlag.Located)) frame = frame.parent;
  while (frame != last) {
    frame = frame.child!;
    locate(frame.tag, frame.position);
    frame.flags |= FrameFlag.Located;
  }
}
