/** A set of keys, and the references that wait for theirs. IDs and identity constraints both use it. */
import { stop } from '../host';
import { Fault, Position } from '../layout/session';
import { Buffer } from '../memory/buffer';
import { copyVectors } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { settings } from '../settings';
import { open } from '../state/frames';
import { Path } from '../xml/paths';
import { copyPosition } from '../xml/position';
import { reportElement } from '../xml/report';

export const enum Origin {
  Absent,
  /** Selected in this scope. */
  Own,
  /** Handed up by one scope inside it. */
  Inherited,
  /** Handed up by two, which makes it a key of neither. */
  Conflicting,
}

/** Owned by its constraint. Its position follows the fields. */
@unmanaged
export class Key extends Entry {
  /** Its `Origin` in the low two bits, and above them the depth of the scope in which it has that. */
  mark: u32;

  @inline get position(): Position {
    return changetype<Position>(changetype<usize>(this) + offsetof<Key>());
  }
}

/** Followed by its position, its key, and its label: what a message needs beyond the key. */
@unmanaged
export class Reference {
  constraint: usize;
  path: Path | null;
  keyLength: usize;
  labelLength: usize;

  @inline get position(): Position {
    return changetype<Position>(changetype<usize>(this) + offsetof<Reference>());
  }

  @inline get key(): usize {
    return changetype<usize>(this.position) + offsetof<Position>();
  }

  @inline get label(): usize {
    return this.key + this.keyLength;
  }

  @inline get next(): Reference {
    return changetype<Reference>((this.label + this.labelLength + 3) & ~3);
  }
}

const entryCount = memory.data(4, 4);

export function resetKeys(): void {
  store<u32>(entryCount, 0);
}

/** @inline */
export function hasRoomForEntries(count: u32): bool {
  return load<u32>(entryCount) + count <= settings.maxIdentityEntries;
}

function countEntry(): void {
  store<u32>(entryCount, load<u32>(entryCount) + 1);
  if (load<u32>(entryCount) <= settings.maxIdentityEntries) return;
  reportElement(Fault.IdentityLimit, open.frame);
  stop();
}

/** The table and the buffer follow the fields. */
@unmanaged
export class KeySet {
  /** Of its scope. */
  depth: u32;
  private referenceCount: u32;

  @inline get keys(): Table {
    return changetype<Table>(changetype<usize>(this) + offsetof<KeySet>());
  }

  @inline get references(): Buffer {
    return changetype<Buffer>(changetype<usize>(this.keys) + offsetof<Table>());
  }

  /** Each key has room for `extraSize` bytes after its position. */
  initialize(depth: u32, extraSize: usize = 0): void {
    this.depth = depth;
    this.referenceCount = 0;
    this.keys.initialize(offsetof<Key>() + offsetof<Position>() + extraSize, Lifetime.Document);
    this.references.forget();
  }

  dispose(): void {
    store<u32>(entryCount, load<u32>(entryCount) - this.keys.count - this.referenceCount);
    this.keys.dispose();
    this.references.dispose();
  }

  /** A key that was marked at another depth has come with the whole table of an inner scope. */
  @inline originIn(key: Key): Origin {
    const origin: Origin = key.mark & 3;
    if (key.mark >> 2 == this.depth) return origin;
    return origin == Origin.Own || origin == Origin.Inherited ? Origin.Inherited : Origin.Absent;
  }

  @inline setOrigin(key: Key, origin: Origin): void {
    key.mark = (this.depth << 2) | origin;
  }

  originOf(owner: usize, key: usize, length: usize): Origin {
    const entry = changetype<Key | null>(this.keys.find(owner, key, length));
    return entry ? this.originIn(entry) : Origin.Absent;
  }

  /** Returns the earlier key, if this one is a duplicate. */
  add(owner: usize, key: usize, length: usize, position: Position): Key | null {
    const entry = changetype<Key>(this.keys.add(owner, key, length));
    if (!this.claim(entry)) return entry;
    copyPosition(entry.position, position);
    return null;
  }

  /** Makes an entry of its table a key of its own, and returns whether it was none before. */
  @inline claim(entry: Key): bool {
    if (this.originIn(entry) == Origin.Own) return false;
    if (!entry.mark) countEntry();
    this.setOrigin(entry, Origin.Own);
    return true;
  }

  /** Takes over a key of another table, as one of this origin. */
  merge(key: Key, origin: Origin): void {
    const entry = changetype<Key>(this.keys.add(key.owner, this.keys.keyOf(key), key.length));
    if (!entry.mark) store<u32>(entryCount, load<u32>(entryCount) + 1);
    const earlier = this.originIn(entry);
    if (earlier == Origin.Own) return;
    if (origin == Origin.Own) copyPosition(entry.position, key.position);
    this.setOrigin(entry, origin == Origin.Own || earlier == Origin.Absent ? origin : Origin.Conflicting);
  }

  /** Remembers a reference, to be resolved when the scope ends. */
  defer(
    constraint: usize,
    key: usize,
    keyLength: usize,
    label: usize,
    labelLength: usize,
    position: Position,
    path: Path | null,
  ): void {
    countEntry();
    this.referenceCount++;
    const size = offsetof<Reference>() + offsetof<Position>() + keyLength + labelLength;
    const reference = changetype<Reference>(this.references.extend((size + 3) & ~3));
    reference.constraint = constraint;
    reference.path = path;
    reference.keyLength = keyLength;
    reference.labelLength = labelLength;
    copyPosition(reference.position, position);
    copyVectors(reference.key, key, keyLength);
    copyVectors(reference.label, label, labelLength);
  }
}

export const KEY_SET_SIZE: usize = offsetof<KeySet>() + offsetof<Table>() + offsetof<Buffer>();
