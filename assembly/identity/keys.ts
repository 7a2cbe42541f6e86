/** A set of keys, and the references that wait for theirs. IDs and identity constraints both use it. */
import { stop } from '../host';
import { Fault, Position } from '../layout/session';
import { Buffer } from '../memory/buffer';
import { copyVectors } from '../memory/bytes';
import { Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { settings } from '../settings';
import { open } from '../state/frames';
import { Path, pathOf } from '../xml/paths';
import { copyPosition } from '../xml/position';
import { reportElement } from '../xml/report';

export const enum Origin {
  /** Selected in this scope. */
  Own = 1,
  /** Handed up by one scope inside it. */
  Inherited,
  /** Handed up by two, which makes it a key of neither. */
  Conflicting,
}

/** Owned by its constraint. Its position follows the fields. */
@unmanaged
export class Key extends Entry {
  origin: Origin;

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

function countEntry(): void {
  store<u32>(entryCount, load<u32>(entryCount) + 1);
  if (load<u32>(entryCount) <= settings.maxIdentityEntries) return;
  reportElement(Fault.IdentityLimit, open.frame);
  stop();
}

/** The table and the buffer follow the fields. */
@unmanaged
export class KeySet {
  private referenceCount: u32;

  @inline get keys(): Table {
    return changetype<Table>(changetype<usize>(this) + offsetof<KeySet>());
  }

  @inline get references(): Buffer {
    return changetype<Buffer>(changetype<usize>(this.keys) + offsetof<Table>());
  }

  /** Each key has room for `extraSize` bytes after its position. */
  initialize(extraSize: usize = 0): void {
    this.referenceCount = 0;
    this.keys.initialize(offsetof<Key>() + offsetof<Position>() + extraSize, Lifetime.Document);
    this.references.forget();
  }

  dispose(): void {
    store<u32>(entryCount, load<u32>(entryCount) - this.keys.count - this.referenceCount);
    this.keys.dispose();
    this.references.dispose();
  }

  /** Returns the earlier key, if this one is a duplicate. */
  add(owner: usize, key: usize, length: usize, position: Position): Key | null {
    const entry = changetype<Key>(this.keys.add(owner, key, length));
    if (entry.origin == Origin.Own) return entry;
    if (!entry.origin) countEntry();
    entry.origin = Origin.Own;
    copyPosition(entry.position, position);
    return null;
  }

  inherit(owner: usize, key: usize, length: usize): void {
    const entry = changetype<Key>(this.keys.add(owner, key, length));
    if (entry.origin == Origin.Inherited) entry.origin = Origin.Conflicting;
    if (entry.origin) return;
    entry.origin = Origin.Inherited;
    store<u32>(entryCount, load<u32>(entryCount) + 1);
  }

  /** Zero if there is no such key. */
  originOf(owner: usize, key: usize, length: usize): Origin {
    const entry = changetype<Key | null>(this.keys.find(owner, key, length));
    return entry ? entry.origin : 0;
  }

  /** Remembers a reference from the innermost open element. */
  defer(
    constraint: usize,
    key: usize,
    keyLength: usize,
    label: usize,
    labelLength: usize,
    position: Position,
  ): void {
    countEntry();
    this.referenceCount++;
    const size = offsetof<Reference>() + offsetof<Position>() + keyLength + labelLength;
    const reference = changetype<Reference>(this.references.extend((size + 3) & ~3));
    reference.constraint = constraint;
    reference.path = pathOf(open.frame);
    reference.keyLength = keyLength;
    reference.labelLength = labelLength;
    copyPosition(reference.position, position);
    copyVectors(reference.key, key, keyLength);
    copyVectors(reference.label, label, labelLength);
  }
}

export const KEY_SET_SIZE: usize = offsetof<KeySet>() + offsetof<Table>() + offsetof<Buffer>();
