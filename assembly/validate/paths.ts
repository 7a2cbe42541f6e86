/** Paths of elements, interned so that a fault found late can still say where it began. */
import { Buffer } from '../memory/buffer';
import { Entry, Table } from '../memory/table';
import { Char } from '../xml/characters';
import { startOfCutCharacter } from '../xml/legality';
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

/** Every diagnostic holds its path, so a hostile one is cut: long names at their end, and the whole at its start. */
const MAX_NAME_SIZE: usize = 1024;
const MAX_PATH_SIZE: usize = 32 << 10;
const ROOM: usize = MAX_PATH_SIZE + 2 * MAX_NAME_SIZE;
const ELLIPSIS = memory.data<u8>([0xe2, 0x80, 0xa6]);

export function spellPath(last: Path | null): Buffer {
  spelled.length = 0;
  const end = spelled.extend(ROOM) + ROOM;
  let p = end;
  for (let path = last; path; path = path!.parent) {
    const name = paths.keyOf(path);
    const full = end - p > MAX_PATH_SIZE;
    const length: usize = full
      ? 0
      : path.length > MAX_NAME_SIZE
        ? startOfCutCharacter(name + MAX_NAME_SIZE) - name
        : path.length;
    if (length < path.length) memory.copy((p -= 3), ELLIPSIS, 3);
    memory.copy((p -= length), name, length);
    store<u8>(--p, Char.Slash);
    if (full) break;
  }
  memory.copy(spelled.start, p, (spelled.length = end - p));
  return spelled;
}
