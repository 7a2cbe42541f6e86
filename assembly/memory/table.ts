import { copyVectors, sameBytes } from './bytes';
import { hashBytes } from './hash';
import { allocate, allocateFor, capacityFor, clear, Lifetime, release } from './heap';

/** The head of a table's record. The record is followed by the bytes of its key and two zeros. */
@unmanaged
export class Entry {
  /** The part of the key that lets many sets share one table. */
  owner: u64;
  length: usize;
}

/** The head of a block of entries. */
@unmanaged
class Chunk {
  previous: Chunk | null;
  size: usize;
}

const SLOT_SIZE: usize = 8;
const FIRST_SLOT_COUNT: u32 = 16;
const LARGEST_CHUNK: usize = 256 << 10;

/** A hash table with open addressing. A slot holds a hash and an entry; entries never move. */
@unmanaged
export class Table {
  count: u32;
  slotCount: u32;
  private slots: usize;
  private recordSize: usize;
  private lifetime: Lifetime;
  private chunk: Chunk | null;
  private free: usize;
  private freeEnd: usize;

  initialize(recordSize: usize, lifetime: Lifetime): void {
    this.count = this.slotCount = 0;
    this.free = this.freeEnd = 0;
    this.chunk = null;
    this.recordSize = recordSize;
    this.lifetime = lifetime;
  }

  dispose(): void {
    if (this.slotCount) release(this.slots, this.slotCount * SLOT_SIZE);
    for (let chunk = this.chunk; chunk;) {
      const previous = chunk.previous;
      release(changetype<usize>(chunk), chunk.size);
      chunk = previous;
    }
    this.initialize(this.recordSize, Lifetime.Document);
  }

  /** Exchanges all that two tables hold. */
  swap(other: Table): void {
    for (let offset: usize = 0; offset < offsetof<Table>(); offset += 4) {
      const word = load<u32>(changetype<usize>(this) + offset);
      store<u32>(changetype<usize>(this) + offset, load<u32>(changetype<usize>(other) + offset));
      store<u32>(changetype<usize>(other) + offset, word);
    }
  }

  @inline keyOf(entry: Entry): usize {
    return changetype<usize>(entry) + this.recordSize;
  }

  @inline entryInSlot(index: u32): Entry | null {
    return load<Entry | null>(this.slots + index * SLOT_SIZE, 4);
  }

  find(owner: u64, key: usize, length: usize): Entry | null {
    return this.count ? this.findHashed(hashBytes(owner, key, length), owner, key, length) : null;
  }

  /** The table must have slots. */
  @inline findHashed(hash: u32, owner: u64, key: usize, length: usize): Entry | null {
    return load<Entry | null>(this.probe(hash, owner, key, length), 4);
  }

  /** The entry that a search would look at first. */
  @inline firstCandidate(hash: u32): Entry | null {
    return this.entryInSlot(hash & (this.slotCount - 1));
  }

  /** Makes sure that there are slots for some more entries. */
  @inline reserve(count: u32): void {
    while (this.count + count > this.slotCount >> 1) this.grow();
  }

  /** Returns the entry for a key. If it is new, `count` has gone up and the rest of its record is zero. */
  add(owner: u64, key: usize, length: usize): Entry {
    this.reserve(1);
    return this.addHashed(hashBytes(owner, key, length), owner, key, length);
  }

  /** A slot must have been reserved. */
  @inline addHashed(hash: u32, owner: u64, key: usize, length: usize): Entry {
    const slot = this.probe(hash, owner, key, length);
    const found = load<Entry | null>(slot, 4);
    if (found) return found;

    const entry = changetype<Entry>(this.take(this.recordSize + length + 2));
    clear(changetype<usize>(entry), this.recordSize);
    entry.owner = owner;
    entry.length = length;
    copyVectors(this.keyOf(entry), key, length);
    store<u16>(this.keyOf(entry) + length, 0);
    store<u32>(slot, hash);
    store<Entry>(slot, entry, 4);
    this.count++;
    return entry;
  }

  /** The slot that holds a key, or the empty one where it belongs. */
  @inline private probe(hash: u32, owner: u64, key: usize, length: usize): usize {
    const mask = this.slotCount - 1;
    let index = hash;
    while (true) {
      const slot = this.slots + (index++ & mask) * SLOT_SIZE;
      const entry = load<Entry | null>(slot, 4);
      if (!entry) return slot;
      if (load<u32>(slot) != hash || entry.owner != owner || entry.length != length) continue;
      if (sameBytes(this.keyOf(entry), key, length)) return slot;
    }
  }

  private grow(): void {
    const oldSlots = this.slots;
    const oldSize = this.slotCount * SLOT_SIZE;
    this.slotCount = max(this.slotCount << 1, FIRST_SLOT_COUNT);
    const size = this.slotCount * SLOT_SIZE;
    const slots = allocateFor(this.lifetime, size);
    const mask = this.slotCount - 1;
    for (let old = oldSlots; old < oldSlots + oldSize; old += SLOT_SIZE) {
      if (!load<usize>(old, 4)) continue;
      let index = load<u32>(old) & mask;
      while (load<usize>(slots + index * SLOT_SIZE, 4)) index = (index + 1) & mask;
      store<u64>(slots + index * SLOT_SIZE, load<u64>(old));
    }
    if (oldSize && this.lifetime == Lifetime.Document) release(oldSlots, oldSize);
    this.slots = slots;
  }

  /** Room for an entry, with a vector to spare. */
  private take(size: usize): usize {
    if (this.lifetime != Lifetime.Document) return allocateFor(this.lifetime, size + 16);
    size = (size + 7) & ~7;
    if (size + 16 > this.freeEnd - this.free) {
      const previous = this.chunk;
      const usual = previous ? min(previous.size << 1, LARGEST_CHUNK) : 256;
      const chunkSize = capacityFor(max(usual, offsetof<Chunk>() + size + 16));
      const chunk = changetype<Chunk>(allocate(chunkSize));
      chunk.previous = previous;
      chunk.size = chunkSize;
      this.chunk = chunk;
      this.free = changetype<usize>(chunk) + offsetof<Chunk>();
      this.freeEnd = changetype<usize>(chunk) + chunkSize;
    }
    this.free += size;
    return this.free - size;
  }
}
