/**
 * Blocks from `allocate` last until they are released or the next document begins. The others last as long
 * as the instance: `allocateFixed` is for what the schema bounds, such as its indexes, and `allocateLearned`
 * is for what documents teach the core, which has a budget.
 *
 * Reading up to `SLACK` bytes past any block is safe, so vector loops need no scalar tail.
 */
import { outOfMemory } from '../host';
import { TABLES_ADDRESS } from '../layout/tables';

export const SLACK: usize = 128;

const PAGE_BITS: usize = 16;
const LARGEST_BLOCK: usize = 1 << 30;
const SLAB_SIZE: usize = 32 << 10;
/** Past this much learned memory the core stops learning, and the host soon replaces the instance. */
const LEARNING_BUDGET: usize = 8 << 20;

export const enum Lifetime {
  Document,
  Fixed,
  Learned,
}

@unmanaged
class Heap {
  /** Everything that outlives a document lies below this. */
  floor: usize;
  top: usize;
  /** `top` may not pass this. */
  ceiling: usize;
  slab: usize;
  slabEnd: usize;
  learnedSize: usize;
  /** Of all the blocks that outlive a document, the learned ones too. */
  lastingSize: usize;
}

const heap = changetype<Heap>(memory.data(offsetof<Heap>(), 8));
/** The head of a list of free blocks for each power of two. */
const freeLists = memory.data(32 * 4, 16);

export function initializeHeap(start: usize): void {
  heap.floor = (start + 63) & ~63;
  resetHeap();
  extend(0);
}

export function resetHeap(): void {
  heap.top = heap.floor;
  heap.ceiling = u32.MAX_VALUE;
  for (let i: usize = 0; i < 32 * 4; i += 16) v128.store(freeLists + i, i32x4.splat(0));
}

/** Lets the heap grow by only so many more bytes, until it is reset. */
export function limitHeap(size: usize): void {
  heap.ceiling = usize(min(u64(heap.top) + size, u64(u32.MAX_VALUE)));
}

/** @inline */
function sizeClass(size: usize): usize {
  return 32 - clz<usize>((size - 1) | 15);
}

/**
 * The bytes that a block of this size really has.
 * @inline
 */
export function capacityFor(size: usize): usize {
  if (size > LARGEST_BLOCK) outOfMemory();
  return usize(1) << sizeClass(size);
}

/**
 * In the debug build, memory that must not be read yet or any more holds addresses that trap.
 * @inline
 */
function poison(block: usize, size: usize): usize {
  if (!ASC_NO_ASSERT) memory.fill(block, 0xab, size);
  return block;
}

export function allocate(size: usize): usize {
  const capacity = capacityFor(size);
  const list = freeLists + (sizeClass(size) << 2);
  const block = load<usize>(list);
  if (!block) return poison(extend(capacity), capacity);
  store<usize>(list, load<usize>(block));
  return poison(block, capacity);
}

export function allocateZeroed(size: usize): usize {
  const block = allocate(size);
  clear(block, size);
  return block;
}

export function release(block: usize, size: usize): void {
  assert(block > TABLES_ADDRESS && block + size <= heap.top);
  poison(block, size);
  const list = freeLists + (sizeClass(size) << 2);
  store<usize>(block, load<usize>(list));
  store<usize>(list, block);
}

/** Moves a block's first `used` bytes to a bigger one. The topmost block grows where it is. */
export function enlarge(block: usize, capacity: usize, used: usize, newCapacity: usize): usize {
  if (block + capacity == heap.top) {
    extend(newCapacity - capacity);
    return block;
  }
  const moved = allocate(newCapacity);
  if (block) {
    memory.copy(moved, block, used);
    release(block, capacity);
  }
  return moved;
}

/** Returns zeroed memory. */
export function allocateLearned(size: usize): usize {
  heap.learnedSize += (size + 15) & ~15;
  return allocateFixed(size);
}

/** Returns zeroed memory. */
export function allocateFixed(size: usize): usize {
  size = (size + 15) & ~15;
  if (size > heap.slabEnd - heap.slab) {
    const slabSize = max(size, SLAB_SIZE);
    heap.slab = extend(slabSize);
    heap.floor = heap.slabEnd = heap.top;
  }
  const block = heap.slab;
  heap.slab += size;
  heap.lastingSize += size;
  clear(block, size);
  return block;
}

/** Returns zeroed memory. */
export function allocateFor(lifetime: Lifetime, size: usize): usize {
  if (lifetime == Lifetime.Document) return allocateZeroed(size);
  return lifetime == Lifetime.Fixed ? allocateFixed(size) : allocateLearned(size);
}

export function lastingSize(): usize {
  return heap.lastingSize;
}

export function canLearn(): bool {
  return heap.learnedSize < LEARNING_BUDGET;
}

/** Zeroes whole vectors. For small blocks this beats `memory.fill`, which leaves WebAssembly. */
export function clear(block: usize, size: usize): void {
  for (let i: usize = 0; i < size; i += 16) v128.store(block + i, i32x4.splat(0));
}

function extend(size: usize): usize {
  const block = heap.top;
  if (size > heap.ceiling - block) outOfMemory();
  const missing = i32((u64(block) + size + SLACK) >> PAGE_BITS) + 1 - memory.size();
  // Growing by an eighth keeps the number of calls, each of which detaches the host's views, small.
  if (missing > 0 && memory.grow(max(missing, memory.size() >> 3)) < 0 && memory.grow(missing) < 0) {
    outOfMemory();
  }
  heap.top = block + size;
  return block;
}
