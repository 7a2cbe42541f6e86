/** Paths of elements, interned so that a fault found late can still say where it began. */
import { Buffer } from '../memory/buffer';
import { Entry, Table } from '../memory/table';
import { Char } from '../xml/characters';
import { Frame, FrameFlag } from './frames';

/** Owned by its parent, and keyed by its last name as written. */
@unmanaged
export class Path extends Entry {
  @inline get parent(): Path | null {
    return changetype<Path | null>(usize(this.owner));
  }
}

const paths = changetype<Table>(memory.data(offsetof<Table>(), 8));
const spelled = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));

export function resetPaths(): void {
  paths.initialize(offsetof<Path>(), false);
  spelled.forget();
}

export function pathOf(last: Frame): Path | null {
  let frame = last;
  while (frame.depth > 0 && !(frame.flags & FrameFlag.HasPath)) frame = frame.parent;
  let path: Path | null = frame.depth > 0 ? frame.path : null;
  while (frame != last) {
    frame = frame.child!;
    path = frame.path = changetype<Path>(
      paths.add(changetype<usize>(path), frame.step.spelling, frame.step.length),
    );
    frame.flags |= FrameFlag.HasPath;
  }
  return path;
}

export function spellPath(last: Path | null): Buffer {
  let size: usize = 0;
  for (let path = last; path; path = path!.parent) size += 1 + path.length;
  spelled.length = 0;
  let p = spelled.extend(size) + size;
  for (let path = last; path; path = path!.parent) {
    memory.copy((p -= path.length), paths.keyOf(path), path.length);
    store<u8>(--p, Char.Slash);
  }
  return spelled;
}
