/** Paths of elements, interned so that a fault found late can still say where it began. */
import { Text } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { Lifetime } from '../memory/heap';
import { bytesOf } from '../memory/records';
import { Entry, Table } from '../memory/table';
import { Char } from './characters';
import { startOfCutCharacter } from './legality';
import { OpenElement, OpenFlag } from './open-elements';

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
  paths.initialize(offsetof<Path>(), Lifetime.Document);
  spelled.forget();
}

export function pathOfChild(parent: Path | null, name: Text): Path {
  return changetype<Path>(paths.add(changetype<usize>(parent), bytesOf(name), name.length));
}

export function pathOf(last: OpenElement): Path | null {
  let element = last;
  while (element.depth > 0 && !(element.flags & OpenFlag.HasPath)) element = element.outer;
  let path = element.depth > 0 ? element.path : 0;
  while (element != last) {
    element = element.inner!;
    path = changetype<usize>(pathOfChild(changetype<Path | null>(path), element.name));
    element.path = path;
    element.flags |= OpenFlag.HasPath;
  }
  return changetype<Path | null>(path);
}

/** Every diagnostic holds its path, so a hostile one is cut: long names at their end, and the whole at its start. */
const MAX_NAME_SIZE: usize = 1024;
const MAX_PATH_SIZE: usize = 32 << 10;
const ROOM: usize = MAX_PATH_SIZE + 2 * MAX_NAME_SIZE;
const ELLIPSIS = memory.data<u8>([0xe2, 0x80, 0xa6]);

/** Writes the names from the last to the first, backwards from the end of the buffer. */
export function spellPath(last: Path | null): Buffer {
  spelled.length = 0;
  const end = spelled.extend(ROOM) + ROOM;
  let p = end;
  for (let path = last; path; path = path!.parent) {
    const name = paths.keyOf(path);
    const full = end - p > MAX_PATH_SIZE;
    const length: usize = full ? 0 : shownLength(name, path.length);
    if (length < path.length) p = prepend(p, ELLIPSIS, 3);
    p = prepend(p, name, length) - 1;
    store<u8>(p, Char.Slash);
    if (full) break;
  }
  spelled.length = end - p;
  memory.copy(spelled.start, p, spelled.length);
  return spelled;
}

function shownLength(name: usize, length: usize): usize {
  return length > MAX_NAME_SIZE ? startOfCutCharacter(name + MAX_NAME_SIZE) - name : length;
}

function prepend(p: usize, bytes: usize, length: usize): usize {
  memory.copy(p - length, bytes, length);
  return p - length;
}
