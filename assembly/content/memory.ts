/** Where an open element's content has got to, when that is more than a point and one word of tally. */
import { ParticleRecord } from '../layout/tables';
import { allocateZeroed, release } from '../memory/heap';
import { Frame, FrameFlag } from '../state/frames';
import { applyGuards, guardsAllow } from '../state/guard';
import { configurationsPoint, Point, Step } from '../state/steps';
import { Configurations } from './configurations';
import { setState } from './guards';
import { hasLongTally } from './particles';

/** A long tally follows it. */
@unmanaged
export class ContentMemory extends Configurations {
  size: usize;
  /** The last child that came too early: the place where it belongs may stay empty. */
  early: ParticleRecord | null;
  /** The state that it came in: what was expected there may come late. */
  interrupted: ParticleRecord | null;

  @inline get tally(): usize {
    return changetype<usize>(this) + offsetof<ContentMemory>();
  }
}

/** Makes it, if the frame has none. */
export function contentMemoryOf(frame: Frame): ContentMemory {
  if (!(frame.flags & FrameFlag.HasContentMemory)) {
    const size = offsetof<ContentMemory>() + (frame.type.model!.slot << 2);
    frame.contentMemory = allocateZeroed(size);
    frame.flags |= FrameFlag.HasContentMemory;
    changetype<ContentMemory>(frame.contentMemory).size = size;
  }
  return changetype<ContentMemory>(frame.contentMemory);
}

export function releaseContentMemory(frame: Frame): void {
  const content = contentMemoryOf(frame);
  content.dispose();
  release(frame.contentMemory, content.size);
}

export function loadConfigurations(frame: Frame, to: Configurations): void {
  if (frame.point == configurationsPoint) return to.copyFrom(contentMemoryOf(frame));
  const model = frame.type.model!;
  to.clearFor(model);
  const tally = to.draft(frame.point.state!, null).tally;
  if (hasLongTally(model)) memory.copy(tally, contentMemoryOf(frame).tally, model.slot << 2);
  else store<u32>(tally, frame.tally);
}

/** If there is only one, `point` is put in its state and stands for it. */
export function storeConfigurations(frame: Frame, from: Configurations, point: Point): void {
  if (from.count != 1) {
    contentMemoryOf(frame).copyFrom(from);
    frame.point = configurationsPoint;
    return;
  }
  const model = frame.type.model!;
  const only = from.at(0);
  setState(point, only.state, model);
  frame.point = point;
  if (hasLongTally(model)) memory.copy(contentMemoryOf(frame).tally, only.tally, model.slot << 2);
  else frame.tally = load<u32>(only.tally);
}

/**
 * Moves an element's content on by a step from its point, if the tally allows that.
 * @inline
 */
export function takeStep(frame: Frame, step: Step): bool {
  const guard = step.guard;
  if (guard) {
    if (guard.allows(frame.tally)) frame.tally = guard.apply(frame.tally);
    else if (!passLongGuards(frame, step)) return false;
  }
  frame.point = step;
  return true;
}

export function passLongGuards(frame: Frame, step: Step): bool {
  if (!step.longGuard) return false;
  const tally = contentMemoryOf(frame).tally;
  if (!guardsAllow(step.longGuard, tally)) return false;
  applyGuards(step.longGuard, tally);
  return true;
}
