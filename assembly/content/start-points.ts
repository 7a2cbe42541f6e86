/** The points at which the content of elements starts. */
import { ParticleRecord, TypeRecord } from '../layout/tables';
import { allocateLearned, Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { closedPoint, Point } from '../state/steps';
import { setState } from './guards';

/** Owned by its type. */
@unmanaged
class SharedStart extends Entry {
  point: Point | null;
}

const sharedStarts = changetype<Table>(memory.data(offsetof<Table>(), 8));

export function initializeStartPoints(): void {
  sharedStarts.initialize(offsetof<SharedStart>(), Lifetime.Learned);
}

export function newStartPoint(model: ParticleRecord): Point {
  const point = changetype<Point>(allocateLearned(offsetof<Point>()));
  setState(point, model, model);
  point.predictNothing();
  return point;
}

/** For the elements of a type that have no start point of their own. */
export function startPointOf(type: TypeRecord): Point {
  const model = type.model;
  if (!model) return closedPoint;
  const entry = changetype<SharedStart>(sharedStarts.add(changetype<usize>(type), 0, 0));
  if (!entry.point) entry.point = newStartPoint(model);
  return entry.point!;
}
