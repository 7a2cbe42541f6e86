/**
 * Runs a pattern's automaton, in time linear in the text.
 *
 * The tables hold an NFA. Each set of its states that a text reaches becomes a row of a DFA, with one cell
 * for each class of characters, and each cell is filled when it is first needed. So `[A-Z]{3}` costs a walk
 * over the NFA for the first currency code, and three look-ups for every later one. A pattern whose rows
 * outgrow their budget, like `(a|c)*a(a|c){40}d`, goes on over the sets themselves.
 */
import { PatternRecord } from '../layout/tables';
import { Buffer } from '../memory/buffer';
import { byteAt } from '../memory/bytes';
import { allocateLearned, canLearn, clear, Lifetime } from '../memory/heap';
import { Entry, Table } from '../memory/table';
import { codePointAt, sequenceLength } from '../xml/characters';

const ROW_BUDGET: u32 = 512 << 10;
const ACCEPTING_STATE: u32 = 0;

/** Owned by its pattern, and keyed by its NFA states. */
@unmanaged
class StateSet extends Entry {
  row: usize;
}

/** The head of a row. Its cells follow, each the address of a row or zero. */
@unmanaged
class Row {
  states: StateSet;
  accepts: bool;
}

const CELLS: usize = 8;

const stateSets = changetype<Table>(memory.data(offsetof<Table>(), 8));
const current = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const reached = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const pending = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
/** For each NFA state, the last round that visited it. */
const visits = changetype<Buffer>(memory.data(offsetof<Buffer>(), 8));
const round = memory.data(8, 8);

export function initializePatterns(): void {
  stateSets.initialize(offsetof<StateSet>(), Lifetime.Learned);
}

export function resetPatterns(): void {
  current.forget();
  reached.forget();
  pending.forget();
  visits.forget();
}

export function matchesPattern(pattern: PatternRecord, p: usize, end: usize): bool {
  let row: usize = pattern.startRow;
  if (!row) {
    beginRound(pattern);
    reach(pattern, pattern.start);
    row = pattern.startRow = rowForReached(pattern);
    if (!row) return simulate(pattern, p, end);
  }
  const asciiClasses = pattern.asciiClasses;
  while (p < end) {
    const lead = byteAt(p);
    let kind: u32;
    if (lead < 0x80) {
      kind = load<u16>(asciiClasses + (lead << 1));
      p++;
    } else {
      kind = classOf(pattern, codePointAt(p));
      p += sequenceLength(lead);
    }
    const next = load<usize>(row + (kind << 2), CELLS);
    if (next) {
      row = next;
    } else {
      // The row of no states has no cells filled, so that a hopeless text ends here.
      if (!changetype<Row>(row).states.length) return false;
      row = fillCell(pattern, row, kind);
      if (!row) return simulate(pattern, p, end);
    }
  }
  return changetype<Row>(row).accepts;
}

function classOf(pattern: PatternRecord, code: u32): u32 {
  if (code < 0x80) return load<u16>(pattern.asciiClasses + (code << 1));
  let low: u32 = 0;
  for (let high = pattern.rangeCount; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (load<u32>(pattern.rangeStarts + (middle << 2)) <= code) low = middle;
    else high = middle;
  }
  return load<u16>(pattern.rangeClasses + (low << 1));
}

/** The row that an ASCII character leads to, or zero if the budget has no room for it. */
export function rowAfter(pattern: PatternRecord, row: usize, code: i32): usize {
  const kind = classOf(pattern, code);
  const next = load<usize>(row + (kind << 2), CELLS);
  if (next) return next;
  return changetype<Row>(row).states.length ? fillCell(pattern, row, kind) : row;
}

/** Returns the next row, or zero with its states left in `reached`. */
function fillCell(pattern: PatternRecord, row: usize, kind: u32): usize {
  const states = changetype<Row>(row).states;
  consume(pattern, stateSets.keyOf(states), states.length, kind);
  const next = rowForReached(pattern);
  store<usize>(row + (kind << 2), next, CELLS);
  return next;
}

function rowForReached(pattern: PatternRecord): usize {
  sortIfShort(reached);
  const owner = changetype<usize>(pattern);
  const known = changetype<StateSet | null>(stateSets.find(owner, reached.start, reached.length));
  if (known) return known.row;

  const rowSize = CELLS + (pattern.classCount << 2);
  const size = rowSize + offsetof<StateSet>() + reached.length;
  if (pattern.cacheSize + size > ROW_BUDGET || !canLearn()) return 0;
  pattern.cacheSize += size;
  const states = changetype<StateSet>(stateSets.add(owner, reached.start, reached.length));
  states.row = allocateLearned(rowSize);
  const row = changetype<Row>(states.row);
  row.states = states;
  row.accepts = wasVisited(ACCEPTING_STATE);
  return states.row;
}

/** An unsorted set may get a second row, which wastes only room. */
function sortIfShort(states: Buffer): void {
  if (states.length > 64 * 4) return;
  for (let i = states.start + 4; i < states.end; i += 4) {
    const state = load<u32>(i);
    let j = i;
    for (; j > states.start && load<u32>(j - 4) > state; j -= 4) store<u32>(j, load<u32>(j - 4));
    store<u32>(j, state);
  }
}

/** Goes on from the states in `reached`. */
function simulate(pattern: PatternRecord, p: usize, end: usize): bool {
  for (; p < end && reached.length; p += sequenceLength(byteAt(p))) {
    current.length = 0;
    current.append(reached.start, reached.length);
    consume(pattern, current.start, current.length, classOf(pattern, codePointAt(p)));
  }
  return wasVisited(ACCEPTING_STATE);
}

/** Fills `reached` with the states that a character of one class leads to. */
function consume(pattern: PatternRecord, states: usize, size: usize, kind: u32): void {
  beginRound(pattern);
  const setSize = ((pattern.classCount + 31) >> 5) << 2;
  for (let p = states; p < states + size; p += 4) {
    const state = load<u32>(p);
    if (state == ACCEPTING_STATE) continue;
    const pair = pattern.states + (state << 3);
    const set = pattern.sets + (load<u32>(pair) >> 1) * setSize;
    if (load<u8>(set + (kind >> 3)) & (u32(1) << (kind & 7))) reach(pattern, load<u32>(pair, 4));
  }
}

/** Adds a state to `reached`, or for a fork all that it leads to. */
function reach(pattern: PatternRecord, first: u32): void {
  pending.push<u32>(first);
  while (pending.length) {
    pending.length -= 4;
    const state = load<u32>(pending.end);
    if (wasVisited(state)) continue;
    store<u64>(visits.start + (state << 3), load<u64>(round));
    const pair = pattern.states + (state << 3);
    if (state != ACCEPTING_STATE && load<u32>(pair) & 1) {
      pending.push<u32>(load<u32>(pair) >> 1);
      pending.push<u32>(load<u32>(pair, 4));
    } else {
      reached.push<u32>(state);
    }
  }
}

function beginRound(pattern: PatternRecord): void {
  const size = pattern.stateCount << 3;
  if (size > visits.length) {
    const added = size - visits.length;
    clear(visits.extend(added), added);
  }
  store<u64>(round, load<u64>(round) + 1);
  reached.length = 0;
}

/** @inline */
function wasVisited(state: u32): bool {
  return load<u64>(visits.start + (state << 3)) == load<u64>(round);
}
